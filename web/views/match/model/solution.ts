import { ChuanError } from '#api/error.ts';
import { type MatchCore, openProblem, type TraceHandle } from '#api/match/core.ts';
import { type Algorithm, growthCases } from '#api/names.ts';
import { toCharacters } from '#api/text.ts';
import type { Search } from '../state.ts';

const listedPositions = 1000;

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
  const traces: Partial<Record<Algorithm, TraceHandle>> = {};
  const measureGrowth = () => [
    ...growthCases.map((name) => ({ name, ...core.generatedGrowth(name, m) })),
    { name: 'own' as const, ...problem.prefixGrowth() },
  ];
  let growth: ReturnType<typeof measureGrowth> | undefined;

  return {
    problem,
    positions,
    trace: (algorithm: Algorithm) => (traces[algorithm] ??= problem.trace(algorithm)),
    /** Set if the search's pos lay outside it. */
    validPos,
    facts: { n, m, base, pos: pos ?? base, all, stopEarly, convention },
    counts: {
      ...costs,
      matches: positions.length,
      positions: Array.from(positions.subarray(0, listedPositions)),
    },
    growth: () => (growth ??= measureGrowth()),
    /** `count` characters from position `from`, which is in the search's base. */
    textAt: (from: number, count: number) => toCharacters(problem.textSlice(from - base, count)),
    patternAt: (from: number, count: number) =>
      toCharacters(problem.patternSlice(from - base, count)),
    close() {
      for (const trace of Object.values(traces)) trace.delete();
      problem.delete();
    },
  };
}

export type Solution = ReturnType<typeof solve>;
export type Facts = Solution['facts'];
export type CountsFrame = Solution['counts'];
export type GrowthFrame = ReturnType<Solution['growth']>;
