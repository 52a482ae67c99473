// The markers that the listings in core/listings/ share.

import { listingFile } from '../../platform/listings.ts';
import type { Code, Current } from '../algorithm.ts';

export const listingIn = (name: string, base: 0 | 1) => listingFile(`${name}_base${base}`);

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
