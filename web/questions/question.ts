import type { Core } from '#api/instantiate.ts';
import { type ComparedAlgorithm, isAdded } from '#api/match/algorithms.ts';
import { openProblem } from '#api/match/core.ts';
import { type Algorithm, type TableKind, type Topic, tableKinds } from '#api/names.ts';
import type { Question as Drawn, Unaskable } from '#api/practice/core.ts';
import { borrow, withText } from '#api/text.ts';
import { homeOf } from '../algorithms/index.ts';
import { wrongEntry } from '../algorithms/skipping/practice.ts';
import { wrongCell } from '../parts/marking/Diagnosis.tsx';
import { type BookName, books, type Notation } from '../platform/book.ts';
import type { Patch } from '../platform/state/params.ts';
import { forCore, type Source } from './source.ts';

/** With the verdict on an answer. */
export interface Question extends Drawn {
  /** Its book's letters, with its own base and table. */
  notation: Notation;
}

export const ownTopics = [...tableKinds, 'count', 'passes', 'mismatch', 'slide'] as const;

/** A question on strings that someone has chosen. */
export interface Own {
  ask: (typeof ownTopics)[number];
  algorithm: ComparedAlgorithm;
  text: string;
  pattern: string;
  /** For a count: the search ends once the pattern would overhang the text. */
  stopEarly?: true;
}

function notated(drawn: Drawn, book: BookName = 'yan'): Question {
  const { base, convention } = drawn.givens;
  const own = { base: base === '0' ? 0 : 1, convention: convention ? 'lps' : 'next' } as const;
  return { ...drawn, notation: { ...books[book], ...own } };
}

export function ask(core: Core, source: Source, typed = ''): Question {
  const drawn = withText(core, typed, (text) => core.markedQuestion(...forCore(source), text));
  return notated(drawn, source.book);
}

export function pose(core: Core, own: Own, book: BookName, typed = ''): Question | Unaskable {
  const { base, convention } = books[book];
  const asked = { topic: own.ask, algorithm: own.algorithm, convention };
  const options = { base, stopEarly: own.stopEarly === true };
  const posed = borrow(openProblem(core, own.text, own.pattern, options), (problem) =>
    withText(core, typed, (text) => core.posedQuestion(problem, asked, text)),
  );
  return 'value' in posed ? notated(posed.value, book) : posed.error.code;
}

export const searches = (topic: Topic) =>
  ['count', 'passes', 'mismatch', 'skip-count', 'spurious'].includes(topic);

export const isTable = (topic: Topic) => tableKinds.some((it) => it === topic);

export const homeIn = ({ givens, notation }: Pick<Question, 'givens' | 'notation'>) =>
  homeOf(givens.algorithm as Algorithm, notation);

/** The table of KMP's that it is about. */
export const tableOf = (question: Pick<Question, 'givens' | 'notation'>): TableKind =>
  (question.givens.algorithm && homeIn(question).fallback?.table) || 'next';

/** What its answer looks like. */
export function formOf({ topic, givens, notation }: Question) {
  if (topic === 'lps') return 'lps';
  if (isTable(topic)) return notation.base === 0 ? 'rowFromZero' : 'row';
  if (['shift-table', 'good-suffix', 'automaton'].includes(topic)) return 'entries';
  if (topic === 'mismatch') return 'pair';
  return givens.program ? 'value' : 'number';
}

/** The view that works it out, and its state. */
export function workingOf({
  topic,
  givens: { algorithm, character, year, ...givens },
  verdict,
}: Question): [view: string, state: Patch] {
  const views: Partial<Record<Topic, string>> = {
    string: 'strings',
    array: 'arrays',
    matrix: 'matrices',
    list: 'lists',
  };
  const view = views[topic];
  const ownPanel = givens.ask !== undefined && 'solver';
  if (view) return [view, { ...givens, base: topic === 'string' && 1, panels: ownPanel }];
  // S is no part of a question on the tables.
  const panels = searches(topic) ? topic === 'mismatch' && 'tables,steps' : 'tables';
  // The question's own, whatever the reader's book.
  const asked = { base: 1, convention: 'next', ...givens, panels };
  if (isAdded(algorithm as Algorithm)) {
    return ['match', { ...asked, entry: wrongEntry(verdict), algorithms: algorithm }];
  }
  const cell = wrongCell(verdict, topic, Number(givens.base));
  const rows = topic === 'slide' && !givens.convention && 'slide';
  return ['match', { ...asked, cell, rows, algorithms: searches(topic) && algorithm }];
}
