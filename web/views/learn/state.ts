// The lesson's parameters.

import { type Stage, stages } from '#api/names.ts';
import { readGuess } from '../../algorithms/algorithm.ts';
import { type Notation, readNotation } from '../../platform/book.ts';
import { ParamReader, type Params, type Patch } from '../../platform/state/params.ts';

export const learnParams = [
  ...['lesson', 'question', 'guess'],
  ...['text', 'pattern', 'base', 'convention', 'present'],
];

/** A step has the same number in every book. */
export const numberOf = (stage: Stage) => stages.indexOf(stage) + 1;

export const stagesIn = ({ convention }: Notation) =>
  stages.filter((stage) => stage !== 'nextval' || convention === 'next');

export function readLearnState(params: Params) {
  const reader = new ParamReader(params);
  const lesson = reader.integer('lesson', { min: 1, max: stages.length }) ?? 1;
  return {
    notation: readNotation(reader, params),
    stage: stages[lesson - 1] ?? stages[0],
    /** The number of the step's task, from 1. */
    question: reader.integer('question'),
    guess: readGuess(reader),
    present: reader.flag('present'),
    bad: reader.bad,
  };
}

export type LearnState = ReturnType<typeof readLearnState>;

export const atTask = (number: number): Patch => ({
  question: number > 1 && number,
  guess: undefined,
});

/** The first step is not named, so that a link shared from it embeds the whole lesson. */
export const atStage = (stage: Stage, task = 1): Patch => ({
  lesson: stage !== stages[0] && numberOf(stage),
  ...atTask(task),
});
