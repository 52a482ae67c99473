import type { LineKind, Topic } from '#api/names.ts';

/** What a practice question states, by the names of the address's parameters. */
export type Givens = Record<string, string>;

/** A family's share of the practice view's words. */
export interface PracticeWords {
  topics: Partial<Record<Topic, string>>;
  prompts: Partial<Record<Topic, (givens: Givens) => string>>;
  /** Of the lines of a question's working. */
  labels: Partial<Record<LineKind, (givens: Givens) => string>>;
  /** To review after a round. */
  rules: Partial<Record<Topic, string>>;
}
