import type { Column } from '../../../../wasm/api/match/core.ts';
import type { ExtraRow, ValueRow } from '../state.ts';

export interface TableRow {
  field: Exclude<keyof Column, 'j' | 'inherited'>;
  /** The row whose hand method explains it. */
  explainedBy: ValueRow;
  onRequest?: ExtraRow;
}

const allRows: TableRow[] = [
  { field: 'lps', explainedBy: 'lps' },
  { field: 'lpsMinusOne', explainedBy: 'lps', onRequest: 'minus-one' },
  { field: 'next', explainedBy: 'next' },
  { field: 'nextval', explainedBy: 'nextval' },
  { field: 'nextSlide', explainedBy: 'next', onRequest: 'slide' },
  { field: 'nextvalSlide', explainedBy: 'nextval', onRequest: 'slide' },
];

export function rowsWith(extra: readonly ExtraRow[]): TableRow[] {
  return allRows.filter(({ onRequest }) => !onRequest || extra.includes(onRequest));
}
