// The markers that the listings in core/listings/ share.

import type { Notation } from '../../platform/book.ts';
import { listingFile } from '../../platform/listings.ts';
import type { Code, Current } from '../algorithm.ts';

/** A listing in the book's base, with its names for the strings and the partial match values. */
export function listingIn(name: string, { base, S, T, lps }: Notation): string {
  const names: Record<string, string> = { S, T, lps: lps === 'π' ? 'pi' : lps };
  const source = listingFile(`${name}_base${base}`);
  return source.replace(/\b[ST]\b|lps\b/g, (usual) => names[usual] ?? usual);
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
