// The hashes that the core works out, with the numbers that they are made of.

import type { ExplainedStep } from '#api/match/core.ts';
import { passOf } from '../passes.ts';
import type { Matcher } from '../solution.ts';

const spelledTerms = 5;

export type Row = 'value' | 'text-value' | 'hash' | 'radix' | 'modulus' | 'high-power' | 'digits';

export interface Hashing {
  radix: number;
  modulus: number;
  /** The weight of a window's first character. */
  highPower: number;
  /** Whether a character counts as its digit, and not as its code point. */
  digits: boolean;
  patternHash: number;
}

export const hashingOf = ({ entry, facts }: Matcher<Row>): Hashing => ({
  radix: entry('radix', 0),
  modulus: entry('modulus', 0),
  highPower: entry('high-power', 0),
  digits: entry('digits', 0) === 1,
  patternHash: entry('hash', facts.m - 1),
});

/** A character of S, and its value in a hash. */
export interface Valued {
  i: number;
  character: string;
  value: number;
}

/** How the hash of one window comes about. */
export interface Roll extends Hashing {
  hash: number;
  m: number;
  /** The window's characters: of a long one, the first two and the last. */
  terms: Valued[];
  /** The window before, if it is rolled from that. */
  before: { hash: number; leaving: Valued } | undefined;
}

/** Nothing unless the window at `position` is hashed by pass `lastPass`. */
export function hashAt(matcher: Matcher<Row>, position: number, lastPass: number) {
  const number = matcher.trace().passAt(position);
  const pass = passOf(matcher.trace(), number);
  return pass?.start === position && number <= lastPass ? pass.hash : undefined;
}

/** Nothing if the step is a comparison. */
export function rollOf(
  matcher: Matcher<Row>,
  { i: start, pass, hash, cues }: ExplainedStep,
): Roll | undefined {
  if (hash === undefined) return undefined;
  const { m, base } = matcher.facts;
  const valued = (i: number): Valued => ({
    ...{ i, character: matcher.textAt(i, 1).join('') },
    value: matcher.entry('text-value', i - base),
  });
  const offsets = m <= spelledTerms ? Array.from({ length: m }, (_, k) => k) : [0, 1, m - 1];
  return {
    ...{ ...hashingOf(matcher), hash, m },
    terms: offsets.map((offset) => valued(start + offset)),
    before:
      cues.length > 0
        ? { hash: hashAt(matcher, start - 1, pass) ?? 0, leaving: valued(start - 1) }
        : undefined,
  };
}
