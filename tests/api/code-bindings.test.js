// The checker's binding names its fields in strings, and wasm/api/code/types.ts repeats them.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { test } from 'node:test';
import { filesIn } from '../../wasm/toolchain/files.js';
import { check, execute, record } from '../code/evaluator.js';
import {
  bruteForce,
  changed,
  clothCutting,
  kmp,
  lpsTable,
  pythonSearch,
  pythonTable,
  searchWhile,
  textbook,
} from './code-samples.js';
import { captures } from './support.js';
import { assertTypeChecks } from './type-check.js';

const typesFile = resolve('wasm/api/code/types.ts');
const read = (file) => readFileSync(file, 'utf8');

const wrongTable = changed(lpsTable, 'while (k', 'if (k');

// Between them, these bring out every optional field.
const reports = [
  textbook,
  wrongTable,
  changed(lpsTable, 'i < (int)', 'i <= (int)'),
  changed(lpsTable, 'lps[i] = k', 'lsp[i] = k'),
  changed(lpsTable, 'lps[i] = k', 'lps[i] = k / k'),
  changed(lpsTable, 'for (', 'lps[0] = 0; for ('),
  changed(bruteForce, 'i + m <= n', 'i - 1 < strlen(s)'),
  changed(bruteForce, 'return i;', 'return i + m;'),
  changed(bruteForce, 'int j = 0;', 'int j = 0, *at = (int *)malloc(m); at[0] = i;'),
  kmp({ head: 'int look(string s, string p, int pos)' }),
  kmp({ before: 'int c = 0;', found: 'c++; j = 0;', after: 'return c;' }),
  searchWhile("s[i] != '#'", "t[j] != '#'"),
  searchWhile("i <= s[0] - '0'", "j <= t[0] - '0'", 1),
  changed(pythonTable, 'lps[i] =', 'lps[i + 1] ='),
  changed(clothCutting, 'count = 0;', 'k = 0; static int count;'),
  `${pythonSearch}s, p = input(), input()\nprint(*[i + 1 for i in matches(s, p)], *build(p))`,
].map((source) => check(source));

const recordings = [
  record(wrongTable, { function: 'build', pattern: 'aaab' }),
  record(wrongTable, { function: 'absent', pattern: 'a' }),
  record(changed(textbook, 'j = next[j];\n  }\n  if', 'j = 1, ++i;\n  }\n  if'), {
    function: 'Index_KMP',
    text: 'aab',
    pattern: 'ab',
  }),
  record(changed(lpsTable, 'lps[k - 1]', 'k'), { function: 'build', pattern: 'aab' }),
  record(changed(bruteForce, 'i + m <= n', 'i < n'), {
    function: 'find',
    text: 'a',
    pattern: 'ab',
  }),
  record(textbook, { function: 'Index_KMP', text: 'aab', pattern: 'ab' }),
];

test('reports and recordings have the fields of their types, and no others', (context) => {
  assertTypeChecks(context, [
    `import type { Recording, Report } from ${JSON.stringify(typesFile)};`,
    ...reports.map((report) => `(${JSON.stringify(report)}) satisfies Report;`),
    ...recordings.map((recording) => `(${JSON.stringify(recording)}) satisfies Recording;`),
  ]);
});

test('the samples meet every field that the binding sets', () => {
  const crossed = JSON.stringify([reports, recordings, execute('int main() {}', 'c', '')]);
  const fields = captures(read('wasm/bindings/code/checker.cpp'), /\.(?:add|set)\("(\w+)",/g);
  assert.notEqual(fields.length, 0);
  assert.deepEqual(
    fields.filter((field) => !crossed.includes(`"${field}":`)),
    [],
  );
});

test('each hyphenated code in the core is one that the types name', () => {
  const codes = filesIn(['core/src/code'], /\.[ch]pp$/).flatMap((file) =>
    captures(read(file), /"([a-z]+(?:-[a-z]+)+)"/g),
  );
  const named = new Set(captures(read(typesFile), /['`]([a-z-]+)['`]/g));
  assert.notEqual(codes.length, 0);
  assert.deepEqual(
    codes.filter((code) => !named.has(code)),
    [],
  );
});
