// Notation that is the same in both languages.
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

export const turnFormula = (table: string, { kind, j, nextI, nextJ, entry, inherited }: Turn) =>
  result(
    kind === 'unequal'
      ? `${table}[${j}] = ${nextJ}`
      : `${table}[${nextI}] = ${inherited ? `${table}[${nextJ}]` : 'j'} = ${entry}`,
  );

export const stretchOf = (string: 'S' | 'T', from: number, to: number) =>
  from === to ? `${string}[${from}]` : `${string}[${from}..${to}]`;

export function shortener(language: string): (value: number) => string {
  return new Intl.NumberFormat(language, { notation: 'compact', useGrouping: false }).format;
}
