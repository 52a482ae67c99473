import { type Algorithm, algorithms } from '../names.ts';

/** Those that `compare` and a file search count, together and in linear time. */
export const comparedAlgorithms = ['bf', 'kmp', 'nextval'] as const;
export type ComparedAlgorithm = (typeof comparedAlgorithms)[number];

/** The rest, which a reader adds to those. They are run one at a time, within limits. */
export type AddedAlgorithm = Exclude<Algorithm, ComparedAlgorithm>;

export const isAdded = (algorithm: Algorithm): algorithm is AddedAlgorithm =>
  !comparedAlgorithms.some((it) => it === algorithm);

export const addedAlgorithms = algorithms.filter(isAdded);
