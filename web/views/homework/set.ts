// A homework set. It holds no answers: each page works them out.
import type { Core } from '#api/instantiate.ts';
import { comparedAlgorithms } from '#api/match/algorithms.ts';
import type { Unaskable } from '#api/practice/core.ts';
import { type BookName, bookNames } from '../../platform/book.ts';
import { isString } from '../../platform/stored.ts';
import {
  ask,
  type Own,
  ownTopics,
  pose,
  type Question,
  searches,
} from '../../questions/question.ts';
import { inBook, isSource, type Source } from '../../questions/source.ts';
import { checkOf, findSealed, type Sealed, seal } from './seal.ts';

export type Item = Own | Omit<Source, 'book'>;

export const markTimes = ['at-once', 'after'] as const;

export interface HomeworkSet {
  title: string;
  book: BookName;
  /** When a student sees marks and workings. */
  marks: (typeof markTimes)[number];
  questions: Item[];
}

/** Texts are in characters. */
export const limits = { questions: 50, text: 200, pattern: 50, title: 100, name: 60, answer: 300 };

export const lengthOf = (text: string) => Array.from(text).length;

export const isOwn = (item: Item): item is Own => 'ask' in item;

/** Stays the same when only the title or the time of the marks changes. */
export function setId({ book, questions }: HomeworkSet): string {
  const fields = (it: Item) =>
    isOwn(it)
      ? [it.ask, it.algorithm, it.text, it.pattern, it.stopEarly === true]
      : [it.topic, it.seed, it.level, it.number];
  return checkOf(JSON.stringify([book, ...questions.map(fields)]));
}

export const sealSet = (set: HomeworkSet) => seal('S', JSON.stringify(set));

/** With the verdict on `typed`. The item must be one that can be asked. */
export const questionIn = (core: Core, book: BookName, item: Item, typed = '') =>
  (isOwn(item) ? pose(core, item, book, typed) : ask(core, inBook(item, book), typed)) as Question;

export const questionsOf = (core: Core, { book, questions }: HomeworkSet) =>
  questions.map((item) => questionIn(core, book, item));

/** Why the question cannot be asked, if so. */
export function faultIn(
  core: Core,
  own: Own,
): Unaskable | 'long-text' | 'long-pattern' | 'short-text' | undefined {
  if (lengthOf(own.text) > limits.text) return 'long-text';
  if (lengthOf(own.pattern) > limits.pattern) return 'long-pattern';
  if (searches(own.ask) && lengthOf(own.text) < lengthOf(own.pattern)) return 'short-text';
  const posed = pose(core, own, 'yan');
  return typeof posed === 'string' ? posed : undefined;
}

function setIn(core: Core, content: string): HomeworkSet | undefined {
  const isItem = (it: Item) =>
    isOwn(it)
      ? ownTopics.includes(it.ask) &&
        comparedAlgorithms.includes(it.algorithm) &&
        [it.text, it.pattern].every(isString) &&
        !faultIn(core, it)
      : isSource(it);
  try {
    const set: HomeworkSet = JSON.parse(content);
    const fits =
      isString(set.title) &&
      bookNames.includes(set.book) &&
      markTimes.includes(set.marks) &&
      set.questions.length <= limits.questions &&
      set.questions.every(isItem);
    return fits ? set : undefined;
  } catch {
    return undefined;
  }
}

export interface Opened {
  /** As an address holds it. */
  word: string;
  set: HomeworkSet;
}

export type SetFault = 'none' | 'damaged' | 'newer';

function opened(core: Core, sealed: Sealed): Opened | SetFault {
  if ('fault' in sealed) return sealed.fault;
  const set = setIn(core, sealed.content);
  return set ? { word: sealed.word, set } : 'damaged';
}

export const setsIn = (core: Core, text: string) =>
  findSealed(text).flatMap((it) => (it.kind === 'S' ? opened(core, it) : []));

/** The first whole set in a link, a saved file or any other text. */
export function openSet(core: Core, text: string): Opened | SetFault {
  const all = setsIn(core, text);
  return all.find((it) => typeof it === 'object') ?? all[0] ?? 'none';
}
