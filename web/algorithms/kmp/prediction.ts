// Asks where j goes before the figure shows it.

import type { TableKind } from '#api/names.ts';
import { unwrap } from '#api/outcome.ts';
import { type Figure, mostSkipped, trialOf } from '../../parts/figure/figure.ts';
import type { RangeCheck } from '../../platform/state/params.ts';
import type { Guess, Prediction } from '../algorithm.ts';
import { endOf, fails, passOf } from '../passes.ts';
import type { Matcher, Solution } from '../solution.ts';

const mostPassesRead = 200;

/** The clock at the first question from step `from` on. If that is far off, a clock on the way. */
export function questionFrom(matcher: Matcher, table: TableKind, from: number): number | undefined {
  const trace = matcher.trace();
  if (from > trace.length() || trace.length() === 0) return undefined;
  const first = unwrap(trace.step(Math.max(from - 1, 0))).pass;
  for (let number = first; ; number++) {
    const pass = passOf(trace, number);
    if (!pass) return undefined;
    if (number === first + mostPassesRead) return endOf(pass);
    // lps has no entry for a mismatch at T's first character.
    if (table === 'lps' && fails(pass) && pass.known + pass.comparisons === 1) continue;
    const { entries, slides } = unwrap(trace.explainedStep(endOf(pass) - 1));
    if (slides && entries.length > 0) return endOf(pass);
  }
}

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
  const choices = {
    min: row.name === solution.facts.lps ? base : base - 1,
    max: failed ? stay : stay - 1,
  };
  const right = stay - why.by;
  const guess = given === 'show' ? right : ranges.within('guess', given, choices);
  const asked = { choices, guess, right };
  if (guess === right) {
    return {
      figure: { ...figure, row: showing(row.read) },
      prediction: { ...asked, stage: given === 'show' ? 'shown' : 'right' },
    };
  }
  const covered = { ...figure, row: showing(), why: undefined };
  if (guess === undefined) return { figure: covered, prediction: { ...asked, stage: 'asked' } };
  const trial = trialOf(solution, figure, solution.problem.tryShift(matched, stay - guess));
  // nextval passes over all that the known characters rule out, and no more.
  const farthest = solution.matcher('nextval').slideAfter(figure.start, matched, mostSkipped).by;
  const guessed = { ...trial, isSafe: trial.by <= farthest };
  return { figure: { ...covered, guessed }, prediction: { ...asked, stage: 'wrong' } };
}
