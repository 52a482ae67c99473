// T over a moved copy of itself: the figure in the working of a table's entry.

import type { Phrase } from '../../platform/i18n/lang.ts';
import { type Columns, type Look, type Placed, place, type Strings } from './figure.ts';
import { windowStart } from './window.ts';

export interface Overlay extends Columns {
  /** What the reader's book calls T. */
  T: string;
  /** T, or a start of it. */
  upper: Placed;
  /** Names the upper row, if it is not T. */
  label?: Phrase;
  lower: (Placed & { by: number }) | undefined;
}

type LookAt = (offset: number) => Look;

/** Equal from offset `from` to just before `to`. */
export const within =
  (from: number, to: number, failing = -1): LookAt =>
  (offset) =>
    offset === failing ? 'unequal' : offset >= from && offset < to ? 'equal' : 'untested';

interface Rows {
  /** The offset to keep in view. */
  focus: number;
  upper: LookAt;
  lower?: { by: number; lookAt: LookAt };
}

export function overlayOf(
  strings: Strings,
  { focus, upper, lower }: Rows,
  mostColumns: number,
): Overlay {
  const { m, base, T } = strings.facts;
  const extent = Math.max(Math.min(m + (lower?.by ?? 0), mostColumns), m + 1);
  const columns = Math.min(extent, mostColumns);
  const from = base + windowStart({ first: 0, last: m, focus }, columns, extent, false);
  const window = { from, columns };
  return {
    ...{ ...window, T },
    upper: place(strings, window, base, upper),
    lower: lower && { by: lower.by, ...place(strings, window, base + lower.by, lower.lookAt) },
  };
}
