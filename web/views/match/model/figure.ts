// T under a text at one moment, and why it then slides as it does. The text is S, or T itself while
// a table is built.

import { isFurther } from '#api/match/algorithms.ts';
import type { Shift, Slide } from '#api/match/core.ts';
import type { Algorithm, TableKind } from '#api/names.ts';
import { algorithmList } from '../../../parts/algorithms/list.ts';
import type { Track } from './lookup.ts';
import type { Solution } from './solution.ts';
import { windowStart } from './window.ts';

/** Every slide of a pattern of up to 8 characters is listed whole. */
export const mostSkipped = 7;
const quotedUpTo = 12;
const columnsAhead = 3;

export const cellKinds = ['equal', 'unequal', 'known', 'untested'] as const;
export type CellKind = (typeof cellKinds)[number];
/** A cue is a character that is looked up, or that a slide lines up. */
export type Look = CellKind | 'cue';

export interface Entry {
  row: TableKind;
  j: number;
}

export interface Moment {
  algorithm: Algorithm;
  over: 'S' | 'T';
  /** The position under T's first character. */
  start: number;
  /** The equal characters, from the end that is compared first, and those that needed no test. */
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
  /** The positions of the text to draw as cues. */
  cues?: number[] | undefined;
}

/** The part of T that is in the window. */
export interface Placed {
  /** The column of the first cell, and its j. */
  at: number;
  j: number;
  cells: { character: string; kind: Look }[];
}

/** An alignment that T might move to. If it is ruled out, T[j] = t against s at i does that. */
export interface Trial extends Shift, Placed {
  pair: { i: number; s: string; j: number; t: string };
}

export interface Landing extends Placed {
  by: number;
  /** The j that is compared next, unless a hash comes first or another rule slides T further. */
  next: number | undefined;
  rule?: 'character' | 'suffix';
}

export interface Why extends Slide {
  skipped: Trial[];
  landings: Landing[];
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
  /** The name of that table, and the j that was read in it. */
  row: { name: string; read: number | undefined } | undefined;
  track?: Track | undefined;
  /** Rabin–Karp's. */
  patternHash?: number;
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

export function place(
  solution: Solution,
  { from, columns }: Pick<Figure, 'from' | 'columns'>,
  start: number,
  kindAt: (offset: number) => Look,
): Placed {
  const at = Math.min(Math.max(start - from, 0), columns);
  const hidden = Math.max(from - start, 0);
  const j = solution.facts.base + hidden;
  const cells = solution
    .patternAt(j, columns - at)
    .map((character, k) => ({ character, kind: kindAt(hidden + k) }));
  return { at, j, cells };
}

/** A character's place in the order of comparison, and the reverse. */
export const rankOf = (algorithm: Algorithm, m: number, offset: number) =>
  algorithmList[algorithm].leftward ? m - 1 - offset : offset;

export function trialOf(solution: Solution, window: Window, shift: Shift): Trial {
  const { base, m } = solution.facts;
  const start = window.start + shift.by;
  const i = start + shift.offset;
  const j = base + shift.offset;
  const [s = ''] = textOf(solution, window)(i, 1);
  const [t = ''] = solution.patternAt(j, 1);
  const kindAt = (offset: number) => {
    const before = rankOf(window.algorithm, m, shift.offset) - rankOf(window.algorithm, m, offset);
    if (before === 0) return shift.fit === 'open' ? 'untested' : 'unequal';
    return before > 0 && before <= shift.agreeing ? 'equal' : 'untested';
  };
  return { ...shift, ...place(solution, window, start, kindAt), pair: { i, s, j, t } };
}

/** Where T goes: once, or by each of Boyer–Moore's rules. */
function landingsOf(solution: Solution, window: Window, slide: Slide): Landing[] {
  const { base, m } = solution.facts;
  const { algorithm, matched, table } = window;
  const { read, last, byCharacter, bySuffix } = slide;
  const kept =
    algorithm === 'automaton' ? slide.border : table ? Math.max(matched - slide.by, 0) : 0;
  const landing = (by: number, look: Look, from: number, to: number): Landing => ({
    by,
    next:
      by === slide.by && algorithm !== 'rabin-karp' ? base + rankOf(algorithm, m, kept) : undefined,
    ...place(solution, window, window.start + by, (offset) =>
      offset >= from && offset < to ? look : 'untested',
    ),
  });
  const character = landing(byCharacter, 'cue', last, last < read ? last + 1 : last);
  const suffix = landing(bySuffix, 'cue', m - matched - bySuffix, m - bySuffix);
  if (byCharacter > 0 && bySuffix > 0) {
    return [
      { ...character, rule: 'character' },
      { ...suffix, rule: 'suffix' },
    ];
  }
  return [
    byCharacter > 0 ? character : bySuffix > 0 ? suffix : landing(slide.by, 'known', 0, kept),
  ];
}

function whyOf(solution: Solution, window: Window): Why {
  const { base } = solution.facts;
  const { algorithm, start, matched } = window;
  const slide = solution.matcher(algorithm).explainSlide(start - base, matched, mostSkipped);
  return {
    ...slide,
    skipped: slide.skipped.map((shift) => trialOf(solution, window, shift)),
    landings: landingsOf(solution, window, slide),
    quoted: matched <= quotedUpTo ? solution.patternAt(base, matched) : undefined,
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
  const { algorithm, start, matched, known, failed, slides } = moment;
  const { table, entry, written = Infinity } = moment;
  const length = moment.over === 'S' ? n : m;
  const past = overhang ? Math.max(Math.min(mostColumns - length, columnsAhead), 1) : 0;
  const extent = Math.max(length + past, Math.min(m, mostColumns));
  // What is past the end is not worth a window.
  const columns = length <= mostColumns ? extent : mostColumns;
  const first = start - base;
  const room = Math.max(columns - m, 0);
  // A further algorithm may slide T by its whole length, and Sunday reads the next character.
  const ahead = isFurther(algorithm) ? Math.max(Math.min(room - 1, m), 1) : columnsAhead;
  const last = first + m - 1 + Math.min(room, ahead);
  // Where T is too long to show whole, a slide's reason matters more than the last comparison.
  const cue = slides ? moment.cues?.at(-1) : undefined;
  const focus = cue === undefined ? first + rankOf(algorithm, m, matched) : cue - base;
  const from = base + windowStart({ first, last, focus }, columns, extent);
  const window = { ...moment, from, columns };

  const pattern = place(solution, window, start, (offset) => {
    const rank = rankOf(algorithm, m, offset);
    if (rank < matched) return rank < known ? 'known' : 'equal';
    return failed && rank === matched ? 'unequal' : 'untested';
  });
  const fallbacks = entry?.row ?? table;
  const suffixes = algorithm === 'bm' && {
    name: 'gs',
    read: slides ? base + Math.max(m - 1 - matched, 0) : undefined,
  };
  const entryAt = (offset: number) => {
    if (suffixes) return solution.matcher(algorithm).gs(offset);
    return fallbacks && base + offset <= written
      ? solution.problem.column(offset)[fallbacks]
      : undefined;
  };
  return {
    ...window,
    base,
    windowed: columns < length,
    text: textOf(solution, moment)(from, columns),
    pattern,
    entries: pattern.cells.map((_, k) => entryAt(pattern.j + k - base)),
    row: suffixes || (fallbacks && { name: fallbacks, read: entry?.j }),
    ...(algorithm === 'rabin-karp' && {
      patternHash: solution.matcher(algorithm).hashing().patternHash,
    }),
    why: slides ? whyOf(solution, window) : undefined,
  };
}
