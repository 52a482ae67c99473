// Notation that is the same in both languages.
import type { TableKind } from '#api/names.ts';
import { Quoted } from '../../../ui/Character.tsx';
import type { Roll } from '../model/lookup.ts';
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
  // Made when needed: a page's first formatter loads locale data, which holds up its start.
  let compact: Intl.NumberFormat | undefined;
  return (value) => {
    if (Number.isInteger(value) && value < 1000) return String(value);
    compact ??= new Intl.NumberFormat(language, { notation: 'compact', useGrouping: false });
    return compact.format(value);
  };
}

/** "last[a] = 3", or with a state, "δ(2, a) = 3". */
export const letterEntry = (
  table: string,
  character: string,
  value: number | string,
  state?: number,
) => (
  <b class="formula">
    {state === undefined ? `${table}[` : `${table}(${state}, `}
    <Quoted text={character} />
    {`${state === undefined ? ']' : ')'} = ${value}`}
  </b>
);

/** Boyer–Moore's slide by the bad character, whose last position in T is `last`. */
export const characterRule = (j: number, last: number, by: number) =>
  last < j ? slideFormula(j, last, by) : result(`max(1, ${j} − ${last}) = ${by}`);

export function hashFormula({ before, terms, m, radix, modulus, highPower, hash }: Roll) {
  const end = terms.at(-1);
  const powers = terms.map(({ i, value }) => {
    const exponent = (end?.i ?? i) - i;
    return exponent > 0 ? `${value}×${radix}${exponent > 1 ? `^${exponent}` : ''}` : String(value);
  });
  if (terms.length < m) powers.splice(-1, 0, '…');
  const sum = before
    ? `${radix} × (${before.hash} − ${before.leaving.value} × ${highPower}) + ${end?.value}`
    : powers.join(' + ');
  return result(`(${sum}) mod ${modulus} = ${hash}`);
}
