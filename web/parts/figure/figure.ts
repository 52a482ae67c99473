// T under a text at one moment, and why it then slides as it does. The text is S, or T itself while
// a table is built. Nothing here knows an algorithm: each says what it adds in a `Drawing`.

import type { Shift, Slide } from '#api/match/core.ts';
import { type Notation, tableName } from '../../platform/book.ts';
import type { Phrase } from '../../platform/i18n/lang.ts';
import { windowStart } from './window.ts';

/** Every slide of a pattern of up to 8 characters is listed whole. */
export const mostSkipped = 7;
const quotedUpTo = 12;
const columnsAhead = 3;

export const cellKinds = ['equal', 'unequal', 'known', 'untested'] as const;
export type CellKind = (typeof cellKinds)[number];
/** A cue is a character that is looked up, or that a slide lines up. */
export type Look = CellKind | 'cue';

export interface Strings {
  facts: Notation & { n: number; m: number };
  /** `count` characters from position `from`, which is in that base. */
  textAt(from: number, count: number): string[];
  patternAt(from: number, count: number): string[];
}

export interface Moment {
  over: 'S' | 'T';
  /** Whether T is compared from its last character to its first. */
  leftward: boolean;
  /** The position under T's first character. */
  start: number;
  /** The equal characters, from the end that is compared first, and those that needed no test. */
  matched: number;
  known: number;
  failed: boolean;
  pointers: { i: number; j: number } | undefined;
  /** The positions of the text to draw as cues. */
  cues: number[];
}

/** A place that T may slide to. */
export interface Aim {
  by: number;
  /** T's characters from offset `from` to just before `to` have this look there. */
  marked: { look: Look; from: number; to: number };
  /** How many characters are passed over before the next comparison, if that comes next. */
  kept: number | undefined;
  /** In place of the distance alone. */
  label?: Phrase;
}

/** T slides, and its first `kept` characters need no new test. */
export const keeping = ({ by }: Slide, kept: number): Aim => ({
  ...{ by, kept },
  marked: { look: 'known', from: 0, to: kept },
});

/** What an algorithm adds to the figure of a moment. */
export interface Drawing {
  /** Where T goes: to one place, or to one for each of several rules. */
  aims(slide: Slide): Aim[];
  /** i never moves back, so the text after it is drawn as unread. */
  readsOnce?: boolean;
  /** A slide is explained by T's equal prefix and suffix, which get brackets. */
  bracketsBorder?: boolean;
  /** A table under T, and the j that was read in it. A value that is left out is drawn as "?". */
  row?: { name: string; read: number | undefined; valueAt(offset: number): number | undefined };
  /** A value under each character of S, as far as the run has come. */
  track?: { label: Phrase; valueAt(position: number): number | undefined };
  /** Stands under T while no pair is compared. */
  caption?: Phrase;
  /** Points at T in place of j. */
  pointer?: string;
}

export interface Room {
  mostColumns: number;
  /** Whether T ever reaches past the end of the text. */
  overhangs: boolean;
  /** Whether T may slide by its whole length or more, which needs columns ahead of it. */
  leaps: boolean;
}

