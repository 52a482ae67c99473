// The one list of algorithms: the `homes` of every folder here.

import type { Algorithm } from '#api/names.ts';
import type { Notation } from '../platform/book.ts';
import type { Home, Homes } from './algorithm.ts';

const folders = import.meta.glob<Partial<Homes<Algorithm>>>('./*/index.ts', {
  import: 'homes',
  eager: true,
});

/** A test holds it to the core's list. */
export const homes: Homes<Algorithm> = Object.assign({}, ...Object.values(folders));

export const homeOf = (algorithm: Algorithm, notation: Notation): Home =>
  homes[algorithm].under?.(notation) ?? homes[algorithm];
