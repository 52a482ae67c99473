import assert from 'node:assert/strict';
import { test } from 'node:test';
import { load } from 'chuan-playground';

const chuan = await load();
const added = ['bm-bad-character', 'bm', 'horspool', 'sunday', 'rabin-karp', 'automaton'];

function traced(...given) {
  const trace = chuan.trace(...given);
  const steps = Array.from({ length: trace.length }, (_, k) => trace.step(k));
  const passes = trace.passes(0, trace.passCount);
  trace.close();
  return { steps, passes };
}

test('run gives plain data, with the fields of its algorithm', () => {
  assert.deepEqual(chuan.run('aaabaaaab', 'aaaab', 'kmp'), {
    positions: [5],
    comparisons: 12,
    passes: 5,
  });
  assert.deepEqual(
    chuan.run('GCATCGCAGAGAGTATACAGTACG', 'GCAGAGAG', 'bm', { all: true, base: 0 }),
    {
      positions: [5],
      comparisons: 17,
      passes: 5,
    },
  );
  const options = { radix: 10, modulus: 13, all: true };
  assert.deepEqual(chuan.run('2359023141526739921', '31415', 'rabin-karp', options), {
    positions: [7],
    comparisons: 6,
    passes: 15,
    spurious: [13],
  });
  assert.deepEqual(chuan.run('aaababaab', 'aabab', 'automaton'), {
    positions: [2],
    comparisons: 0,
    passes: 2,
    lookups: 6,
  });
});

test('each finds Chinese, emoji and a lone surrogate, from pos and in either base', () => {
  const text = '串😀\ud800串😀\ud800串😀\ud800串';
  for (const algorithm of added) {
    const positions = (options) => chuan.run(text, '串😀\ud800串', algorithm, options).positions;
    assert.deepEqual(positions({ all: true }), [1, 4, 7], algorithm);
    assert.deepEqual(positions({ pos: 1, base: 0 }), [3], algorithm);
    assert.deepEqual(chuan.run('a', 'ab', algorithm).positions, []);
    assert.deepEqual(chuan.run('a', '', algorithm, { all: true }).positions, [1, 2]);
  }
});

test('a trace gives the order of comparisons, the hashes and the states', () => {
  const { steps } = traced('xbab', 'ab', 'horspool');
  assert.deepEqual(
    steps.map(({ i, j, equal, slide, found }) => [i, j, equal, slide, found]),
    [
      [2, 2, true, 0, null],
      [1, 1, false, 2, null],
      [4, 2, true, 0, null],
      [3, 1, true, 0, 3],
    ],
  );
  const hashed = traced('3141592653589793', '26535', 'rabin-karp', { modulus: 997 });
  assert.deepEqual(
    hashed.passes.map(({ hash }) => hash),
    [508, 201, 715, 971, 442, 929, 613],
  );
  assert.deepEqual(
    hashed.steps.map(({ i }) => i),
    [7, 8, 9, 10, 11],
  );
  const read = traced('aaababa', 'aabab', 'automaton', { all: true });
  assert.deepEqual(
    read.steps.map(({ state }) => state),
    [1, 2, 2, 3, 4, 5, 1],
  );
});

test('the largest radix and modulus give exact hashes', () => {
  const [radix, modulus] = [2 ** 31 - 2, 2 ** 31 - 1];
  const text = Array.from('\u{10ffff}串😀\u{10fffe}a\u{10ffff}串');
  const hashOf = (window) =>
    Number(
      window.reduce((sum, it) => sum * BigInt(radix) + BigInt(it.codePointAt(0)), 0n) %
        BigInt(modulus),
    );
  assert.deepEqual(
    traced(text.join(''), 'abc', 'rabin-karp', { radix, modulus }).passes.map(({ hash }) => hash),
    text.slice(2).map((_, k) => hashOf(text.slice(k, k + 3))),
  );
});

test('a bad argument or a limit is an error that names it, and the module goes on', () => {
  const long = ['a'.repeat(30_000), `b${'a'.repeat(9000)}`];
  const varied = Array.from({ length: 4000 }, (_, k) => String.fromCodePoint(0x4e00 + k)).join('');
  for (const call of [chuan.run, chuan.trace]) {
    assert.throws(() => call('a', 'a', 'boyer-moore'), { code: 'invalid-argument' });
    for (const name of ['radix', 'modulus']) {
      for (const value of [0, -1, 1.5, 2 ** 31, '7', null]) {
        const expected = { code: 'invalid-argument', message: new RegExp(`^${name} must`) };
        assert.throws(() => call('a', 'a', 'rabin-karp', { [name]: value }), expected);
      }
    }
    assert.throws(() => call(...long, 'horspool'), {
      code: 'too-many-comparisons',
      range: { min: 0, max: 50_000_000 },
    });
    assert.throws(() => call('a', varied, 'automaton'), {
      code: 'table-too-large',
      message: /10000000/,
    });
  }
  assert.equal(chuan.run(...long, 'bm').comparisons, 27_003);
  assert.equal(chuan.run(varied, varied, 'sunday').comparisons, 4000);
});
