import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { test } from 'node:test';
import {
  bruteForce,
  changed,
  clothCutting,
  javaSolution,
  kmp,
  lpsTable,
  pythonTable,
} from './code-samples.js';
import { savings, scratchFolder } from './support.js';

const faulty = changed(lpsTable, 'while (k', 'if (k');
const unread = `template <int size>\n${lpsTable}`;

/** Returns a function that runs the command in a folder with these files. */
function commandAmong(context, files) {
  const cwd = scratchFolder(context);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), content);
  }
  return (...args) =>
    spawnSync(resolve('dist/cli.js'), ['check', ...args], { cwd, encoding: 'utf8' });
}

test('it prints a line for each function, and the status tells the outcomes apart', (context) => {
  const run = commandAmong(context, { 'kmp.cpp': kmp(), 'lps.cpp': faulty, 'any.cpp': unread });
  const right = run('kmp.cpp');
  assert.match(
    right.stdout,
    /^kmp\.cpp:1: ok: no fault found in build on .*^kmp\.cpp:10: ok: .* look /ms,
  );
  const wrong = run('lps.cpp');
  assert.match(
    wrong.stdout,
    /^lps\.cpp:6: error: build is wrong: for pattern "aaab" it gives 0 1 2 1, not 0 1 2 0$/m,
  );
  assert.match(wrong.stdout, /^lps\.cpp:1: note: read as the LPS table/m);
  const unjudged = run('any.cpp');
  assert.match(unjudged.stdout, /^any\.cpp:1:1: not judged: build: it uses a template/m);
  const missing = run('kmp.cpp', 'none.cpp');
  assert.match(missing.stderr, /^none\.cpp: not read: there is no such file$/m);
  const all = [right, missing, run(), wrong, unjudged, run('any.cpp', 'lps.cpp')];
  assert.deepEqual(
    all.map(({ status }) => status),
    [0, 1, 2, 3, 4, 3],
  );
});

test('a folder is checked in order, with progress and a summary', (context) => {
  const files = {
    'lab/10/a.cpp': faulty,
    'lab/9/a.C': bruteForce,
    'lab/b.cpp': unread,
    'lab/report.txt': '',
    'lab/.git/a.c': '',
  };
  const run = commandAmong(context, files);
  const { stdout, stderr } = run('lab');
  assert.match(stderr, /^Checking 1 of 3: lab\/9\/a\.C\nChecking 2 of 3: lab\/10/);
  assert.match(
    stdout,
    /\n3 files: 1 with no fault found \(1 of them slow\), 1 faulty, 1 not judged\n$/,
  );
  const { files: results, summary } = JSON.parse(run('lab', '--json').stdout);
  assert.deepEqual(summary, { files: 3, noFault: 1, slow: 1, faulty: 1, unjudged: 1, unread: 0 });
  assert.deepEqual([results[1].file, results[1].fault.pattern], ['lab/10/a.cpp', 'aaab']);
  assert.match(run('lab/.git/..//9', '--port', '1').stderr, /--port is not for check/);
});

test('a file gives the same in every encoding and with any line ends', (context) => {
  const source = `// 病毒检测\n串\n${faulty}`;
  // UTF-16 is known only by its mark.
  const known = savings.filter(([name, save]) => !name.includes('16') || save('').length > 0);
  const files = known.map(([, save], k) => [
    `${k}.cpp`,
    save(k % 2 ? source : source.replaceAll('\n', '\r\n')),
  ]);
  const { files: results } = JSON.parse(
    commandAmong(context, Object.fromEntries(files))('.', '--json').stdout,
  );
  assert.deepEqual(
    results.map(({ fault }) => fault?.line),
    files.map(() => 8),
  );
});

test("GBK's punctuation is mended, and a second byte is no backslash", (context) => {
  // The comment ends in 0x95 0x5c, and the semicolon is 0xa3 0xbb.
  const source = changed(changed(lpsTable, 'k++;', 'k++\xa3\xbb'), 'i++) {', 'i++) { // \x95\x5c');
  const { stdout, status } = commandAmong(context, { 'a.cpp': Buffer.from(source, 'latin1') })(
    'a.cpp',
  );
  assert.equal(status, 0);
  assert.match(stdout, /a\.cpp:5: note: read ； as ASCII/);
});

test('the job can be stated', (context) => {
  const run = commandAmong(context, { 'a.cpp': kmp() });
  assert.match(
    run('a.cpp', '--job', 'last').stdout,
    /look is wrong: for text "aa", pattern "a" it gives 0, not 1/,
  );
  assert.match(run('a.cpp', '--job', 'sort').stderr, /--job must be one of first, last/);
});

test("a file's name and text cannot steer the terminal", (context) => {
  const run = commandAmong(context, {
    'a\x1b[2J\n.c': 'int main() { \x1b }',
    'b.c': Buffer.of(0x7f, 0, 1),
  });
  const { stdout, stderr } = run('.');
  assert.match(stdout, /^a\\u\{1b}\[2J\\u\{a}\.c:1:14: not judged: main: syntax error: '\\u\{1b}'/);
  assert.match(stderr, /b\.c: not read: it is not a text file/);
  assert.ok(!(stdout + stderr).includes('\x1b'));
});

test('a folder may hold Java and Python, and an exception is named', (context) => {
  const run = commandAmong(context, {
    'lab/Solution.java': javaSolution,
    'lab/lps.py': changed(pythonTable, 'lps[i] =', 'lps[i + 1] ='),
  });
  const { stdout, status } = run('lab');
  assert.match(
    stdout,
    /^lab\/lps\.py:9: error: build is wrong: for pattern "aa" it raises IndexError: /m,
  );
  assert.match(stdout, /^lab\/Solution\.java:2: note: .*; LeetCode 28 asks for this$/m);
  assert.equal(status, 3);
});

test('a problem can be picked, and the failing input is the judge’s', (context) => {
  const run = commandAmong(context, { 'a.c': clothCutting });
  assert.equal(run('a.c', '--problem', 'hdu-2087').status, 0);
  assert.match(
    run('a.c', '--problem', 'luogu-p3375').stdout,
    /prints "1\\n", not "1\\n0\\n"\n.*Luogu P3375 would feed it "A\\nA\\n"/s,
  );
  assert.match(run('a.c', '--problem', 'hdu-1').stderr, /--problem must be one of luogu-p3375/);
  assert.match(run('a.c', '--problem', 'hdu-2087', '--job', 'count').stderr, /not both/);
});
