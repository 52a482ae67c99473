import type { Core } from '#api/instantiate.ts';
import { isAdded } from '#api/match/algorithms.ts';
import type { Algorithm, Topic } from '#api/names.ts';
import { withText } from '#api/text.ts';
import { wrongEntry } from '../../algorithms/skipping/practice.ts';
import { wrongCell } from '../../parts/marking/Diagnosis.tsx';
import type { Patch } from '../../platform/state/params.ts';
import type { Source } from './record.ts';

/** The question, and the verdict on `typed`. */
export function ask(core: Core, { seed, topic, level, number }: Source, typed = '') {
  return withText(core, typed, (text) => core.markedQuestion(seed, topic, level, number, text));
}

export type Question = ReturnType<typeof ask>;

/** The sources of the round that holds this one. */
export const roundOf = ({ roundSize }: Core, source: Source): Source[] =>
  Array.from({ length: roundSize }, (_, k) => ({
    ...source,
    number: source.number - ((source.number - 1) % roundSize) + k,
  }));

export const searches = (topic: Topic) =>
  ['count', 'passes', 'mismatch', 'skip-count', 'spurious'].includes(topic);

/** The view that works it out, and its state. */
export function workingOf({
  topic,
  givens: { algorithm, character, ...givens },
  verdict,
}: Question): [view: string, state: Patch] {
  const views: Partial<Record<Topic, string>> = {
    string: 'strings',
    array: 'arrays',
    matrix: 'matrices',
    list: 'lists',
  };
  const view = views[topic];
  if (view) return [view, { ...givens, ...(topic === 'string' && { base: 1 }) }];
  // S is no part of a question on the tables.
  const panels = searches(topic) ? topic === 'mismatch' && 'tables,steps' : 'tables';
  // The question's own, whatever the reader's book.
  const asked = { base: 1, convention: 'next', ...givens, panels };
  if (isAdded(algorithm as Algorithm)) {
    return ['match', { ...asked, entry: wrongEntry(verdict), algorithms: algorithm }];
  }
  const cell = wrongCell(verdict, topic, Number(givens.base));
  return ['match', { ...asked, cell, rows: topic === 'slide' && 'slide' }];
}
