// Any algorithm at any step: its facts, its figure and its sentence.

import type { ComponentChildren } from 'preact';
import { isAdded } from '#api/match/algorithms.ts';
import type { Pass } from '#api/match/types.ts';
import type { Algorithm } from '#api/names.ts';
import { unwrap } from '#api/outcome.ts';
import { figureOf, type Moment, mostSkipped, type Room, rankOf } from '../parts/figure/figure.ts';
import type { Progress, Telling } from './algorithm.ts';
import { stepWords } from './common/step-words.tsx';
import { homeOf } from './index.ts';
import { endOf, fails, madeIn, passOf } from './passes.ts';
import type { Solution } from './solution.ts';

export interface Asked {
  /** The steps made. Without it, the run is finished, and T lies where it did at `position`. */
  clock: number | undefined;
  position: number;
  /** Given if a figure is wanted. */
  room: Omit<Room, 'leaps'> | undefined;
}

export interface Reached {
  progress: Progress;
  /** The pass in which T lies, and its number from 0. Before the first step, that is the first. */
  pass: Pass | undefined;
  passNumber: number;
}

/** Requires a run that is not refused. */
export function progressAt(
  solution: Solution,
  algorithm: Algorithm,
  { clock, position, room }: Asked,
): Reached {
  const { m, base, pos } = solution.facts;
  const home = homeOf(algorithm, solution.facts);
  const matcher = solution.matcher(algorithm);
  const { leftward } = matcher;
  const trace = matcher.trace();
  const length = trace.length();
  const made = Math.min(clock ?? length, length);
  const last = made > 0 ? unwrap(trace.explainedStep(made - 1)) : undefined;
  const current = clock === made ? last : undefined;

  const passNumber = clock === undefined ? trace.passAt(position) : (last?.pass ?? 0);
  const pass = passOf(trace, passNumber);
  const { start = pos, known = 0 } = pass ?? {};
  const failed = pass !== undefined && fails(pass) && made >= endOf(pass);
  const matched = known + (pass ? madeIn(pass, made) : 0) - (failed ? 1 : 0);

  function pointers(): Moment['pointers'] {
    const first = rankOf(leftward, m, 0);
    if (clock === 0) return { i: pos + first, j: base + first };
    return current && current.hash === undefined ? { i: current.i, j: current.j } : undefined;
  }
  const moment: Moment = {
    ...{ over: 'S', leftward, start, matched, known, failed },
    ...{ pointers: pointers(), cues: current?.cues ?? [] },
  };
  const leaps = isAdded(algorithm);
  const figure =
    room &&
    figureOf(
      solution,
      moment,
      current?.slides ? matcher.slideAfter(start, matched, mostSkipped) : undefined,
      home.drawingOf(matcher, moment, { current, last }),
      { ...room, leaps, overhangs: leaps || room.overhangs },
    );

  const progress: Progress = {
    ...{ algorithm, leftward, length, made, figure },
    total: solution.costOf(algorithm)?.spent ?? 0,
    spent: last?.spent ?? 0,
    passCount: trace.passCount(),
    current: current &&
      pass && {
        ...current,
        s: solution.textAt(current.i, 1).join(''),
        t: solution.patternAt(current.j, 1).join(''),
        detail: home.detailOf(matcher, current, pass, matched),
      },
  };
  return { progress, pass, passNumber };
}

/** `terms` are the comparisons of each pass, for a finished run to add up. */
export function sentenceOf(
  progress: Progress,
  telling: Telling,
  terms: number[] = [],
): ComponentChildren {
  const { narration } = homeOf(progress.algorithm, telling.facts);
  if (progress.length === 0) return stepWords(telling).nothingToCompare;
  if (progress.made === 0) return narration.opening(progress, telling);
  const { current } = progress;
  if (!current) return narration.closing(progress, telling, terms);
  return narration[current.afresh ? 'afresh' : 'step'](current, progress, telling);
}

/** Why its step is right, if it has a figure to show that in, and the step needs a reason. */
export function reasonsOf(progress: Progress, telling: Telling): ComponentChildren {
  const { algorithm, current, figure } = progress;
  const { narration } = homeOf(algorithm, telling.facts);
  return current && !current.afresh && figure && narration.reasons(current, progress, telling);
}
