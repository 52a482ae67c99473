// Where the address puts the student in a step.

import type { Choice } from '#api/lesson/core.ts';
import { type BadValue, RangeCheck } from '../../platform/state/params.ts';
import type { LearnState } from './state.ts';
import { answerTo, isRight, type Task } from './task.ts';

export interface Position {
  /** The task's number, from 1, and the number of the last. */
  number: number;
  last: number;
  /** There is none if the strings cannot show the step. */
  task: Task | undefined;
  choice: Choice | undefined;
  /** The task asks something, and has no right answer yet. */
  isOpen: boolean;
  bad: BadValue[];
}

export function positionIn(tasks: Task[], { question, guess }: LearnState): Position {
  const ranges = new RangeCheck();
  const last = Math.max(tasks.length, 1);
  const given = tasks.length > 0 ? question : undefined;
  const number = ranges.within('question', given, { min: 1, max: last }) ?? 1;
  const task = tasks[number - 1];
  const position = { number, last, task, bad: ranges.bad };
  if (!task?.asked) return { ...position, choice: undefined, isOpen: false };

  const { choices } = task.asked.question;
  const values = choices.map(({ value }) => value);
  const value =
    guess === 'show'
      ? answerTo(task.asked.question).value
      : ranges.within('guess', guess, { min: Math.min(...values), max: Math.max(...values) });
  const choice = choices.find((it) => it.value === value);
  return { ...position, choice, isOpen: !isRight(choice) };
}
