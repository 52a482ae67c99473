// The added algorithms: their frames, tables, workings and sentences.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertHas, frameAt, laneOf, sceneRows, sentenceIn, web } from './support.js';

function workingOf(params, algorithm, row, column, lang) {
  const { facts, added } = frameAt({
    ...params,
    added: algorithm,
    entry: `${algorithm}.${row}.${column}`,
  });
  const [{ selected, summary }] = added;
  return web.plainText(
    web.homes[algorithm].card.worded(selected.working, { facts, lang, summary }),
  );
}

const cuesIn = (frame) =>
  sceneRows(laneOf(frame).figure, 'text')[0].marks.flatMap(({ look, text }) =>
    look === 'cue' ? text : [],
  );

test('Sunday names the character that it looks up, and stops where there is none', () => {
  const sunday = { pattern: '一心一德', algorithms: 'sunday', step: 4 };
  const frame = frameAt({ ...sunday, text: '一心一意三心' });
  assertHas(sentenceIn(frame), 'Just after T stands S[5] = 三, and shift[三] = 5');
  assert.deepEqual(cuesIn(frame), ['三']);
  const { corner, columns } = web.translated(frame.added[0].tables[0], 'en');
  assert.deepEqual(
    [corner, ...columns.map(({ head }) => head.typed ?? head)],
    ['character c', '一', '德', '心', 'others'],
  );
  assertHas(sentenceIn(frameAt({ ...sunday, text: '一心一意' })), 'No character follows T');

  const long = frameAt({ ...sunday, text: `${'x'.repeat(70)}y`, pattern: 'a'.repeat(70), step: 1 });
  assert.deepEqual(cuesIn(long), ['y']);
});

test('Horspool names the character under T’s end', () => {
  const frame = frameAt({
    text: 'xxabab',
    pattern: 'aab',
    algorithms: 'horspool',
    step: 1,
    pos: 1,
  });
  assertHas(sentenceIn(frame), 'T’s end lies at S[3] = a, and shift[a] = 1');
});

test('any entry has its working', () => {
  for (const [algorithm, row, column, working] of [
    ['bm-bad-character', 'last', 0, 'The last a in T is T[5], so last[a] = 5'],
    ['bm', 'last', 3, 'Any other character is not in T, so last[other] = 0'],
    ['bm', 'ss', 1, 'ss[2] = 2'],
    ['bm', 'gs', 3, 'the good suffix is T[5..6]'],
    [
      'horspool',
      'shift',
      1,
      'The last b in T[1..5] is T[2], which must slide to position 6, so shift[b] = 6 − 2 = 4',
    ],
    ['sunday', 'shift', 3, 'shift[other] = m + 1 = 7'],
    ['rabin-karp', 'hash', 1, '(256 × 6 + 98) mod 13 = 9'],
    [
      'automaton',
      '1',
      3,
      'keep 1 matched (next[4] − 1 = 1) and try again, so copy column 1: δ(3, b) = 2',
    ],
  ]) {
    assertHas(workingOf({ pattern: 'abacab', modulus: 13 }, algorithm, row, column, 'en'), working);
  }
});

test('the Chinese working of every entry has no space between two words', () => {
  const params = { pattern: 'aba' };
  const { added } = frameAt({ ...params, added: web.addedAlgorithms.join() });
  const workings = added.flatMap(({ algorithm, tables }) =>
    tables.flatMap(({ rows, columns }) =>
      rows
        .filter(({ name }) => name)
        .flatMap(({ name }) =>
          columns.map(({ key }) => workingOf(params, algorithm, name, key, 'zh')),
        ),
    ),
  );
  for (const start of ['其他字符不在 T 中', '其他字符不是 T 的首字符', 'a 正是 T 的下一个字符']) {
    assertHas(workings.join('\n'), start);
  }
  assert.deepEqual(
    workings.filter((working) => /\p{sc=Han} \p{sc=Han}/u.test(working)),
    [],
  );
});

test('an entry that an algorithm lacks is a bad value', () => {
  for (const entry of ['sunday.gs.0', 'sunday.shift.3', 'bm.shift.0']) {
    const { outOfRange } = frameAt({ pattern: 'ab', added: 'bm,sunday', entry });
    assert.deepEqual(
      outOfRange.map(({ name }) => name),
      ['entry'],
    );
  }
});
