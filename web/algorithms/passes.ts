// Reads a trace pass by pass.

import type { TraceHandle } from '#api/match/core.ts';
import type { Pass } from '#api/match/types.ts';
import { unwrap } from '#api/outcome.ts';

export const passOf = (trace: TraceHandle, number: number) => unwrap(trace.passes(number, 1))[0];

const firstComparisonOf = (pass: Pass) => pass.firstStep + (pass.hash === undefined ? 0 : 1);

/** The steps made when it ends. */
export const endOf = (pass: Pass) => firstComparisonOf(pass) + pass.comparisons;

/** Its comparisons among a run's first `made` steps. */
export const madeIn = (pass: Pass, made: number) =>
  Math.max(Math.min(made - firstComparisonOf(pass), pass.comparisons), 0);

export const fails = (pass: Pass) => pass.outcome === 'mismatch' && pass.comparisons > 0;

/** The steps made at the end of the pass that has T at `position`, or last had it before that. */
export function clockAt(trace: TraceHandle, position: number): number {
  const pass = passOf(trace, trace.passAt(position));
  return pass ? endOf(pass) : 0;
}
