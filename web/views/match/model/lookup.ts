// What an added algorithm looks up at a step.

import type { FurtherAlgorithm } from '#api/match/algorithms.ts';
import type { Hashing, Slide } from '#api/match/core.ts';
import type { Pass, Step } from '#api/match/types.ts';
import type { Algorithm } from '#api/names.ts';
import { unwrap } from '#api/outcome.ts';
import type { TableEntry } from '../state.ts';
import type { Solution } from './solution.ts';

const spelledTerms = 5;

export const codePointOf = (character: string) => character.codePointAt(0) ?? 0;

/** A character of S, and its value in a hash. */
export interface Valued {
  i: number;
  character: string;
  value: number;
}

export interface Roll extends Hashing {
  hash: number;
  m: number;
  /** The window's characters: of a long one, the first two and the last. */
  terms: Valued[];
  /** Unless it is the first: the window before. */
  before: { hash: number; leaving: Valued } | undefined;
}

/** What a step takes from a table or a hash. */
export interface Lookup {
  entries: TableEntry[];
  /** The positions of S that it depends on, beside the one compared. */
  cues: number[];
  /** At the end of a pass of Boyer–Moore, Horspool or Sunday, with the character looked up. */
  move?: Slide & { i: number; character: string | undefined };
  transition?: { from: number; to: number };
  roll?: Roll;
}

type Stepped = Step & { hash?: number };

function rollAt(solution: Solution, { i: start, pass }: Step, hash: number): Lookup {
  const { m } = solution.facts;
  const matcher = solution.matcher('rabin-karp');
  const valued = (i: number): Valued => {
    const character = solution.textAt(i, 1).join('');
    return { i, character, value: matcher.value(codePointOf(character)) };
  };
  const offsets = m <= spelledTerms ? Array.from({ length: m }, (_, k) => k) : [0, 1, m - 1];
  const [earlier] = pass > 0 ? unwrap(solution.trace('rabin-karp').passes(pass - 1, 1)) : [];
  const before = earlier && { hash: earlier.hash ?? 0, leaving: valued(start - 1) };
  const terms = offsets.map((offset) => valued(start + offset));
  return {
    entries: [],
    cues: before ? [start - 1, start + m - 1] : [],
    roll: { ...matcher.hashing(), hash, m, terms, before },
  };
}

function transitionAt(solution: Solution, { i, state: to = 0 }: Step): Lookup {
  const algorithm = 'automaton';
  const read = i - solution.facts.pos;
  const from = read > 0 ? (unwrap(solution.trace(algorithm).step(read - 1)).state ?? 0) : 0;
  const letter = solution.matcher(algorithm).letterOf(codePointOf(solution.textAt(i, 1).join('')));
  return {
    entries: [{ algorithm, row: String(letter), column: from }],
    cues: [],
    transition: { from, to },
  };
}

/** The row of the table that goes by character. */
export const letterRowOf = (algorithm: Algorithm) =>
  algorithm.startsWith('bm') ? 'last' : 'shift';

function moveAt(
  solution: Solution,
  algorithm: FurtherAlgorithm,
  start: number,
  matched: number,
): Lookup {
  const { m, base } = solution.facts;
  const matcher = solution.matcher(algorithm);
  const slide = matcher.explainSlide(start - base, matched, 2);
  const i = start + slide.read;
  const [character] = slide.read < 0 ? [] : solution.textAt(i, 1);
  const entries: TableEntry[] = [];
  if (character) {
    const column = matcher.letterOf(codePointOf(character));
    entries.push({ algorithm, row: letterRowOf(algorithm), column });
  }
  if (slide.bySuffix > 0)
    entries.push({ algorithm, row: 'gs', column: Math.max(m - 1 - matched, 0) });
  return { entries, cues: character ? [i] : [], move: { ...slide, i, character } };
}

/** `matched` counts the pass's equal pairs so far. */
export function lookupAt(
  solution: Solution,
  algorithm: FurtherAlgorithm,
  step: Stepped,
  { start }: Pass,
  matched: number,
): Lookup {
  if (step.hash !== undefined) return rollAt(solution, step, step.hash);
  if (algorithm === 'automaton') return transitionAt(solution, step);
  const moves = algorithm !== 'rabin-karp' && step.slide > 0;
  return moves ? moveAt(solution, algorithm, start, matched) : { entries: [], cues: [] };
}

/** A value under each character of S from `from`, as far as the run has come. */
export interface Track {
  name: 'hash' | 'state';
  values: (number | undefined)[];
}

/** The hash of the window that starts there, or the state after reading it. */
export function trackOf(
  solution: Solution,
  algorithm: Algorithm,
  from: number,
  columns: number,
  last: Step | undefined,
): Track | undefined {
  const trace = solution.trace(algorithm);
  const track = (
    name: Track['name'],
    newest: number,
    valueAt: (k: number) => number | undefined,
  ) => ({
    name,
    values: Array.from({ length: columns }, (_, column) => {
      const k = from + column - solution.facts.pos;
      return k >= 0 && k <= newest ? valueAt(k) : undefined;
    }),
  });
  if (algorithm === 'rabin-karp') {
    return track('hash', last?.pass ?? -1, (k) => unwrap(trace.passes(k, 1))[0]?.hash);
  }
  if (algorithm !== 'automaton') return undefined;
  return track(
    'state',
    last ? last.i - solution.facts.pos : -1,
    (k) => unwrap(trace.step(k)).state,
  );
}
