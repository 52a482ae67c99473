import { ChuanError } from '#api/error.ts';
import { type FurtherAlgorithm, isFurther } from '#api/match/algorithms.ts';
import {
  type GrowthPoint,
  type MatchCore,
  type MatcherHandle,
  openProblem,
} from '#api/match/core.ts';
import { type Algorithm, growthCases } from '#api/names.ts';
import { unwrap } from '#api/outcome.ts';
import { toCharacters } from '#api/text.ts';
import type { Search } from '../state.ts';
import { countsOf } from './further-counts.ts';

const listedPositions = 1000;

const plotNames = [...growthCases, 'own'] as const;
type Plot = (typeof plotNames)[number];
export type Point = GrowthPoint & Partial<Record<FurtherAlgorithm, number>>;

function onDemand<Key, Value>(make: (key: Key) => Value) {
  const made = new Map<Key, Value>();
  function get(key: Key): Value {
    if (!made.has(key)) made.set(key, make(key));
    return made.get(key) as Value;
  }
  return { get, made };
}

function open(core: MatchCore, { text, pattern, ...options }: Search) {
  try {
    return { problem: openProblem(core, text, pattern, options), pos: options.pos };
  } catch (error) {
    if (!(error instanceof ChuanError) || error.code !== 'pos-out-of-range') throw error;
    const problem = openProblem(core, text, pattern, { ...options, pos: undefined });
    return { problem, pos: undefined, validPos: error.range };
  }
}

/** All that depends on the search alone, kept while the student moves about in it. */
export function solve(core: MatchCore, search: Search) {
  const { problem, pos, validPos } = open(core, search);
  const { base, all, stopEarly, convention } = search;
  const { positions, ...costs } = problem.compare();
  const n = problem.textLength();
  const m = problem.patternLength();
  // get_lps goes on to the last character, which get_next does only for all matches.
  if (convention === 'lps') costs.kmp.tableComparisons = problem.buildLength('lps');
  const matchers = onDemand((algorithm: Algorithm) => core.createMatcher(problem, algorithm));
  const matcher = (algorithm: Algorithm): MatcherHandle => unwrap(matchers.get(algorithm));
  const runs = onDemand((algorithm: FurtherAlgorithm) => countsOf(matchers.get(algorithm)));
  const traces = onDemand((algorithm: Algorithm) => problem.trace(algorithm, true));
  const plots = onDemand((name: Plot) =>
    name === 'own' ? problem.prefixGrowth() : core.generatedGrowth(name, m),
  );
  const lines = onDemand((algorithm: FurtherAlgorithm) =>
    plotNames.map((name) => matcher(algorithm).line(name)),
  );

  return {
    problem,
    positions,
    /** Its tables may be there although its run is refused. */
    hasTables: (algorithm: Algorithm) => 'value' in matchers.get(algorithm),
    matcher,
    run: runs.get,
    /** Requires an algorithm that is not refused. */
    trace: traces.get,
    /** Its comparisons or look-ups, and with its hashes, its steps. Nothing if it is refused. */
    costOf(algorithm: Algorithm) {
      if (!isFurther(algorithm)) {
        const { comparisons } = costs[algorithm];
        return { spent: comparisons, steps: comparisons };
      }
      const { counts } = runs.get(algorithm);
      const hashes = algorithm === 'rabin-karp' ? counts?.passes : undefined;
      return counts && { spent: counts.spent, steps: counts.spent + (hashes ?? 0) };
    },
    /** Set if the search's pos lay outside it. */
    validPos,
    facts: { n, m, base, pos: pos ?? base, all, stopEarly, convention },
    counts: {
      ...costs,
      matches: positions.length,
      positions: Array.from(positions.subarray(0, listedPositions)),
    },
    growth: (further: FurtherAlgorithm[]) =>
      plotNames.map((name, plot) => {
        const { m, points } = plots.get(name);
        const valuesAt = (k: number) => further.map((it) => [it, lines.get(it)[plot]?.[k]]);
        return {
          ...{ name, m },
          points: points.map(
            (point, k): Point => ({ ...point, ...Object.fromEntries(valuesAt(k)) }),
          ),
        };
      }),
    /** `count` characters from position `from`, which is in the search's base. */
    textAt: (from: number, count: number) => toCharacters(problem.textSlice(from - base, count)),
    patternAt: (from: number, count: number) =>
      toCharacters(problem.patternSlice(from - base, count)),
    close() {
      for (const trace of traces.made.values()) trace.delete();
      for (const made of matchers.made.values()) if ('value' in made) made.value.delete();
      problem.delete();
    },
  };
}

export type Solution = ReturnType<typeof solve>;
export type Facts = Solution['facts'];
export type CountsFrame = Solution['counts'];
export type GrowthFrame = ReturnType<Solution['growth']>;
