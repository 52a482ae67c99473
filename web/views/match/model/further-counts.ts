import type { MatcherHandle } from '#api/match/core.ts';
import type { Outcome } from '#api/outcome.ts';

const listedSpurious = 12;

/** The algorithm is past a limit on this input. */
export interface Refused {
  code: string;
  max: number;
}

export interface FurtherCounts {
  /** Its comparisons, or the automaton's look-ups. */
  spent: number;
  passes: number;
  spurious: number;
  firstSpurious: number[];
}

export function countsOf(matcher: Outcome<MatcherHandle>): {
  counts?: FurtherCounts;
  refused?: Refused;
} {
  const run = 'error' in matcher ? matcher : matcher.value.run(false);
  if ('error' in run) return { refused: run.error };
  const { comparisons, lookups, passes, spurious } = run.value;
  const firstSpurious = Array.from(spurious.subarray(0, listedSpurious));
  return {
    counts: { spent: comparisons + lookups, passes, spurious: spurious.length, firstSpurious },
  };
}
