// The textbook that a reader follows, and how it writes things.

import { type Convention, conventions } from '#api/names.ts';
import type { ParamReader, Params } from './state/params.ts';

export const bookNames = ['yan', 'zero', 'clrs', 'lps'] as const;
export type BookName = (typeof bookNames)[number];

export interface Notation {
  book: BookName;
  base: 0 | 1;
  convention: Convention;
  /** What it writes for the main string, the pattern and the partial match values. */
  S: string;
  T: string;
  lps: 'lps' | 'π';
  /** What a match is given by. A shift counts from 0 in either base. */
  reports: 'position' | 'shift' | 'index';
  /** Whether it knows next and nextval. */
  hasNext: boolean;
}

const withNext = { convention: 'next', hasNext: true, S: 'S', T: 'T', lps: 'lps' } as const;
const withLps = { convention: 'lps', hasNext: false } as const;

export const books: Record<BookName, Notation> = {
  yan: { ...withNext, book: 'yan', base: 1, reports: 'position' },
  zero: { ...withNext, book: 'zero', base: 0, reports: 'position' },
  clrs: { ...withLps, book: 'clrs', base: 1, S: 'T', T: 'P', lps: 'π', reports: 'shift' },
  lps: { ...withLps, book: 'lps', base: 0, S: 'txt', T: 'pat', lps: 'lps', reports: 'index' },
};

/** The app reports a bad one. */
export const bookOf = (params: Params) => bookNames.find((name) => name === params.book);

/** The book's, unless `base` or `convention` says otherwise. */
export function readNotation(reader: ParamReader, params: Params): Notation {
  const given = bookOf(params);
  const book = books[given ?? 'yan'];
  const convention = reader.choice('convention', conventions) ?? book.convention;
  const usualBase = !given && convention === 'lps' ? 0 : book.base;
  return {
    ...{ ...book, convention },
    base: Number(reader.choice('base', ['0', '1']) ?? usualBase) as 0 | 1,
    hasNext: book.hasNext || convention === 'next',
  };
}

export function notationOf(it: Notation): Notation {
  const { book, base, convention, S, T, lps, reports, hasNext } = it;
  return { book, base, convention, S, T, lps, reports, hasNext };
}

/** The one with the same base and table. */
export const nearestBook = ({ base, convention }: Notation) =>
  bookNames.find((it) => books[it].base === base && books[it].convention === convention) ?? 'yan';

/** The number that the book gives for a match at `position`. */
export const reported = ({ reports, base }: Notation, position: number) =>
  reports === 'shift' ? position - base : position;

/** The name of the partial match values outside a formula. */
export const lpsName = ({ lps }: Pick<Notation, 'lps'>) => (lps === 'π' ? lps : 'LPS');

/** A table's name in a formula. */
export const tableName = ({ lps }: Notation, table: string) => (table === 'lps' ? lps : table);
