// Notation that is the same in both languages.
import type { TableKind } from '#api/names.ts';
import { Quoted } from '../../../ui/Character.tsx';
import type { Build, TableColumn } from '../model/tables.ts';

export type Turn = NonNullable<Build['turn']>;

/** "S[4] = b". */
export const at = (string: 'S' | 'T', position: number, character: string) => (
  <span class="formula">
    {`${string}[${position}] = `}
    <Quoted text={character} />
  </span>
);

/** Kept on one line unless it is too long for a phone. */
export const result = (formula: string) => (
  <b class={formula.length <= 28 ? 'formula' : undefined}>{formula}</b>
);

export const nextFormula = ({ j, next }: TableColumn, border: number, base: number) =>
  result(`next[${j}] = ${base === 1 ? `${border} + 1 = ` : ''}${next}`);

export const nextvalFormula = ({ j, next, nextval, inherited }: TableColumn) =>
  result(`nextval[${j}] = ${inherited ? `nextval[${next}]` : `next[${j}]`} = ${nextval}`);

export const slideFormula = (j: number, entry: number, slide: number) =>
  result(`${j} − ${entry < 0 ? `(${entry})` : entry} = ${slide}`);

/** Where j falls back to from `j`. lps holds lengths, which are positions only from 0. */
export const entryFormula = (table: TableKind, j: number, to: number, base: number) =>
  table === 'lps' ? `lps[${j - 1}]${base === 1 ? ' + 1' : ''} = ${to}` : `${table}[${j}] = ${to}`;

export function turnFormula(table: TableKind, turn: Turn, base: number) {
  const { kind, i, j, nextI, nextJ, entry, inherited } = turn;
  if (kind === 'unequal') return result(entryFormula(table, j, nextJ, base));
  if (table === 'lps') return result(`lps[${i}] = ${entry}`);
  return result(`${table}[${nextI}] = ${inherited ? `${table}[${nextJ}]` : 'j'} = ${entry}`);
}

/** The pointers and the first entry, as a table's loop starts. */
export const startOf = (table: TableKind, base: number) =>
  table === 'lps'
    ? { i: base + 1, j: base, first: result(`lps[${base}] = 0`) }
    : { i: base, j: base - 1, first: result(`${table}[${base}] = ${base - 1}`) };

export const stretchOf = (string: 'S' | 'T', from: number, to: number) =>
  from === to ? `${string}[${from}]` : `${string}[${from}..${to}]`;

export function shortener(language: string): (value: number) => string {
  return new Intl.NumberFormat(language, { notation: 'compact', useGrouping: false }).format;
}
