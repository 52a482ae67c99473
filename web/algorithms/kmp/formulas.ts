// KMP's notation, which is the same in both languages.

import type { Column } from '#api/match/core.ts';
import type { TableKind } from '#api/names.ts';
import { result } from '../../parts/figure/notation.tsx';
import type { Notation } from '../../platform/book.ts';
import type { Turn } from './tables.ts';

export const nextFormula = ({ j, next }: Column, border: number, base: number) =>
  result(`next[${j}] = ${base === 1 ? `${border} + 1 = ` : ''}${next}`);

export const nextvalFormula = ({ j, next, nextval, inherited }: Column) =>
  result(`nextval[${j}] = ${inherited ? `nextval[${next}]` : `next[${j}]`} = ${nextval}`);

/** Where j falls back to from `j`. lps holds lengths, which are positions only from 0. */
export const entryFormula = (table: TableKind, j: number, to: number, { base, lps }: Notation) =>
  table === 'lps'
    ? `${lps}[${j - 1}]${base === 1 ? ' + 1' : ''} = ${to}`
    : `${table}[${j}] = ${to}`;

export function turnFormula(table: TableKind, turn: Turn, notation: Notation) {
  const { kind, i, j, nextI, nextJ, entry, inherited } = turn;
  if (kind === 'unequal') return result(entryFormula(table, j, nextJ, notation));
  if (table === 'lps') return result(`${notation.lps}[${i}] = ${entry}`);
  return result(`${table}[${nextI}] = ${inherited ? `${table}[${nextJ}]` : 'j'} = ${entry}`);
}

/** The pointers and the first entry, as a table's loop starts. */
export const startOf = (table: TableKind, { base, lps }: Notation) =>
  table === 'lps'
    ? { i: base + 1, j: base, first: result(`${lps}[${base}] = 0`) }
    : { i: base, j: base - 1, first: result(`${table}[${base}] = ${base - 1}`) };
