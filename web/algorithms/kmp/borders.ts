// The borders and the period of T or of a prefix, cut down to what fits on the screen.

import type { Repetition } from '#api/match/core.ts';
import type { Solution } from '../solution.ts';

const mostLengths = 64;
const mostDrawn = 12;
const mostCharacters = 24;

/** Characters of T. Of a long run, only its two ends. */
export interface Excerpt {
  start: string[];
  end: string[] | undefined;
}

/** One look-up on the way down the table: the entry at j is the length of the next border. */
export interface Link {
  j: number;
  length: number;
  border: Excerpt;
}

export interface Borders extends Repetition {
  /** Of the prefix. */
  length: number;
  count: number;
  /** Longest first. In each of these lists, `null` stands for what a long one leaves out. */
  lengths: (number | null)[];
  /** The last has length 0. */
  links: (Link | null)[];
  /** The prefix, cut after each period. */
  pieces: (Excerpt | null)[];
}

/** All `count` items if they are at most `most`, or else the first three and the last two. */
function abridged<Item>(count: number, most: number, itemAt: (k: number) => Item) {
  const first = (length: number) => Array.from({ length }, (_, k) => itemAt(k));
  if (count <= most) return first(count);
  return [...first(3), null, itemAt(count - 2), itemAt(count - 1)];
}

/** Requires 1 <= length <= m. */
export function bordersOf({ problem, facts, patternAt }: Solution, length: number): Borders {
  const { base } = facts;
  const lengths = problem.borderLengths(length);
  const { period, repeats } = problem.repetition(length);

  function prefix(count: number): Excerpt {
    if (count <= mostCharacters) return { start: patternAt(base, count), end: undefined };
    const shown = mostCharacters / 4;
    return { start: patternAt(base, shown), end: patternAt(base + count - shown, shown) };
  }
  function linkAt(k: number): Link {
    const border = lengths[k] ?? 0;
    return { j: base + (lengths[k - 1] ?? length) - 1, length: border, border: prefix(border) };
  }
  const pieceAt = (k: number) => prefix(Math.min(period, length - k * period));
  return {
    ...{ length, period, repeats, count: lengths.length },
    lengths: abridged(lengths.length, mostLengths, (k) => lengths[k] ?? 0),
    links: abridged(lengths.length + 1, mostDrawn, linkAt),
    pieces: abridged(Math.ceil(length / period), mostDrawn, pieceAt),
  };
}
