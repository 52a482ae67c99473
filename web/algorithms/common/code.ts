// The markers that the listings in core/listings/ share.

import type { Notation } from '../../platform/book.ts';
import { listingFile } from '../../platform/listings.ts';
import type { Code, Current } from '../algorithm.ts';
import type { Facts } from '../solution.ts';

/** A listing in the book's base, with its names for the strings and the partial match values. */
export function listingIn(name: string, { base, S, T, lps }: Notation): string {
  const names: Record<string, string> = { S, T, lps: lps === 'π' ? 'pi' : lps };
  const source = listingFile(`${name}_base${base}`);
  return source.replace(/\b[ST]\b|lps\b/g, (usual) => names[usual] ?? usual);
}

/** An algorithm's search as the book and the options have it. */
export function searchCode(
  { search, flags }: Pick<Code<unknown>, 'search' | 'flags'>,
  facts: Facts,
) {
  const { all, overlap, stopEarly, base, reports } = facts;
  return {
    source: listingIn(search, facts),
    flags: {
      ...{ ALL: all, NO_OVERLAP: !overlap, STOP_EARLY: stopEarly },
      SHIFT: reports === 'shift' && base === 1,
      ...flags,
    },
  };
}

export const testLines = ({ equal, found }: Current) => [
  ...['test', equal ? 'equal' : 'unequal'],
  ...(found === null ? [] : ['found']),
];

/** An added algorithm's listing returns a match where it finds it, and not after its loop. */
export const addedLines = (step: Current) => [
  ...testLines(step),
  ...(step.cues.length > 0 ? ['slide'] : []),
  ...(step.stop && step.found === null ? ['return'] : []),
];

export const builtBy =
  (...files: string[]): Code<unknown>['builders'] =>
  () => ({ title: { zh: '建表的代码', en: 'How its table is built' }, files });
