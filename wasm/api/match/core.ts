// The types of bindings/match.cpp and matcher.cpp. The core's headers say what each field means.

import { checkChoice, checkInteger, checkOptions, checkString, checkWithin } from '../arguments.ts';
import type { Algorithm, BuildStepKind, Fit, GrowthCase, TableKind } from '../names.ts';
import { type Outcome, unwrap } from '../outcome.ts';
import { type Handle, type TextBuffer, type TextCore, withText } from '../text.ts';
import type { ComparedAlgorithm } from './algorithms.ts';
import type { Counts, Pass, RunOptions, Step, Tables } from './types.ts';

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
}

export type GrowthPoint = Record<
  'n' | ComparedAlgorithm | 'bfBound' | 'kmpBound' | 'bfAverage',
  number
>;

export interface Growth {
  m: number;
  points: GrowthPoint[];
}

export interface TraceHandle extends Handle {
  length(): number;
  passCount(): number;
  passAt(position: number): number;
  step(k: number): Outcome<Step & { hash?: number }>;
  passes(first: number, count: number): Outcome<Pass[]>;
}

export interface ProblemHandle extends Handle {
  textLength(): number;
  patternLength(): number;
  textSlice(offset: number, count: number): Uint32Array;
  patternSlice(offset: number, count: number): Uint32Array;
  tables(): Record<keyof Tables, Int32Array>;
  column(offset: number): Column;
  buildLength(kind: TableKind): number;
  buildStep(kind: TableKind, k: number): Outcome<BuildStep>;
  compare(): Record<ComparedAlgorithm, Counts> & { positions: Int32Array; backtracks: number };
  prefixGrowth(): Growth;
  trace(algorithm: Algorithm, hashesToo: boolean): TraceHandle;
}

export interface Hashing {
  digits: boolean;
  radix: number;
  modulus: number;
  highPower: number;
  patternHash: number;
}

/** Offsets, states and letters count from 0. Each table may be read only for its own algorithms. */
export interface MatcherHandle extends Handle {
  run(
    listsMatches: boolean,
  ): Outcome<
    Record<'positions' | 'spurious', Int32Array> &
      Record<'comparisons' | 'passes' | 'lookups', number>
  >;
  tryShift(matched: number, by: number): Shift;
  explainSlide(start: number, matched: number, most: number): Slide;
  line(kind: GrowthCase | 'own'): number[];
  hashing(): Hashing;
  letterCount(): number;
  letterCode(letter: number): number;
  letterOf(codePoint: number): number;
  last(letter: number): number;
  shift(letter: number): number;
  ss(offset: number): number;
  gs(offset: number): number;
  value(codePoint: number): number;
  hash(offset: number): number;
  copied(state: number): number;
  after(state: number, letter: number): number;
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
  ): Outcome<ProblemHandle>;
  createMatcher(problem: ProblemHandle, algorithm: Algorithm): Outcome<MatcherHandle>;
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
  const { base = 1, pos = base, all = false, stopEarly = false } = checkOptions(options);
  checkChoice('base', base, [0, 1]);
  checkInteger('pos', pos);
  checkChoice('all', all, [true, false]);
  checkChoice('stopEarly', stopEarly, [true, false]);
  const orDefault = (name: 'radix' | 'modulus') =>
    options[name] === undefined
      ? 0
      : checkWithin(name, options[name], hashRange.min, hashRange.max);
  const [radix, modulus] = [orDefault('radix'), orDefault('modulus')];
  return withText(core, text, (s) =>
    withText(core, pattern, (t) =>
      unwrap(core.createProblem(s, t, base, pos, all, stopEarly, radix, modulus)),
    ),
  );
}
