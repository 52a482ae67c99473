// A table of values, described once for the screen and for copying.
import type { Value } from '../../../parts/export/sheet.ts';

export interface GridRow {
  /** Given if its values can be selected, to see their working. */
  name?: string;
  label: Value;
  look?: 'characters';
  values: Value[];
}

export interface Grid {
  corner: string;
  columns: { key: number; head: Value }[];
  rows: GridRow[];
}

/** A row's name and a column's key. */
export interface GridCell {
  row: string;
  column: number;
}

export const isSameCell = (cell: GridCell, other: GridCell | undefined) =>
  cell.row === other?.row && cell.column === other.column;

export const sheetRows = ({ corner, columns, rows }: Grid): Value[][] => [
  [corner, ...columns.map(({ head }) => head)],
  ...rows.map(({ label, values }) => [label, ...values]),
];
