// The types of bindings/match.cpp and matcher.cpp. The core's headers say what each field means.

import { checkChoice, checkInteger, checkOptions, checkString, checkWithin } from '../arguments.ts';
import type {
  Algorithm,
  BuildStepKind,
  Convention,
  Fit,
  GrowthCase,
  Stop,
  TableKind,
} from '../names.ts';
import { type Outcome, unwrap } from '../outcome.ts';
import { type Handle, type TextBuffer, type TextCore, withText } from '../text.ts';
import type { ComparedAlgorithm } from './algorithms.ts';
import type { Borders, Counts, Pass, RunOptions, Step, Tables } from './types.ts';

export interface Column {
  j: number;
  lps: number;
  lpsMinusOne: number;
  next: number;
  nextval: number;
  nextSlide: number;
  nextvalSlide: number;
  inherited: boolean;
}

export interface BuildStep {
  kind: BuildStepKind;
  i: number;
  j: number;
  nextI: number;
  nextJ: number;
  entry: number;
  inherited: boolean;
  comparisons: number;
}

export interface Shift {
  by: number;
  agreeing: number;
  fit: Fit;
  offset: number;
}

export interface Slide {
  by: number;
  read: number;
  last: number;
  byCharacter: number;
  bySuffix: number;
  border: number;
  reread: number;
  skipped: Shift[];
  afresh: boolean;
}

export type GrowthPoint = Record<
  'n' | ComparedAlgorithm | 'bfBound' | 'kmpBound' | 'bfAverage',
  number
>;

export interface Growth {
  m: number;
  points: GrowthPoint[];
}

/** A row's name, and a column from 0. */
export interface TableEntry {
  row: string;
  column: number;
}

export interface ExplainedStep extends Step {
  /** Set if the step holds this hash, of the window from i, against T's. */
  hash?: number;
  entries: TableEntry[];
  cues: number[];
  slides: boolean;
  stop: Stop | null;
  spent: number;
  afresh: boolean;
}

export type Repetition = Omit<Borders, 'lengths'>;

export type MatchCounts = Record<'overlapping' | 'apart', number>;

export interface TraceHandle extends Handle {
  length(): number;
  passCount(): number;
  passAt(position: number): number;
  step(k: number): Outcome<Step>;
  explainedStep(k: number): Outcome<ExplainedStep>;
  passes(first: number, count: number): Outcome<Pass[]>;
}

export interface ProblemHandle extends Handle {
  textLength(): number;
  patternLength(): number;
  textSlice(offset: number, count: number): Uint32Array;
  patternSlice(offset: number, count: number): Uint32Array;
  tables(): Record<keyof Tables, Int32Array>;
  column(offset: number): Column;
  borderLengths(count: number): Int32Array;
  repetition(count: number): Repetition;
  buildLength(kind: TableKind): number;
  buildStep(kind: TableKind, k: number): Outcome<BuildStep>;
  compare(): Record<ComparedAlgorithm, Counts> & { positions: Int32Array; backtracks: number };
  countMatches(): MatchCounts;
  prefixGrowth(): Growth;
  tryShift(matched: number, by: number): Shift;
}

export interface MatcherRun {
  positions: Int32Array;
  comparisons: number;
  passes: number;
  /** Its comparisons or look-ups. */
  spent: number;
  /** The same, and its hashes. */
  steps: number;
  /** These two are null for an algorithm that has no such thing. */
  lookups: number | null;
  spurious: Int32Array | null;
}

/** Each header in core/src/match/algorithms/ lists that algorithm's rows. */
export interface MatcherHandle extends Handle {
  leftward(): boolean;
  rows(): { name: string; size: number }[];
  /** Null unless it has that row and column. */
  entry(row: string, column: number): number | null;
  run(listsMatches: boolean): Outcome<MatcherRun>;
  explainSlide(start: number, matched: number, most: number): Slide;
  line(kind: GrowthCase | 'own'): number[];
  /** Requires a run that is not refused. */
  trace(hashesToo: boolean): TraceHandle;
}

export interface MatchCore extends TextCore {
  createProblem(
    text: TextBuffer,
    pattern: TextBuffer,
    base: number,
    pos: number,
    all: boolean,
    stopEarly: boolean,
    radix: number,
    modulus: number,
    overlap: boolean,
  ): Outcome<ProblemHandle>;
  createMatcher(
    problem: ProblemHandle,
    algorithm: Algorithm,
    convention: Convention,
  ): Outcome<MatcherHandle>;
  generatedGrowth(kind: GrowthCase, m: number): Growth;
  randomExample(seed: number): { text: Uint32Array; pattern: Uint32Array };
}

/** Of a radix or a modulus. */
export const hashRange = { min: 1, max: 2 ** 31 - 1 };

/** Checks the arguments and copies them into the core. The caller deletes the handle. */
export function openProblem(
  core: MatchCore,
  text: string,
  pattern: string,
  options: RunOptions,
): ProblemHandle {
  checkString('text', text);
  checkString('pattern', pattern);
  const {
    base = 1,
    pos = base,
    overlap = true,
    all = !overlap,
    stopEarly = false,
  } = checkOptions(options);
  checkChoice('base', base, [0, 1]);
  checkInteger('pos', pos);
  checkChoice('overlap', overlap, [true, false]);
  checkChoice('all', all, [true, false]);
  checkChoice('stopEarly', stopEarly, [true, false]);
  const orDefault = (name: 'radix' | 'modulus') =>
    options[name] === undefined
      ? 0
      : checkWithin(name, options[name], hashRange.min, hashRange.max);
  const [radix, modulus] = [orDefault('radix'), orDefault('modulus')];
  return withText(core, text, (s) =>
    withText(core, pattern, (t) =>
      unwrap(core.createProblem(s, t, base, pos, all, stopEarly, radix, modulus, overlap)),
    ),
  );
}
