// Where each way out of a task leads, as a change of the address. One that is missing is closed.

import type { Choice } from '#api/lesson/core.ts';
import type { Stage } from '#api/names.ts';
import type { Patch } from '../../platform/state/params.ts';
import type { Position } from './position.ts';
import { atStage, atTask, numberOf } from './state.ts';
import { answerTo, isRight } from './task.ts';

export interface Course {
  stage: Stage;
  /** The steps that can be reached. */
  stages: Stage[];
  /** Asked only on the way back into that step. */
  lastTaskOf(stage: Stage): number;
}

export type Way = (() => Patch) | undefined;

export const telling: Patch = { guess: 'show' };

export const choosing = ({ number, task }: Position, choice: Choice | undefined): Patch =>
  isRight(choice) && task?.asked?.flows ? atTask(number + 1) : { guess: choice?.value };

export function waysFrom(position: Position, { stage, stages, lastTaskOf }: Course) {
  const { number, last, task, choice, isOpen } = position;
  const later = stages.find((it) => numberOf(it) > numberOf(stage));
  const earlier = stages.filter((it) => numberOf(it) < numberOf(stage)).at(-1);

  const toLater: Way = later && (() => atStage(later));
  const withinStep = (to: number): Way => (number < last ? () => atTask(to) : undefined);
  /** From a task that is open, it skips the rest of the step. */
  const on = isOpen ? (toLater ?? withinStep(last)) : (withinStep(number + 1) ?? toLater);
  const back: Way =
    number > 1
      ? () => atTask(number - 1)
      : earlier && (() => atStage(earlier, lastTaskOf(earlier)));

  // A clicker has two buttons, so it tells an answer before it goes on, and takes one back.
  const asked = task?.asked;
  const answering = () => (asked?.flows ? choosing(position, answerTo(asked.question)) : telling);
  const forward: Way = isOpen ? answering : on;
  const backward: Way = choice ? () => ({ guess: undefined }) : back;
  return { on, back, forward, backward, later };
}
