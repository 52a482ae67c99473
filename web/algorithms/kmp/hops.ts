// KMP's comparisons as moves to the right: of i when they are equal, of T when they are not.
import { unwrap } from '#api/outcome.ts';
import type { Solution } from '../solution.ts';

const mostColumns = 15;

export interface Hop {
  /** The comparison's number, from 1. */
  number: number;
  equal: boolean;
  from: number;
  to: number;
}

export interface Hops {
  /** The first characters of S from pos, and the hops made in them. */
  from: number;
  text: string[];
  hops: Hop[];
  /** Whether those are all of the run's. */
  whole: boolean;
}

export function hopsOf(solution: Solution): Hops {
  const { pos, base } = solution.facts;
  const trace = solution.matcher('kmp').trace();
  const text = solution.textAt(pos, mostColumns);
  const hops: Hop[] = [];
  for (let k = 0; k < trace.length(); k++) {
    const { i, j, equal, slide } = unwrap(trace.step(k));
    if (i >= pos + text.length) break;
    const from = equal ? i : i - j + base;
    hops.push({ number: k + 1, equal, from, to: from + (equal ? 1 : slide) });
  }
  return { from: pos, text, hops, whole: hops.length === trace.length() };
}
