import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ChuanError, load } from 'chuan-playground';
import { plainCounts } from '../bench/plain-loops.js';

const chuan = await load();
const algorithms = ['bf', 'kmp', 'nextval'];
const comparisons = (result) => algorithms.map((algorithm) => result[algorithm].comparisons);

function throwsCode(code, message, call) {
  assert.throws(call, (error) => {
    assert.ok(error instanceof ChuanError);
    assert.equal(error.code, code);
    assert.match(error.message, message);
    return true;
  });
}

test('tables are plain arrays in either base', () => {
  assert.deepEqual(chuan.tables('ababaa'), {
    next: [0, 1, 1, 2, 3, 4],
    nextval: [0, 1, 0, 1, 0, 4],
    lps: [0, 0, 1, 2, 3, 1],
  });
  assert.deepEqual(chuan.tables('aabaab', { base: 0 }), {
    next: [-1, 0, 1, 0, 1, 2],
    nextval: [-1, -1, 1, -1, -1, 1],
    lps: [0, 1, 0, 1, 2, 3],
  });
  assert.deepEqual(chuan.tables(''), { next: [], nextval: [], lps: [] });
});

test('compare returns plain data and nothing else', () => {
  assert.deepEqual(chuan.compare('aaabaaaab', 'aaaab'), {
    positions: [5],
    bf: { comparisons: 15, passes: 5, tableComparisons: 0 },
    kmp: { comparisons: 12, passes: 5, tableComparisons: 3 },
    nextval: { comparisons: 9, passes: 2, tableComparisons: 7 },
  });
});

for (const [options, counts, positions] of [
  [{}, [15, 10, 10], [4]],
  [{ base: 0 }, [15, 10, 10], [3]],
  [{ all: true }, [37, 16, 16], [4, 10]],
  [{ all: true, stopEarly: true }, [29, 16, 16], [4, 10]],
  [{ all: true, overlap: false }, [21, 16, 16], [4, 10]],
  [{ pos: 10 }, [6, 6, 6], [10]],
  [{ pos: 9, base: 0 }, [6, 6, 6], [9]],
  [{ pos: 16 }, [0, 0, 0], []],
]) {
  test(`the 408 question of 2019 with ${JSON.stringify(options)}`, () => {
    const result = chuan.compare('abaabaabcabaabc', 'abaabc', options);
    assert.deepEqual([comparisons(result), result.positions], [counts, positions]);
  });
}

test('a character is a code point, and nothing is trimmed or normalised', () => {
  const find = (text, pattern) => chuan.compare(text, pattern, { all: true }).positions;
  assert.deepEqual(find('😀串😀串', '串'), [2, 4]);
  assert.deepEqual(find('\ud83dx😀\ud83d', '\ud83d'), [1, 4]);
  assert.deepEqual(find('😀', '\ude00'), []);
  assert.deepEqual(find(' a\0 ', '\0 '), [3]);
  assert.deepEqual(find('e\u0301', 'é'), []);
  assert.deepEqual(find('ab', ''), [1, 2, 3]);
});

test('the counts equal those of plain JavaScript loops on seeded input', () => {
  let seed = 1;
  const below = (limit) => {
    seed = (seed * 48271) % 2147483647;
    return seed % limit;
  };
  const word = (length) => Array.from({ length }, () => 'aab'[below(3)]).join('');
  for (let round = 0; round < 2000; round++) {
    const [text, pattern] = [word(below(200)), word(1 + below(8))];
    assert.deepEqual(
      comparisons(chuan.compare(text, pattern, { all: true })),
      plainCounts(text, pattern),
      `${text} ${pattern}`,
    );
  }
});

test('borders gives every border, the period and the repeats', () => {
  for (const [pattern, lengths, period, repeats] of [
    ['abaabaab', [5, 2], 3, 1],
    ['HoHoHo', [4, 2], 2, 3],
    ['ababcababababcabab', [9, 4, 2], 9, 2],
    ['串😀串😀', [2], 2, 2],
    ['😀😁', [], 2, 1],
    ['', [], 0, 1],
  ]) {
    assert.deepEqual(chuan.borders(pattern), { lengths, period, repeats });
  }
  assert.equal(chuan.borders('a'.repeat(1_000_000)).lengths.length, 999_999);
  throwsCode('pattern-too-long', /1000000/, () => chuan.borders('a'.repeat(1_000_001)));
  throwsCode('invalid-argument', /pattern .* 12/, () => chuan.borders(12));
});

