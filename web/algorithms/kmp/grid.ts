import type { Grid } from '../../parts/table/grid.ts';
import type { Notation } from '../../platform/book.ts';
import { type ExtraRow, rowsWith } from './rows.ts';
import type { TableWords } from './table-words.tsx';
import type { TableColumn } from './tables.ts';

export function fallbackGrid(
  columns: TableColumn[],
  extra: readonly ExtraRow[],
  notation: Notation,
  words: TableWords,
): Grid {
  return {
    corner: 'j',
    columns: columns.map(({ j }) => ({ key: j, head: j })),
    rows: [
      {
        label: `${notation.T}[j]`,
        look: 'characters',
        values: columns.map(({ character }) => ({ typed: character })),
      },
      ...rowsWith(extra, notation).map(({ name, field }) => ({
        ...{ name, label: words.tables.rows[field] },
        values: columns.map((column) => column[field]),
      })),
    ],
  };
}
