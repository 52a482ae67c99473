// Asks where j goes before the figure shows it.

import type { Range, RangeCheck } from '../../../platform/state/params.ts';
import type { Guess } from '../state.ts';
import { type Figure, trialOf } from './figure.ts';
import type { Solution } from './solution.ts';

export interface Prediction {
  /** The values that j may be guessed to take. */
  choices: Range;
  guess: number | undefined;
  stage: 'asked' | 'wrong' | 'right' | 'shown';
  /** How far T really slides. */
  by: number;
}

export const isOpen = (prediction: Prediction | undefined) =>
  prediction?.stage === 'asked' || prediction?.stage === 'wrong';

/** The figure without what would give the answer away, and the question if j falls back here. */
export function predicting(
  solution: Solution,
  figure: Figure,
  given: Guess | undefined,
  ranges: RangeCheck,
): { figure: Figure; prediction?: Prediction } {
  const { base, matched, failed, entry, why, pattern } = figure;
  const showing = (j?: number) =>
    figure.entries.map((it, k) => (pattern.j + k === j ? it : undefined));
  if (!entry || !why) return { figure: { ...figure, entries: showing() } };

  const stay = base + matched;
  const choices = { min: entry.row === 'lps' ? base : base - 1, max: failed ? stay : stay - 1 };
  const right = stay - why.by;
  const guess = given === 'show' ? right : ranges.within('guess', given, choices);
  const asked = { choices, guess, by: why.by };
  if (guess === right) {
    return {
      figure: { ...figure, entries: showing(entry.j) },
      prediction: { ...asked, stage: given === 'show' ? 'shown' : 'right' },
    };
  }
  const covered = { ...figure, entries: showing(), why: undefined };
  if (guess === undefined) return { figure: covered, prediction: { ...asked, stage: 'asked' } };
  const guessed = trialOf(
    solution,
    figure,
    solution.matcher(figure.algorithm).tryShift(matched, stay - guess),
  );
  return { figure: { ...covered, guessed }, prediction: { ...asked, stage: 'wrong' } };
}
