// The one list of algorithms: the `homes` of every folder here.

import type { Algorithm, Convention } from '#api/names.ts';
import type { Home, Homes } from './algorithm.ts';

const folders = import.meta.glob<Partial<Homes<Algorithm>>>('./*/index.ts', {
  import: 'homes',
  eager: true,
});

/** A test holds it to the core's list. */
export const homes: Homes<Algorithm> = Object.assign({}, ...Object.values(folders));

export const homeOf = (algorithm: Algorithm, convention: Convention): Home =>
  homes[algorithm].under?.[convention] ?? homes[algorithm];
