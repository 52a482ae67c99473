// How one entry of an added algorithm's table is worked out by hand.

import type { TableEntry } from '../state.ts';
import { type Look, type Placed, place } from './figure.ts';
import { characterOf } from './further-tables.ts';
import { codePointOf } from './lookup.ts';
import type { Solution } from './solution.ts';
import { windowStart } from './window.ts';

/** T, or a start of it, and under that T moved right `by` places. */
export interface Overlay {
  from: number;
  columns: number;
  upper: Placed;
  lower: (Placed & { by: number }) | undefined;
}

/** Positions are in the search's base. No `character` means one that T lacks. */
export type Working = { entry: TableEntry; value: number; overlay?: Overlay } & (
  | { of: 'last' | 'shift'; character: string | undefined; last: number }
  | { of: 'ss' | 'gs'; j: number; matched: number }
  | { of: 'hash'; j: number; before: number; added: number }
  | {
      of: 'transition';
      character: string | undefined;
      state: number;
      /** The state whose entry it copies, unless it goes forward or stays at 0. */
      copied: number | undefined;
    }
);

type LookAt = (offset: number) => Look;

const within =
  (from: number, to: number, failing = -1): LookAt =>
  (offset) =>
    offset === failing ? 'unequal' : offset >= from && offset < to ? 'equal' : 'untested';

/** Requires an entry that the tables have. */
export function workingOf(solution: Solution, entry: TableEntry, mostColumns: number): Working {
  const { m, base } = solution.facts;
  const { algorithm, row, column } = entry;
  const matcher = solution.matcher(algorithm);

  function overlay(focus: number, upper: LookAt, by = 0, lower?: LookAt): Overlay {
    const extent = Math.max(Math.min(m + by, mostColumns), m + 1);
    const columns = Math.min(extent, mostColumns);
    const from = base + windowStart({ first: 0, last: m, focus }, columns, extent, false);
    const window = { from, columns };
    return {
      ...window,
      upper: place(solution, window, base, upper),
      lower: lower && { by, ...place(solution, window, base + by, lower) },
    };
  }

  if (row === 'last' || row === 'shift') {
    const last = matcher.last(column);
    return {
      ...{ entry, of: row, last: base + last, character: characterOf(matcher, column) },
      value: row === 'last' ? base + last : matcher.shift(column),
      overlay: overlay(last, (offset) => (offset === last ? 'cue' : 'untested')),
    };
  }
  const j = base + column;
  const matched = m - 1 - column;
  if (row === 'ss') {
    const value = matcher.ss(column);
    const lower = within(column + 1 - value, column + 1, column - value);
    return {
      entry,
      of: row,
      j,
      matched,
      value,
      overlay: overlay(m - 1, within(m - value, m), matched, lower),
    };
  }
  if (row === 'gs') {
    const value = matcher.gs(column);
    const lower = within(column + 1 - value, m - value);
    return {
      entry,
      of: row,
      j,
      matched,
      value,
      overlay: overlay(column, within(column + 1, m, column), value, lower),
    };
  }
  if (row === 'hash') {
    const before = column > 0 ? matcher.hash(column - 1) : 0;
    const added = matcher.value(codePointOf(solution.patternAt(j, 1).join('')));
    return { entry, of: row, j, before, added, value: matcher.hash(column) };
  }

  const state = column;
  const character = characterOf(matcher, Number(row));
  const value = matcher.after(state, Number(row));
  const by = state + 1 - value;
  // The upper row is what has been read: T's start, and then the character.
  const drawn = overlay(state, within(by, state), by, within(0, value));
  drawn.upper.cells.splice(j - drawn.from, m, { character: character ?? '?', kind: 'cue' });
  const copied = state > 0 && value <= state ? matcher.copied(state) : undefined;
  return { entry, of: 'transition', character, state, copied, value, overlay: drawn };
}
