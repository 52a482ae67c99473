// What names a generated question, in an address, the record and a homework set.
import type { Core } from '#api/instantiate.ts';
import { type Topic, topics } from '#api/names.ts';
import { type BookName, bookNames, books } from '../platform/book.ts';
import type { ParamReader } from '../platform/state/params.ts';

/** Each asks in its own base and table, whatever the book. Its twin `book-…` asks in the book's. */
const twinned = ['next', 'nextval', 'count', 'passes', 'mismatch', 'slide', 'mixed'] as const;

export type SourceTopic = Topic | `book-${(typeof twinned)[number]}`;

export const sourceTopics: readonly SourceTopic[] = [
  ...topics,
  ...twinned.map((topic) => `book-${topic}` as const),
];

export interface Source {
  seed: number;
  topic: SourceTopic;
  level: number;
  number: number;
  /** Given if the topic follows it. */
  book?: BookName;
}

const largestSeed = 2 ** 32 - 1;

export const plainTopic = (topic: SourceTopic) => topic.replace('book-', '') as Topic;

const followsBook = (topic: SourceTopic) => /^(?:book-|matching$|lps$)/.test(topic);

export function inBook({ seed, topic, level, number }: Source, book: BookName): Source {
  return { seed, topic, level, number, ...(followsBook(topic) && { book }) };
}

export const idOf = ({ seed, topic, level, number, book }: Source) =>
  [seed, topic, level, number, ...(book ? [book] : [])].join();

export const isWithin = (value: number, min: number, max = largestSeed) =>
  Number.isInteger(value) && value >= min && value <= max;

export const isSource = (it: Source) =>
  isWithin(it.seed, 0) &&
  sourceTopics.includes(it.topic) &&
  isWithin(it.level, 1, 3) &&
  isWithin(it.number, 1) &&
  (it.book === undefined || bookNames.includes(it.book));

/** The nearest topic that suits a reader of that book. */
export function topicFor(book: BookName, topic: SourceTopic): SourceTopic {
  const plain = plainTopic(topic);
  if (book === 'yan') return plain;
  if (!books[book].hasNext) {
    if (plain === 'mixed' || plain === 'exam') return 'matching';
    if (plain.startsWith('next')) return 'lps';
  }
  const twin = twinned.find((it) => it === plain);
  return twin ? `book-${twin}` : plain;
}

export function readSource(core: Core, reader: ParamReader, book: BookName): Source {
  const topic = reader.choice('topic', sourceTopics) ?? topicFor(book, 'mixed');
  const seed = reader.integer('seed', { min: 0, max: largestSeed }) ?? 1;
  const level = reader.integer('level', { min: 1, max: 3 }) ?? 1;
  const max = topic === 'exam' ? core.roundSize(topic) : 1e9;
  const number = reader.integer('question', { min: 1, max }) ?? 1;
  return topic === 'exam'
    ? { seed: 1, topic, level: 1, number }
    : inBook({ seed, topic, level, number }, book);
}

/** The sources of the round that holds this one. */
export function roundOf(core: Core, source: Source): Source[] {
  const size = core.roundSize(plainTopic(source.topic));
  const first = source.number - ((source.number - 1) % size);
  return Array.from({ length: size }, (_, k) => ({ ...source, number: first + k }));
}

/** As the core takes it. */
export const forCore = (source: Source) =>
  [{ ...source, topic: plainTopic(source.topic) }, source.book && books[source.book]] as const;
