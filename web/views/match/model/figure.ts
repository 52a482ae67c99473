// T under a text at one moment, and why it then slides as it does. The text is S, or T itself while
// a table is built.

import type { Shift, Slide } from '#api/match/core.ts';
import type { Algorithm, TableKind } from '#api/names.ts';
import type { Solution } from './solution.ts';
import { windowStart } from './window.ts';

/** Every slide of a pattern of up to 8 characters is listed whole. */
export const mostSkipped = 7;
const quotedUpTo = 12;
const columnsAhead = 3;

export const cellKinds = ['equal', 'unequal', 'known', 'untested'] as const;
export type CellKind = (typeof cellKinds)[number];

export interface Entry {
  row: TableKind;
  j: number;
}

export interface Moment {
  algorithm: Algorithm;
  over: 'S' | 'T';
  /** The position under T's first character. */
  start: number;
  /** T's leading characters that are equal, and those of them that needed no comparison. */
  matched: number;
  known: number;
  failed: boolean;
  /** Whether T slides next. */
  slides: boolean;
  pointers: { i: number; j: number } | undefined;
  table: TableKind | undefined;
  /** The last j whose entry is written. */
  written?: number;
  entry: Entry | undefined;
}

/** The part of T that is in the window. */
export interface Placed {
  /** The column of the first cell, and its j. */
  at: number;
  j: number;
  cells: { character: string; kind: CellKind }[];
}

/** An alignment that T might move to. If it is ruled out, T[j] = t against s at i does that. */
export interface Trial extends Shift, Placed {
  pair: { i: number; s: string; j: number; t: string };
}

export interface Why extends Slide {
  skipped: Trial[];
  landing: Trial;
  /** The matched characters, unless they are too many to quote. */
  quoted: string[] | undefined;
}

export interface Figure extends Moment {
  base: 0 | 1;
  /** The position of the first column. */
  from: number;
  columns: number;
  /** Whether the columns leave out some of the text. */
  windowed: boolean;
  text: string[];
  pattern: Placed;
  /** The table's entry under each cell of `pattern`, where it may be seen. */
  entries: (number | undefined)[];
  why: Why | undefined;
  /** Where a wrong prediction would put T. */
  guessed?: Trial;
}

/** Whether the equal prefix and suffix need a row each: their brackets or labels would touch. */
export const bracketsTouch = (matched: number, border: number, failed: boolean) =>
  border > 0 && (!failed || matched - border < Math.max(border, 2));

type Window = Moment & Pick<Figure, 'from' | 'columns'>;

const textOf = (solution: Solution, { over }: Moment) =>
  over === 'S' ? solution.textAt : solution.patternAt;

function place(
  solution: Solution,
  { from, columns }: Window,
  start: number,
  kindAt: (offset: number) => CellKind,
): Placed {
  const at = Math.min(Math.max(start - from, 0), columns);
  const hidden = Math.max(from - start, 0);
  const j = solution.facts.base + hidden;
  const cells = solution
    .patternAt(j, columns - at)
    .map((character, k) => ({ character, kind: kindAt(hidden + k) }));
  return { at, j, cells };
}

/** Its cells are of the kind `fitting` as far as they fit, and then `failing`. */
export function trialOf(
  solution: Solution,
  window: Window,
  shift: Shift,
  fitting: CellKind = 'equal',
  failing: CellKind = shift.fit === 'open' ? 'untested' : 'unequal',
): Trial {
  const start = window.start + shift.by;
  const i = start + shift.agreeing;
  const j = solution.facts.base + shift.agreeing;
  const [s = ''] = textOf(solution, window)(i, 1);
  const [t = ''] = solution.patternAt(j, 1);
  const kindAt = (offset: number) =>
    offset < shift.agreeing ? fitting : offset === shift.agreeing ? failing : 'untested';
  return { ...shift, ...place(solution, window, start, kindAt), pair: { i, s, j, t } };
}

function whyOf(solution: Solution, window: Window): Why {
  const { algorithm, matched, table } = window;
  const slide = solution.problem.explainSlide(algorithm, matched, mostSkipped);
  const kept = table ? Math.max(matched - slide.by, 0) : 0;
  return {
    ...slide,
    skipped: slide.skipped.map((shift) => trialOf(solution, window, shift)),
    landing: trialOf(solution, window, { by: slide.by, agreeing: kept, fit: 'open' }, 'known'),
    quoted: matched <= quotedUpTo ? solution.patternAt(solution.facts.base, matched) : undefined,
  };
}

/** `overhang` is whether T ever reaches past the end of the text. */
export function figureOf(
  solution: Solution,
  moment: Moment,
  mostColumns: number,
  overhang: boolean,
): Figure {
  const { base, n, m } = solution.facts;
  const { start, matched, known, failed, table, entry, written = Infinity } = moment;
  const length = moment.over === 'S' ? n : m;
  const past = overhang ? Math.max(Math.min(mostColumns - length, columnsAhead), 1) : 0;
  const extent = Math.max(length + past, Math.min(m, mostColumns));
  // What is past the end is not worth a window.
  const columns = length <= mostColumns ? extent : mostColumns;
  const first = start - base;
  const last = first + m - 1 + Math.max(Math.min(columns - m, columnsAhead), 0);
  const from = base + windowStart({ first, last, focus: first + matched }, columns, extent);
  const window = { ...moment, from, columns };

  const pattern = place(solution, window, start, (offset) => {
    if (offset < matched) return offset < known ? 'known' : 'equal';
    return failed && offset === matched ? 'unequal' : 'untested';
  });
  const row = entry?.row ?? table;
  return {
    ...window,
    base,
    windowed: columns < length,
    text: textOf(solution, moment)(from, columns),
    pattern,
    entries: pattern.cells.map((_, k) =>
      row && pattern.j + k <= written
        ? solution.problem.column(pattern.j + k - base)[row]
        : undefined,
    ),
    why: moment.slides ? whyOf(solution, window) : undefined,
  };
}