test('without overlap, every algorithm finds what matchAll does', () => {
  const added = ['bm-bad-character', 'bm', 'horspool', 'sunday', 'rabin-karp', 'automaton'];
  const options = { all: true, overlap: false, base: 0 };
  for (const [text, pattern] of [
    ['aaaaaa', 'aa'],
    ['abababcabababa'.repeat(20), 'ababa'],
    ['上上上海上上', '上上'],
    ['ab', ''],
  ]) {
    const wanted = Array.from(text.matchAll(new RegExp(pattern, 'g')), ({ index }) => index);
    assert.deepEqual(chuan.compare(text, pattern, options).positions, wanted);
    for (const algorithm of [...algorithms, ...added]) {
      assert.deepEqual(chuan.run(text, pattern, algorithm, options).positions, wanted, algorithm);
    }
  }
});

test('without overlap, a trace starts afresh just after a match', () => {
  const trace = chuan.trace('aaaaaa', 'aa', 'kmp', { all: true, overlap: false });
  assert.deepEqual(trace.step(1), {
    ...{ i: 2, j: 2, equal: true, pass: 0 },
    ...{ nextI: 3, nextJ: 1, slide: 2, fallback: null, found: 1 },
  });
  assert.deepEqual([trace.length, trace.passCount], [6, 3]);
  trace.close();
});

test('overlap: false seeks all matches, unless all says otherwise', () => {
  const find = (options) => chuan.compare('aaaaaa', 'aa', options).positions;
  assert.deepEqual(find({ overlap: false }), [1, 3, 5]);
  assert.deepEqual(find({ overlap: false, all: false }), [1]);
  assert.deepEqual(find({ overlap: true }), [1]);
  throwsCode('invalid-argument', /overlap .* 0/, () => find({ overlap: 0 }));
});

test('a trace gives each comparison and each pass', () => {
  const trace = chuan.trace('abaabaabacacaabaabcc', 'abaabc', 'kmp', { base: 0 });
  assert.deepEqual(trace.step(5), {
    ...{ i: 5, j: 5, equal: false, pass: 0 },
    ...{ nextI: 5, nextJ: 2, slide: 3, fallback: 2, found: null },
  });
  assert.deepEqual(trace.passes(1, 1), [
    { start: 3, known: 2, comparisons: 4, firstStep: 6, outcome: 'mismatch' },
  ]);
  assert.equal(trace.step(trace.length - 1).found, 13);
  assert.equal(trace.passes(0, Number.MAX_SAFE_INTEGER).length, trace.passCount);
  trace.close();
});

test('counts and steps past 2^32 are exact', () => {
  const [text, pattern] = [`${'a'.repeat(999_999)}b`, `${'a'.repeat(9_999)}b`];
  assert.equal(chuan.compare(text, pattern).bf.comparisons, 9_900_010_000);
  const trace = chuan.trace(text, pattern, 'bf');
  assert.equal(trace.length, 9_900_010_000);
  const { i, j, pass } = trace.step(5_000_000_007);
  assert.deepEqual({ i, j, pass }, { i: 500_008, j: 8, pass: 500_000 });
  trace.close();
});

test('bad input names its cause and leaves the module usable', () => {
  throwsCode('pos-out-of-range', /from 1 to 4/, () => chuan.compare('abc', 'a', { pos: 5 }));
  throwsCode('pos-out-of-range', /from 1 to 4/, () =>
    chuan.compare('abc', 'a', { pos: 2 ** 32 + 1 }),
  );
  throwsCode('invalid-argument', /pos .* 1\.5/, () => chuan.compare('abc', 'a', { pos: 1.5 }));
  throwsCode('invalid-argument', /base .* 2/, () => chuan.tables('a', { base: 2 }));
  throwsCode('invalid-argument', /text .* 12/, () => chuan.compare(12, 'a'));
  throwsCode('invalid-argument', /pattern .* undefined/, () => chuan.tables());
  throwsCode('invalid-argument', /options .* null/, () => chuan.compare('a', 'a', null));
  throwsCode('invalid-argument', /algorithm .* "kpm"/, () => chuan.trace('a', 'a', 'kpm'));

  const trace = chuan.trace('ab', 'b', 'bf');
  throwsCode('step-out-of-range', /from 0 to 1/, () => trace.step(2));
  throwsCode('pass-out-of-range', /from 0 to 2/, () => trace.passes(-1, 1));
  trace.close();
  trace.close();
  throwsCode('closed', /closed/, () => trace.step(0));
  assert.deepEqual(chuan.compare('abc', 'c').positions, [3]);
});

test('the limits count characters, and hold exactly', () => {
  assert.deepEqual(chuan.compare(`${'😀'.repeat(9_999_999)}b`, 'b').positions, [10_000_000]);
  throwsCode('text-too-long', /10000000/, () => chuan.compare('a'.repeat(10_000_001), 'b'));
  assert.equal(chuan.tables('a'.repeat(1_000_000)).next.at(-1), 999_999);
  throwsCode('pattern-too-long', /1000000/, () => chuan.tables('a'.repeat(1_000_001)));
});
