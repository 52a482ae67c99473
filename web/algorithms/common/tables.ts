// What the added algorithms' tables are made of.

import type { Value } from '../../parts/export/sheet.ts';
import type { Strings } from '../../parts/figure/figure.ts';
import { type GridRow, type Heading, pageAround } from '../../parts/table/grid.ts';
import type { Focus, PagedTable, Part } from '../algorithm.ts';

export interface RowOfValues extends Omit<GridRow<Heading>, 'values'> {
  valueAt(key: number): Value;
}

export const partOf = (of: Part['of'], focus: Focus, total: number): Part => ({
  ...{ of, total },
  shown: pageAround(focus[of], total),
});

export const tableOf = (
  part: Part,
  corner: Heading,
  headAt: (key: number) => Heading,
  rows: RowOfValues[],
): PagedTable => ({
  corner,
  parts: [part],
  columns: part.shown.map((key) => ({ key, head: headAt(key) })),
  rows: rows.map(({ valueAt, ...row }) => ({ ...row, values: part.shown.map(valueAt) })),
});

export const charactersRow = ({ facts, patternAt }: Strings, label: string): RowOfValues => ({
  ...{ label, look: 'characters' },
  valueAt: (offset) =>
    offset < facts.m ? { typed: patternAt(facts.base + offset, 1).join('') } : '—',
});

/** A table with a column for each j. */
export function tableByPosition(strings: Strings, focus: Focus, rows: RowOfValues[]): PagedTable {
  const { m, base } = strings.facts;
  const positions = partOf('column', focus, m);
  return tableOf(positions, 'j', (offset) => base + offset, [
    charactersRow(strings, `${strings.facts.T}[j]`),
    ...rows,
  ]);
}
