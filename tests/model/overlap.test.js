// Matches that do not overlap: what the page counts, says, draws and lights.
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

const apart = { text: 'abababab', pattern: 'aba', 'no-overlap': 1 };

const stepsOf = (params) =>
  Array.from({ length: frameAt(params).steps.length }, (_, k) =>
    frameAt({ ...params, step: k + 1 }),
  );

test('each count knows the other, if they differ', () => {
  const counted = (params) => {
    const { matches, otherMatches } = frameAt({ text: 'aaaaaa', pattern: 'aa', ...params }).counts;
    return [matches, otherMatches];
  };
  assert.deepEqual(counted({ all: 1 }), [5, 3]);
  assert.deepEqual(counted({ all: 1, 'no-overlap': 1 }), [3, 5]);
  assert.deepEqual(counted({ 'no-overlap': 1, pos: 2 }), [2, 4]);
  assert.deepEqual(counted({ all: 0, 'no-overlap': 1 }), [1, undefined]);
  assert.deepEqual(counted({ all: 1, text: 'aabaa' }), [2, undefined]);
  assert.deepEqual(counted({ all: 1, pattern: '' }), [7, undefined]);
});

for (const algorithms of web.algorithms) {
  test(`${algorithms}: after a match T slides by m, in its words, its figure and its code`, () => {
    for (const book of ['yan', 'zero', 'clrs', 'lps']) {
      const frame = stepsOf({ ...apart, algorithms, book }).find(
        (it) => laneOf(it).current.found !== null,
      );
      assert.match(sentenceIn(frame), /Match at .*Matches may not overlap.* 3\b/);
      assert.doesNotMatch(sentenceIn(frame), /prefix|period|missed|shift\[/);
      const { figure } = laneOf(frame);
      assert.deepEqual(drawn(figure), ['===', '   ...']);
      assert.equal(sceneRows(figure, 'more')[0].spoken, '2 overlapping places skipped');
      assert.deepEqual(frame.tables.lit, []);
      const lit = litCode(frame).join(' ');
      assert.match(lit, /report\(.*\); (j = [01]|s \+= m|q = 0|pos = s \+ m);/);
      assert.doesNotMatch(lit, /lps|pi\[|gs\[|shift\[/);
    }
  });
}

test('Rabin–Karp hashes the window after a match afresh, and none that overlaps it', () => {
  const params = { ...apart, text: '1212121', pattern: '121', algorithms: 'rabin-karp' };
  const [fresh, rolled] = stepsOf(params).slice(4);
  assertHas(sentenceIn(fresh), 'S[4..6] is (2×10^2 + 1×10 + 2) mod 101 = 10');
  assertHas(litCode(fresh).join(), 'for (int i = s;');
  assertHas(sentenceIn(rolled), '(10 × (10 − 2 × 100) + 1) mod 101 = 20');
  const hashes = laneOf(rolled).figure.track.values.slice(0, 6);
  assert.deepEqual(hashes, [20, undefined, undefined, 10, 20, undefined]);
});

test('the automaton goes on from state 0', () => {
  const frame = frameAt({ ...apart, algorithms: 'automaton', step: 4 });
  assertHas(sentenceIn(frame), 'In state q = 0, read S[4] = b');
});

test('a match is no fall-back to predict', () => {
  const params = { text: 'aaaaaa', pattern: 'aa', all: 1, predict: 1 };
  assert.equal(frameAt(params).steps.firstQuestion, 2);
  assert.equal(frameAt({ ...params, 'no-overlap': 1 }).steps.firstQuestion, undefined);
});

test('the chart of the reader’s input ends at the counts', () => {
  const { chart, counts, added } = frameAt({ ...apart, added: 'horspool' });
  const { bf, kmp, horspool } = chart.growth.at(-1).points.at(-1);
  assert.deepEqual([bf, kmp, horspool], [8, 8, 7]);
  assert.deepEqual([counts.bf.comparisons, added[0].counts.spent], [bf, horspool]);
});
