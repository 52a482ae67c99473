import { type Algorithm, algorithms } from '../names.ts';

/** Those that `compare` and a file search count, together and in linear time. */
export const comparedAlgorithms = ['bf', 'kmp', 'nextval'] as const;
export type ComparedAlgorithm = (typeof comparedAlgorithms)[number];

/** The rest are run one at a time, within limits. */
export type FurtherAlgorithm = Exclude<Algorithm, ComparedAlgorithm>;

export const isFurther = (algorithm: Algorithm): algorithm is FurtherAlgorithm =>
  !comparedAlgorithms.some((it) => it === algorithm);

export const furtherAlgorithms = algorithms.filter(isFurther);
