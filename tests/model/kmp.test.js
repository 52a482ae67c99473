// BF and KMP: their frames, figures and sentences.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  assertHas,
  drawn,
  frameAt,
  laneOf,
  litCode,
  sceneRows,
  sentenceIn,
  web,
} from './support.js';

const countsIn = ({ counts }) =>
  [counts.bf, counts.kmp, counts.nextval].map((it) => it.comparisons);

test('an address with any match parameter keeps the textbook’s example', () => {
  assert.deepEqual(countsIn(frameAt({})), [20, 14, 13]);
  for (const params of [{ base: 0 }, { step: 3 }, { pattern: 'aaaab' }, { text: 'aaabaaaab' }]) {
    assert.deepEqual(countsIn(frameAt(params)), [15, 12, 9]);
  }
});

test('a match among all slides by the last partial match value', () => {
  const alone = frameAt({ text: 'abababc', pattern: 'abab', all: 1, algorithms: 'kmp', step: 4 });
  assert.deepEqual(drawn(laneOf(alone).figure), ['====', '__', '  __', ' x...', '  kk..']);

  const frame = frameAt({ text: 'ababa', pattern: 'aba', all: 1, step: 3 });
  assertHas(sentenceIn(frame, 'kmp'), 'KMP keeps 1 matched character');
  assert.deepEqual(frame.tables.lit[0], { row: 'lps', column: 3 });
  assert.equal(litCode(frame, 'kmp').at(-1), 'j = lps[m] + 1;');
});

test('nextval also skips a place that would fail again', () => {
  const frame = frameAt({ text: 'abacabab', pattern: 'abab', algorithms: 'nextval', step: 4 });
  const { figure } = laneOf(frame);
  assert.deepEqual(drawn(figure), ['===x', '_ _', ' x...', '  =x..', '   ....']);
  assertHas(sceneRows(figure, 'skipped').at(-1).spoken, 'S[4] = c, to fail again');
  assertHas(sentenceIn(frame), 'would try b against S[4] = c again');
});

test('BF skips nothing, and reads again what it has read', () => {
  const frame = frameAt({ text: 'abbabaabaabc', pattern: 'abaabc', algorithms: 'bf', step: 11 });
  assert.deepEqual(drawn(laneOf(frame).figure), ['   =====x', '    ......', '    _____']);
  assertHas(sentenceIn(frame), 'it has read S[5..9]');
  assert.deepEqual(sceneRows(laneOf(frame).figure, 'skipped'), []);
});

test('a long slide shows a few alignments and counts the rest', () => {
  const start = 'abcdefghijklmnopqrst';
  const frame = frameAt({
    text: `${start}?${start}!`,
    pattern: `${start}!`,
    algorithms: 'kmp',
    step: 21,
  });
  assert.equal(sceneRows(laneOf(frame).figure, 'skipped').length, 3);
  assertHas(sceneRows(laneOf(frame).figure, 'more')[0].spoken, 'and 16 more');
  assertHas(sentenceIn(frame), 'T slides by 21 − 1 = 20');
});

test('a window begins with a pass that shows in it', () => {
  const frame = frameAt({ text: `${'ab'.repeat(150)}c`, pattern: 'ababc' });
  for (const algorithm of ['bf', 'kmp']) {
    const [{ cells }] = laneOf(frame, algorithm).rows;
    assert.ok(
      cells.some(({ kind }) => kind === 'equal' || kind === 'unequal'),
      algorithm,
    );
  }
});

test('the builder slides T against itself', () => {
  const built = (pattern, step) =>
    frameAt({ pattern, text: '', build: 'next', 'build-step': step }).tables.build;
  assert.deepEqual(drawn(built('abaabaac', 4).figure), ['  =.......']);
  const { figure, turn } = built('abaababc', 9);
  assert.deepEqual(drawn(figure), ['   kkkx....', '   _ _', '    x......', '     k.....']);
  assertHas(
    web.plainText(web.slideReasons(figure, turn.before, { facts: frameAt({}).facts, lang: 'en' })),
    'prefix and suffix of T[1..3] is a',
  );
});

test('what is pasted with a string is offered a clean-up', () => {
  for (const [pasted, cleaned] of [
    ['"aab"', 'aab'],
    ['T = ‘aab’，', 'aab'],
    [' aab\n', 'aab'],
    ['ａａｂ', 'aab'],
    ['a a a b', 'aaab'],
    ['a\u200bab', 'aab'],
    ['模式串t＝“a b ”', 'a b '],
  ]) {
    assert.equal(frameAt({ pattern: pasted }).tables.columns.length, pasted.length);
    assert.equal(web.cleanUp(pasted).cleaned, cleaned);
  }
  assert.equal(web.cleanUp('"a" and "b"'), undefined);
});

test('the first paint has the tables and counts of the whole frame, and no lanes or chart', () => {
  const input = { text: 'abcabcabdabd', pattern: 'abcabd' };
  for (const more of [{}, { step: 6 }, { at: 4, base: 0 }, { added: 'bm', all: 1 }]) {
    const params = { ...input, ...more };
    const [first, whole] = [frameAt(params, web.answersOnly), frameAt(params)];
    for (const part of ['tables', 'counts', 'added']) assert.deepEqual(first[part], whole[part]);
  }
  const { steps, chart } = frameAt(input, web.answersOnly);
  assert.deepEqual([steps.lanes, chart], [[], undefined]);
});
