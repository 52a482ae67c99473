import type { Algorithm, PassOutcome } from '../names.ts';
import type { ComparedAlgorithm } from './algorithms.ts';

export interface TableOptions {
  /** The position of the first character. Default 1. */
  base?: 0 | 1 | undefined;
}

export interface MatchOptions extends TableOptions {
  /** Where the search starts, in `base`. Default: the first character. */
  pos?: number | undefined;
  /** Find every match. Default: only if `overlap` is false. */
  all?: boolean | undefined;
  /** Whether matches may overlap. If not, the pattern starts afresh just after each. Default true. */
  overlap?: boolean | undefined;
  /** BF and KMP begin no pass where the pattern would overhang the text. */
  stopEarly?: boolean | undefined;
}

export interface RunOptions extends MatchOptions {
  /** Rabin–Karp's, from 1 to 2^31 − 1. Default: 10 if both strings are all digits, else 256. */
  radix?: number | undefined;
  /** Likewise. Default 101. */
  modulus?: number | undefined;
}

export interface Tables {
  next: number[];
  nextval: number[];
  /** The partial match values, the same in either base. */
  lps: number[];
}

export interface Borders {
  /** Of each shorter prefix that is also a suffix, longest first and without 0. */
  lengths: number[];
  /** The shortest: m less the longest border. */
  period: number;
  /** m / period if that is whole, and otherwise 1. */
  repeats: number;
}

export interface Counts {
  /** Tests of S[i] against T[j]. */
  comparisons: number;
  /** Alignments of the pattern with at least one comparison. */
  passes: number;
  /** Character tests made while building the table. 0 for BF. */
  tableComparisons: number;
}

export interface Comparison extends Record<ComparedAlgorithm, Counts> {
  positions: number[];
}

export interface Run {
  positions: number[];
  /** Tests of S[i] against T[j]. Hashes and table look-ups are none. */
  comparisons: number;
  /** Alignments of the pattern. Rabin–Karp has one for each window that it hashes. */
  passes: number;
  /** Rabin–Karp's positions at which the hashes are equal and the characters are not. */
  spurious?: number[];
  /** The automaton's table look-ups. It makes no comparisons. */
  lookups?: number;
}

/** One comparison, or one look-up of the automaton. Positions are in the trace's base. */
export interface Step {
  i: number;
  j: number;
  equal: boolean;
  /** The pass it belongs to, from 0. */
  pass: number;
  /** Where the next comparison is, or would be if the search went on. */
  nextI: number;
  nextJ: number;
  /** How far the pattern moves right before then. */
  slide: number;
  /** The table entry that KMP read after a mismatch. */
  fallback: number | null;
  /** The position of the match that this comparison completed. */
  found: number | null;
  /** The automaton's state after it. */
  state?: number;
}

/** One alignment of the pattern. */
export interface Pass {
  /** The position in the text under the pattern's first character. */
  start: number;
  /** Leading characters taken as equal without a comparison. */
  known: number;
  comparisons: number;
  /** The step, from 0, of its first comparison. */
  firstStep: number;
  /** `end`: the text ran out first. */
  outcome: PassOutcome;
  /** Rabin–Karp's hash of the window. Unless it is the pattern's, nothing is compared. */
  hash?: number;
}

export interface Trace {
  /** The number of comparisons, or of the automaton's look-ups. */
  readonly length: number;
  readonly passCount: number;
  /** Comparison `k`, from 0. */
  step(k: number): Step;
  /** Up to `count` passes, from pass `first`, which counts from 0. */
  passes(first: number, count: number): Pass[];
  /** Frees the trace's memory. Calling it again does nothing. */
  close(): void;
}

export interface MatchApi {
  /** next, nextval and the partial match values, one entry a character. O(m). */
  tables(pattern: string, options?: TableOptions): Tables;
  /** Every border, the shortest period, and how often that repeats. O(m). */
  borders(pattern: string): Borders;
  /** The matches, and the exact cost of BF and both KMPs. O(n + m). */
  compare(text: string, pattern: string, options?: MatchOptions): Comparison;
  /** The matches, and the exact cost of any one algorithm. Those beyond `compare` have limits. */
  run(text: string, pattern: string, algorithm: Algorithm, options?: RunOptions): Run;
  /** Random access to one algorithm's run, within the limits of `run`. Call `close()` when done. */
  trace(text: string, pattern: string, algorithm: Algorithm, options?: RunOptions): Trace;
}
