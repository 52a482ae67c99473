// What every algorithm's home must do. A new one is tested here with no line added.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { core, frameAt, laneOf, litCode, sentenceIn, stateOf, web } from './support.js';

const input = { text: 'b😀abab😀abb', pattern: 'ab😀ab', modulus: 3 };
const variants = [
  ['en', { base: 0, all: 1, pos: 1 }],
  ['zh', {}],
  ['zh', { 'no-overlap': 1, text: 'bab😀ab😀abab😀ab' }],
  ['en', { convention: 'lps' }],
];

test('every algorithm of the core has a home, and no other does', () => {
  assert.deepEqual(Object.keys(web.homes).sort(), [...web.algorithms].sort());
});

test('a matcher refuses a row that its algorithm lacks', (context) => {
  const solution = web.solve(core, stateOf(input));
  context.after(solution.close);
  assert.equal(solution.matcher('bm').entry('gs', 4), 1);
  assert.throws(() => solution.matcher('sunday').entry('gs', 4), /sunday has no gs/);
});

for (const algorithms of web.algorithms) {
  test(`${algorithms}: every step has its own sentence, a lit line, and plain data`, () => {
    for (const [lang, options] of variants) {
      const at = (step) => frameAt({ ...input, ...options, algorithms, step });
      const frames = Array.from({ length: at(0).steps.length + 1 }, (_, step) => at(step));
      const said = frames.map((frame) => sentenceIn(frame, algorithms, lang));
      assert.ok(said.length > 5);
      assert.equal(new Set(said).size, said.length);
      assert.deepEqual(
        said.filter((text) => /undefined|NaN|\[object|^$/.test(text)),
        [],
      );
      for (const frame of frames) {
        assert.notDeepEqual(litCode(frame), [], `step ${frame.steps.step}`);
        assert.deepEqual(structuredClone(frame), frame);
      }
      const { spent, total } = laneOf(frames.at(-1));
      assert.equal(spent, total);
    }
  });

  test(`${algorithms}: its listings are there in both bases`, () => {
    const { facts } = frameAt({ ...input, all: 1 });
    const { search, builders } = web.homes[algorithms].code;
    for (const file of [search, ...(builders(facts)?.files ?? [])]) {
      assert.notEqual(web.listingIn(file, { ...facts, base: 0 }), web.listingIn(file, facts));
    }
  });
}

for (const algorithm of web.addedAlgorithms) {
  test(`${algorithm}: it wins its first example, and loses its second`, (context) => {
    const results = web.homes[algorithm].examples.map(({ lanes, options, words, ...strings }) => {
      const solution = web.solve(core, stateOf({ ...strings, ...options }));
      context.after(solution.close);
      const [rival, own] = lanes.map((lane) => solution.costOf(lane).spent);
      const result = own < rival ? 'wins' : own > rival ? 'loses' : 'ties';
      assert.ok(words.en[0].endsWith(result), words.en[0]);
      return `${lanes[1]} ${result}`;
    });
    assert.deepEqual(results, [`${algorithm} wins`, `${algorithm} loses`]);
  });
}