export interface Columns {
  /** The position of the first. */
  from: number;
  columns: number;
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

export interface Landing extends Placed, Pick<Aim, 'by' | 'label'> {
  /** The j that is compared next, if that comes next. */
  next: number | undefined;
}

export interface Why extends Slide {
  skipped: Trial[];
  landings: Landing[];
  /** The matched characters, unless they are too many to quote. */
  quoted: string[] | undefined;
}

export type Letters = Record<'upper' | 'lower', string>;

export interface Figure
  extends Moment,
    Columns,
    Pick<Drawing, 'readsOnce' | 'bracketsBorder' | 'caption' | 'pointer'> {
  base: 0 | 1;
  /** What the reader's book calls the two rows. */
  letters: Letters;
  /** Whether the columns leave out some of the text. */
  windowed: boolean;
  text: string[];
  pattern: Placed;
  /** It has a value for each cell of `pattern`. */
  row: { name: string; read: number | undefined; values: (number | undefined)[] } | undefined;
  /** It has a value for each column. */
  track: { label: Phrase; values: (number | undefined)[] } | undefined;
  /** Set if T slides next. */
  why: Why | undefined;
  /** Where a wrong prediction would put T. It is safe if it passes over no possible match. */
  guessed?: Trial & { isSafe: boolean };
}

/** Whether the equal prefix and suffix need a row each: their brackets or labels would touch. */
export const bracketsTouch = (matched: number, border: number, failed: boolean) =>
  border > 0 && (!failed || matched - border < Math.max(border, 2));

const textOf = (strings: Strings, { over }: Moment) =>
  over === 'S' ? strings.textAt : strings.patternAt;

export function place(
  strings: Strings,
  { from, columns }: Columns,
  start: number,
  kindAt: (offset: number) => Look,
): Placed {
  const at = Math.min(Math.max(start - from, 0), columns);
  const hidden = Math.max(from - start, 0);
  const j = strings.facts.base + hidden;
  const cells = strings
    .patternAt(j, columns - at)
    .map((character, k) => ({ character, kind: kindAt(hidden + k) }));
  return { at, j, cells };
}

/** A character's place in the order of comparison, and the reverse. */
export const rankOf = (leftward: boolean, m: number, offset: number) =>
  leftward ? m - 1 - offset : offset;

export function trialOf(strings: Strings, window: Moment & Columns, shift: Shift): Trial {
  const { base, m } = strings.facts;
  const start = window.start + shift.by;
  const i = start + shift.offset;
  const j = base + shift.offset;
  const [s = ''] = textOf(strings, window)(i, 1);
  const [t = ''] = strings.patternAt(j, 1);
  const kindAt = (offset: number) => {
    const before = rankOf(window.leftward, m, shift.offset) - rankOf(window.leftward, m, offset);
    if (before === 0) return shift.fit === 'open' ? 'untested' : 'unequal';
    return before > 0 && before <= shift.agreeing ? 'equal' : 'untested';
  };
  return { ...shift, ...place(strings, window, start, kindAt), pair: { i, s, j, t } };
}

function whyOf(strings: Strings, window: Moment & Columns, slide: Slide, aims: Aim[]): Why {
  const { base, m } = strings.facts;
  const { leftward, start, matched } = window;
  const landingAt = ({ by, marked: { look, from, to }, kept, label }: Aim): Landing => ({
    ...{ by, label, next: kept === undefined ? undefined : base + rankOf(leftward, m, kept) },
    ...place(strings, window, start + by, (offset) =>
      offset >= from && offset < to ? look : 'untested',
    ),
  });
  return {
    ...slide,
    skipped: slide.skipped.map((shift) => trialOf(strings, window, shift)),
    landings: aims.map(landingAt),
    quoted: matched <= quotedUpTo ? strings.patternAt(base, matched) : undefined,
  };
}

function columnsFor({ facts }: Strings, moment: Moment, slides: boolean, room: Room): Columns {
  const { base, n, m } = facts;
  const { mostColumns, overhangs, leaps } = room;
  const length = moment.over === 'S' ? n : m;
  const past = overhangs ? Math.max(Math.min(mostColumns - length, columnsAhead), 1) : 0;
  const extent = Math.max(length + past, Math.min(m, mostColumns));
  // What is past the end is not worth a window.
  const columns = length <= mostColumns ? extent : mostColumns;
  const first = moment.start - base;
  const spare = Math.max(columns - m, 0);
  const ahead = leaps ? Math.max(Math.min(spare - 1, m), 1) : columnsAhead;
  const last = first + m - 1 + Math.min(spare, ahead);
  // Where T is too long to show whole, a slide's reason matters more than the last comparison.
  const cue = slides ? moment.cues.at(-1) : undefined;
  const focus = cue === undefined ? first + rankOf(moment.leftward, m, moment.matched) : cue - base;
  return { from: base + windowStart({ first, last, focus }, columns, extent), columns };
}

/** `slide` is the one that follows the moment, if one does. */
export function figureOf(
  strings: Strings,
  moment: Moment,
  slide: Slide | undefined,
  { aims, row, track, ...plain }: Drawing,
  room: Room,
): Figure {
  const { base, n, m } = strings.facts;
  const { leftward, start, matched, known, failed } = moment;
  const window = { ...moment, ...columnsFor(strings, moment, slide !== undefined, room) };
  const { from, columns } = window;
  const pattern = place(strings, window, start, (offset) => {
    const rank = rankOf(leftward, m, offset);
    if (rank < matched) return rank < known ? 'known' : 'equal';
    return failed && rank === matched ? 'unequal' : 'untested';
  });
  return {
    ...{ ...window, ...plain, base, pattern },
    letters: { upper: strings.facts[moment.over], lower: strings.facts.T },
    windowed: columns < (moment.over === 'S' ? n : m),
    text: textOf(strings, moment)(from, columns),
    row: row && {
      ...{ name: tableName(strings.facts, row.name), read: row.read },
      values: pattern.cells.map((_, k) => row.valueAt(pattern.j + k - base)),
    },
    track: track && {
      label: track.label,
      values: Array.from({ length: columns }, (_, k) => track.valueAt(from + k)),
    },
    why: slide && whyOf(strings, window, slide, aims(slide)),
  };
}
