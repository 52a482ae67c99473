import assert from 'node:assert/strict';
import { load } from 'chuan-playground';
import { printTable, race } from './measure.js';

// A program holds 1 MiB, so each side builds its string of n from two short ones, in the timed part.
const block = 'I AM A STUDENT, AND A GOOD ONE. '.repeat(32).slice(0, 1000);
const seed = (n) => '*'.repeat(n / block.length);
const given = (n) => `s = Replace('${seed(n)}', '*', '${block}')\n`;

/** V8 joins strings lazily. Searching one makes it copy the characters, as the structures do. */
const joined = (text) => (text.includes('\0') ? '' : text);

const works = {
  Replace: {
    line: () => "StrLength(Replace(s, 'GOOD', 'BETTER'))",
    plain: (s) => joined(s.replaceAll('GOOD', 'BETTER')).length,
  },
  'Index, absent': {
    line: () => "Index(s, 'A GOOD STUDENT')",
    plain: (s) => s.indexOf('A GOOD STUDENT') + 1,
  },
  'StrInsert in the middle': {
    line: (n) => `StrLength(StrInsert(s, ${n / 2 + 1}, 'NEW'))`,
    plain: (s) => joined(`${s.slice(0, s.length / 2)}NEW${s.slice(s.length / 2)}`).length,
  },
};

function growth(chuan) {
  const rows = Object.entries(works).flatMap(([name, { line, plain }]) => {
    const inJavaScript = (n) => plain(joined(seed(n).replaceAll('*', block)));
    const on = (storage) => (n) => chuan.evalString(given(n) + line(n), { storage }).value;
    const ways = { Heap: on('heap'), 'Chunks of 4': on('chunked'), JavaScript: inJavaScript };
    return Object.entries(ways).map(([way, run]) => {
      assert.equal(run(500_000), inJavaScript(500_000));
      const [small, large] = race([() => run(500_000), () => run(5_000_000)], 5);
      return [name, way, small, large, large / small];
    });
  });
  printTable(
    'evalString: building a string of n, and one operation on it',
    ['Operation', 'Storage', 'n = 500,000 (ms)', 'n = 5,000,000 (ms)', 'Ratio'],
    rows,
  );
}

const excesses = [
  ['A program over 1 MiB', 'program-too-large', ' '.repeat(2 ** 20 + 1)],
  ['500,000 opening brackets', 'too-deep', '('.repeat(500_000)],
  ['One Replace past 10,000,000', 'string-too-long', given(10_001_000)],
  ['Doubling without end', 'string-too-long', `s = 'ab'\n${'s = Concat(s, s)\n'.repeat(60)}`],
  ['Copying 1,000,000 without end', 'over-budget', given(1_000_000) + 'StrCopy(s)\n'.repeat(999)],
];

function refusals(chuan) {
  const rows = excesses.map(([name, code, program]) => {
    const refused = (storage) => () =>
      assert.throws(() => chuan.evalString(program, { storage }), { code });
    return [name, `\`${code}\``, ...race([refused('heap'), refused('chunked')], 3)];
  });
  printTable('evalString: time to refuse', ['Input', 'Error', 'Heap (ms)', 'Chunks (ms)'], rows);
}

export async function benchStrings() {
  const chuan = await load();
  growth(chuan);
  refusals(chuan);
}
