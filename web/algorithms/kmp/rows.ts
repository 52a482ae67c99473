import type { Column } from '#api/match/core.ts';
import { type TableKind, tableKinds } from '#api/names.ts';
import type { Notation } from '../../platform/book.ts';

export const extraRows = ['slide', 'minus-one'] as const;
export type ExtraRow = (typeof extraRows)[number];

export interface TableRow {
  /** As the `cell` parameter spells it. */
  name: string;
  field: Exclude<keyof Column, 'j' | 'inherited'>;
  /** The row that it is worked out from, or itself. */
  source: TableKind;
  onRequest?: ExtraRow;
}

export interface Cell {
  row: TableRow;
  j: number;
}

export const tableRows: TableRow[] = [
  { name: 'lps', field: 'lps', source: 'lps' },
  { name: 'lps-minus-one', field: 'lpsMinusOne', source: 'lps', onRequest: 'minus-one' },
  { name: 'next', field: 'next', source: 'next' },
  { name: 'nextval', field: 'nextval', source: 'nextval' },
  { name: 'next-slide', field: 'nextSlide', source: 'next', onRequest: 'slide' },
  { name: 'nextval-slide', field: 'nextvalSlide', source: 'nextval', onRequest: 'slide' },
];

const rowsIn = ({ hasNext }: Notation) =>
  tableRows.filter((row) => hasNext || row.source === 'lps');

export const rowsWith = (extra: readonly ExtraRow[], notation: Notation) =>
  rowsIn(notation).filter(({ onRequest }) => !onRequest || extra.includes(onRequest));

export const extraRowsIn = (notation: Notation) =>
  extraRows.filter((extra) => rowsIn(notation).some((row) => row.onRequest === extra));

export const tablesIn = (notation: Notation) =>
  tableKinds.filter((kind) => rowsIn(notation).some((row) => row.source === kind));
