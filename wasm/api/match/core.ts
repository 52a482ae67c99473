// The types of bindings/match.cpp. The core's headers say what each field means.

import { checkChoice, checkInteger, checkOptions, checkString } from '../arguments.ts';
import type { Algorithm, BuildStepKind, Fit, GrowthCase, TableKind } from '../names.ts';
import { type Outcome, unwrap } from '../outcome.ts';
import { type Handle, type TextBuffer, type TextCore, withText } from '../text.ts';
import type { Counts, MatchOptions, Pass, Step, Tables } from './types.ts';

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
}

export interface Slide {
  by: number;
  border: number;
  reread: number;
  skipped: Shift[];
}

export type GrowthPoint = Record<'n' | Algorithm | 'bfBound' | 'kmpBound' | 'bfAverage', number>;

export interface Growth {
  m: number;
  points: GrowthPoint[];
}

export interface TraceHandle extends Handle {
  length(): number;
  passCount(): number;
  passAt(position: number): number;
  step(k: number): Outcome<Step>;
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
  tryShift(matched: number, by: number): Shift;
  explainSlide(algorithm: Algorithm, matched: number, most: number): Slide;
  compare(): Record<Algorithm, Counts> & { positions: Int32Array; backtracks: number };
  prefixGrowth(): Growth;
  trace(algorithm: Algorithm): TraceHandle;
}

export interface MatchCore extends TextCore {
  createProblem(
    text: TextBuffer,
    pattern: TextBuffer,
    base: number,
    pos: number,
    all: boolean,
    stopEarly: boolean,
  ): Outcome<ProblemHandle>;
  generatedGrowth(kind: GrowthCase, m: number): Growth;
  randomExample(seed: number): { text: Uint32Array; pattern: Uint32Array };
}

/** Checks the arguments and copies them into the core. The caller deletes the handle. */
export function openProblem(
  core: MatchCore,
  text: string,
  pattern: string,
  options: MatchOptions,
): ProblemHandle {
  checkString('text', text);
  checkString('pattern', pattern);
  const { base = 1, pos = base, all = false, stopEarly = false } = checkOptions(options);
  checkChoice('base', base, [0, 1]);
  checkInteger('pos', pos);
  checkChoice('all', all, [true, false]);
  checkChoice('stopEarly', stopEarly, [true, false]);
  return withText(core, text, (s) =>
    withText(core, pattern, (t) => unwrap(core.createProblem(s, t, base, pos, all, stopEarly))),
  );
}
