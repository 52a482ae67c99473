// The borders and the period of T and of its prefixes.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { frameAt } from './support.js';

const bordersAt = (params) => frameAt({ borders: 1, ...params }).tables.borders;

const spelled = (it) => (it ? [it.start, ...(it.end ? ['…', it.end] : [])].flat().join('') : '⋯');
const cut = ({ pieces }) => pieces.map(spelled).join('|');
const lookUps = ({ links }) => links.map((it) => it && [it.j, it.length, spelled(it.border)]);

test('nothing is worked out while they are folded, or for an empty T', () => {
  assert.equal(frameAt({}).tables.borders, undefined);
  assert.equal(bordersAt({ pattern: '' }), undefined);
});

test('the borders are found down the table, in the book’s base', () => {
  assert.deepEqual(lookUps(bordersAt({ pattern: 'abaabaab' }).whole), [
    [8, 5, 'abaab'],
    [5, 2, 'ab'],
    [2, 0, ''],
  ]);
  const { tables } = frameAt({ pattern: '串😀串😀串', book: 'lps', borders: 1 });
  assert.deepEqual(
    lookUps(tables.borders.whole).map(([j, length]) => [j, length, tables.columns[j].lps]),
    [
      [4, 3, 3],
      [2, 1, 1],
      [0, 0, 0],
    ],
  );
});

test('T is cut after each period', () => {
  for (const pieces of ['abc|abc|abc', 'aba|aba|ab', 'abc', '😀|😀']) {
    assert.equal(cut(bordersAt({ pattern: pieces.replaceAll('|', '') }).whole), pieces);
  }
});

test('each prefix has its period, and one its whole working', () => {
  const { repetitions, prefix } = frameAt({ pattern: 'aabaab', 'prefix-length': 5 }).tables.borders;
  assert.deepEqual(
    repetitions.map(({ period, repeats }) => `${period}×${repeats}`),
    ['1×1', '1×2', '3×1', '3×1', '3×1', '3×2'],
  );
  assert.deepEqual([cut(prefix), prefix.count], ['aab|aa', 2]);
  assert.deepEqual(frameAt({ pattern: 'ab', 'prefix-length': 3 }).outOfRange, [
    { name: 'prefix-length', value: '3', expected: { min: 1, max: 2 } },
  ]);
});

test('those of a very long T are few and short', () => {
  const pattern = `${'ab'.repeat(100_000)}a`;
  const { tables } = frameAt({ pattern, 'prefix-length': 150_000 });
  const { whole, prefix } = tables.borders;
  assert.deepEqual([whole.count, cut(whole)], [100_000, 'ab|ab|ab|⋯|ab|a']);
  assert.deepEqual(lookUps(whole).slice(2), [
    [199_997, 199_995, 'ababab…bababa'],
    null,
    [3, 1, 'a'],
    [1, 0, ''],
  ]);
  assert.deepEqual(whole.lengths, [199_999, 199_997, 199_995, null, 3, 1]);
  assert.equal(prefix.repeats, 75_000);
  assert.ok(tables.columns.some(({ j }) => j === 150_000));
  assert.ok(JSON.stringify(tables.borders).length < 5000);
});
