import type { Core } from '../../../wasm/api/instantiate.ts';
import { type Topic, topics } from '../../../wasm/api/practice/core.ts';
import { withText } from '../../../wasm/api/text.ts';
import type { Source } from './record.ts';

export const roundSize = 10;

/** The question, and the verdict on `typed`. */
export function ask(core: Core, { seed, topic, level, number }: Source, typed = '') {
  const made = withText(core, typed, (text) =>
    core.markedQuestion(seed, topics.indexOf(topic), level, number, text),
  );
  return { ...made, topic: topics[made.topic] as Exclude<Topic, 'mixed'> };
}

export type Question = ReturnType<typeof ask>;

/** The sources of the round that holds this one. */
export const roundOf = (source: Source): Source[] =>
  Array.from({ length: roundSize }, (_, k) => ({
    ...source,
    number: source.number - ((source.number - 1) % roundSize) + k,
  }));

/** The view that works it out, and its state. */
export function workingOf({ topic, givens: { algorithm, ...givens }, verdict }: Question) {
  const views: Partial<Record<Topic, string>> = {
    string: 'strings',
    array: 'arrays',
    matrix: 'matrices',
    list: 'lists',
  };
  const cell = verdict.wrongAt >= 0 && `${topic}-${verdict.wrongAt + Number(givens.base)}`;
  return [
    views[topic] ?? 'match',
    { ...givens, cell, rows: topic === 'slide' && 'slide' },
  ] as const;
}
