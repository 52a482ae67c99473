// Asks where j goes before the figure shows it.

import { type Figure, trialOf } from '../../parts/figure/figure.ts';
import type { RangeCheck } from '../../platform/state/params.ts';
import type { Guess, Prediction } from '../algorithm.ts';
import type { Solution } from '../solution.ts';

export function predict(
  solution: Solution,
  figure: Figure,
  given: Guess | undefined,
  ranges: RangeCheck,
): { figure: Figure; prediction?: Prediction } {
  const { base, matched, failed, row, why, pattern } = figure;
  const showing = (j?: number) =>
    row && { ...row, values: row.values.map((it, k) => (pattern.j + k === j ? it : undefined)) };
  if (row?.read === undefined || !why) return { figure: { ...figure, row: showing() } };

  const stay = base + matched;
  const choices = { min: row.name === 'lps' ? base : base - 1, max: failed ? stay : stay - 1 };
  const right = stay - why.by;
  const guess = given === 'show' ? right : ranges.within('guess', given, choices);
  const asked = { choices, guess, by: why.by };
  if (guess === right) {
    return {
      figure: { ...figure, row: showing(row.read) },
      prediction: { ...asked, stage: given === 'show' ? 'shown' : 'right' },
    };
  }
  const covered = { ...figure, row: showing(), why: undefined };
  if (guess === undefined) return { figure: covered, prediction: { ...asked, stage: 'asked' } };
  const guessed = trialOf(solution, figure, solution.problem.tryShift(matched, stay - guess));
  return { figure: { ...covered, guessed }, prediction: { ...asked, stage: 'wrong' } };
}
