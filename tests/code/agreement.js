// The tests that hold the evaluator and the checker to a real toolchain, at any size.
import assert from 'node:assert/strict';
import { after, describe, test } from 'node:test';
import { compareAccusation, compareRuns, sameRun } from './comparison.js';
import { expressions } from './expressions.js';
import { listings as allListings, inputFor, problem } from './listings.js';
import { compilingMutants } from './mutants.js';
import { times } from './random.js';
import { rewritesOf, rewritten } from './rewrites.js';
import { assertOutcomes } from './tally.js';
import { toolchains } from './toolchains.js';

const expressionsInABatch = 100;

/** Works through the items two at a time, so that at most two compilers run. */
export async function inPairs(items, work) {
  const queue = items.values();
  const worker = async () => {
    for (const item of queue) await work(item);
  };
  // Both must have stopped before an error lets the folder be deleted.
  for (const { status, reason } of await Promise.allSettled([worker(), worker()]))
    if (status === 'rejected') throw reason;
}

/** Gathers what `work` gives for each item. */
async function gather(items, work) {
  const results = new Map();
  await inPairs(items, async (item) => results.set(item, await work(item)));
  return items.flatMap((item) => results.get(item));
}

/**
 * @param evaluator `execute` and `check`
 * @param {keyof toolchains} toolchain
 * @param {object} sizes
 * @param {number} sizes.firstSeed
 * @param {number} sizes.inputs for each listing
 * @param {number} sizes.mutants of each listing
 * @param {number} sizes.mutantInputs for each mutant
 * @param {number} [sizes.expressionBatches] in each language, for gcc only
 * @param {number} sizes.programs in each language
 * @param {number} sizes.rewrittenMutants in all
 */
export function agreementTests(evaluator, toolchain, sizes) {
  describe(toolchain, () => defineTests(evaluator, toolchain, sizes));
}

function defineTests(evaluator, toolchain, sizes) {
  const { languages, start, program } = toolchains[toolchain];
  const listings = allListings.filter(({ language }) => languages.includes(language));
  const real = start();
  after(real.close);
  const seeds = (count, skipped = 0) => times(count, (k) => sizes.firstSeed + skipped + k);
  const check = ({ source, language }) => evaluator.check(source, { language });

  async function compareOnInputs(listing, count) {
    const results = [];
    for (const each of seeds(count).map(problem))
      results.push(await compareRuns(evaluator, real, listing, inputFor(listing, each)));
    return results;
  }

  let mutants;
  const allMutants = () => {
    // Each listing has seeds of its own, or all would be changed at the same place.
    const firstSeed = (listing) => sizes.firstSeed + 1000 * listings.indexOf(listing);
    mutants ??= gather(listings, (it) => compilingMutants(real, it, sizes.mutants, firstSeed(it)));
    return mutants;
  };
  let judged;
  const judgedMutants = async () => {
    judged ??= (await allMutants()).map((mutant) => ({ mutant, ...check(mutant) }));
    return judged;
  };
  const faultyMutants = async () => (await judgedMutants()).filter((it) => it.verdict === 'faulty');

  function verdictsOfRewrites(original, expected) {
    const options = { keepJob: expected === 'faulty' };
    const versions = Object.keys(rewritesOf(original)).map((how) =>
      rewritten(original, how, options),
    );
    return [original, ...versions].map((version) => {
      const { verdict, fault } = check(version);
      const outcome = `${verdict === expected ? 'agreed' : 'wrong'}: ${verdict}`;
      return { outcome, program: version, ours: { verdict, fault } };
    });
  }

  test(`under ${toolchain} the listings are right, and the rewrites keep their meaning`, async (t) => {
    const problems = seeds(sizes.inputs).map(problem);
    await inPairs(listings, async (listing) => {
      const version = rewritten(listing, 'all');
      for (const each of problems) {
        const input = inputFor(listing, each);
        const run = await real.run(listing, input);
        const words = listing.answer(each.text, each.pattern).map(String);
        const where = `${listing.name} on ${JSON.stringify(input)}`;
        assert.deepEqual([run.status, run.output.match(/\S+/g) ?? []], [0, words], where);
        assert.ok(sameRun(run, await real.run(version, input)), `${where}\n${version.source}`);
      }
    });
    t.diagnostic(`${listings.length} listings, ${problems.length} inputs each`);
  });

  test(`the evaluator agrees with ${toolchain} on the listings`, async (t) => {
    assertOutcomes(t, await gather(listings, (it) => compareOnInputs(it, sizes.inputs)));
  });

  test(`the evaluator agrees with ${toolchain} on one-token mutants`, async (t) => {
    const all = await allMutants();
    assert.equal(all.length, listings.length * sizes.mutants);
    const results = await gather(all, (it) => compareOnInputs(it, sizes.mutantInputs));
    assertOutcomes(t, results, { unconfirmed: 0.05, refused: 0.02, 'ran away': 0.05 });
  });

  if (sizes.expressionBatches)
    test(`the evaluator agrees with ${toolchain} on random integer expressions`, async (t) => {
      const batches = times(sizes.expressionBatches, (k) =>
        seeds(expressionsInABatch, k * expressionsInABatch),
      ).flatMap((batch) => languages.map((language) => expressions(language, batch)));
      const results = await gather(batches, async (batch) => {
        const compared = [];
        for (const each of batch) compared.push(await compareRuns(evaluator, real, each));
        return compared;
      });
      assertOutcomes(t, results);
    });

  test(`the evaluator agrees with ${toolchain} on random programs`, async (t) => {
    const all = seeds(sizes.programs).flatMap((seed) => languages.map((it) => program(it, seed)));
    const results = await gather(all, (it) => compareRuns(evaluator, real, it));
    assertOutcomes(t, results, { unconfirmed: 0.01, refused: 0.01 });
  });

  test(`a mutant that is called faulty misbehaves under ${toolchain}, on the input given`, async (t) => {
    const [all, faulty] = [await judgedMutants(), await faultyMutants()];
    const unjudged = all.filter(({ verdict }) => verdict === 'unjudged');
    t.diagnostic(`${all.length} mutants: ${faulty.length} faulty, ${unjudged.length} unjudged`);
    const results = await gather(faulty, (it) => compareAccusation(real, it.mutant, it.fault));
    assertOutcomes(t, results, { unconfirmed: 0.1 });
    // A checker that accused almost nobody would pass otherwise.
    assert.ok(faulty.length >= all.length / 3, 'too few mutants were called faulty');
  });

  test('no fault is found in a right listing, however it is rewritten', (t) => {
    const results = listings.flatMap((it) => verdictsOfRewrites(it, 'no-fault'));
    assertOutcomes(t, results);
  });

  test('a faulty mutant stays faulty, however it is rewritten', async (t) => {
    const faulty = await faultyMutants();
    const stride = Math.ceil(faulty.length / sizes.rewrittenMutants);
    const chosen = faulty.filter((_, k) => k % stride === 0);
    const results = chosen.flatMap(({ mutant }) => verdictsOfRewrites(mutant, 'faulty'));
    assertOutcomes(t, results);
  });
}
