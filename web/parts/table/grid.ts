// A table of values, described once for the screen and for copying.

import type { Lang, Phrase } from '../../platform/i18n/lang.ts';
import { pageAt } from '../../ui/Pager.tsx';
import type { Value } from '../export/sheet.ts';

export interface GridRow<Label = Value> {
  /** Given if its values can be selected, to see their working. */
  name?: string;
  label: Label;
  look?: 'characters';
  values: Value[];
}

export interface Grid<Label = Value> {
  corner: Label;
  columns: { key: number; head: Label }[];
  rows: GridRow<Label>[];
}

/** A heading as a model gives it, which does not know the reader's language. */
export type Heading = Value | Phrase;

export function translated({ corner, columns, rows }: Grid<Heading>, lang: Lang): Grid {
  const worded = (it: Heading) => (typeof it === 'object' && !('typed' in it) ? it[lang] : it);
  return {
    corner: worded(corner),
    columns: columns.map((column) => ({ ...column, head: worded(column.head) })),
    rows: rows.map((row) => ({ ...row, label: worded(row.label) })),
  };
}

/** A table of up to this many columns is shown whole, and a longer one a page at a time. */
export const mostWholeColumns = 64;
export const pageColumns = 20;

/** The offsets to show of `total` columns: all of a few, or the page that has `offset`. */
export const pageAround = (offset: number, total: number) =>
  pageAt(offset, total, total > mostWholeColumns ? pageColumns : mostWholeColumns).rows;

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
