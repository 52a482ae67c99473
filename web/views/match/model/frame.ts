// What the model is asked for, and the frame that it answers with: all that the screen shows at one
// step. A frame is plain data, and small whatever the input.

import type { AddedAlgorithm } from '#api/match/algorithms.ts';
import type { Repetition } from '#api/match/core.ts';
import type { Pass } from '#api/match/types.ts';
import type { Algorithm } from '#api/names.ts';
import type { PagedTable, Progress, Worked } from '../../../algorithms/algorithm.ts';
import type { Borders } from '../../../algorithms/kmp/borders.ts';
import type { Hops } from '../../../algorithms/kmp/hops.ts';
import type { Build, Derivation, TableColumn } from '../../../algorithms/kmp/tables.ts';
import type { AddedRun, ComparedCounts, Facts, GrowthPlot } from '../../../algorithms/solution.ts';
import type { CellKind } from '../../../parts/figure/figure.ts';
import type { GridCell } from '../../../parts/table/grid.ts';
import type { BadValue } from '../../../platform/state/params.ts';
import type { MatchState } from '../state.ts';

export interface FrameRequest extends Omit<MatchState, 'algorithms'> {
  algorithms: readonly Algorithm[];
  /** The columns that a staircase has room for, if S is too long to draw whole. */
  windowColumns: number;
  /** Those of a figure, if the lanes are drawn large. */
  figureColumns: number | undefined;
  builderColumns: number;
  chart: boolean;
}

/** The user's input is past a limit. */
export interface Refusal {
  tooLong: 'text' | 'pattern';
  limit: number;
}

/** One pass, as a row of a lane's staircase. */
export interface Row {
  /** From 1. */
  number: number;
  pass: Pass;
  /** Its comparisons so far. */
  made: number;
  /** Empty columns before the cells. */
  indent: number;
  /** `order` counts a pass's comparisons from 1, in the added algorithms. */
  cells: { character: string; kind: CellKind; current: boolean; order: number | undefined }[];
  /** The window's, once it is worked out. */
  hash: number | undefined;
}

/** One algorithm's run, and the part of it that is on screen. */
export interface Lane extends Progress {
  /** The clock at the first comparison of the next pass, and at the next end of a pass. */
  nextPassAt: number | undefined;
  nextMismatchAt: number | undefined;
  /** The position of the first column. */
  from: number;
  /** The part of S above the columns. */
  text: string[];
  rows: Row[];
  /** Rows to leave room for, so that the page does not jump while it plays. */
  height: number;
  /** The most rows that a slide adds to its figure. */
  mostRows: number;
  /** Set if its passes have hashes, which stay below this. */
  hashBound: number | undefined;
}

export interface Lanes {
  lanes: Lane[];
  columns: number;
  /** The columns are only a part of S. */
  windowed: boolean;
}

/** All of a long S at a glance. */
export interface Overview {
  /** The first match in each stretch of S that has one. */
  marks: number[];
  /** Where T is, and the matches on either side of that. */
  start: number;
  earlier: number | undefined;
  later: number | undefined;
}

export interface StepsFrame extends Lanes {
  /** The lanes asked for, of which a refused one is not in `lanes`. */
  chosen: readonly Algorithm[];
  /** The clock that the lanes share, and its end. With no step, the runs are finished. */
  step: number | undefined;
  length: number;
  overview: Overview | undefined;
  /** The clocks at the first question of `predict`, and at the first from this step on. */
  firstQuestion: number | undefined;
  nextQuestion: number | undefined;
  /** The clock at the slide that best shows why KMP may skip. */
  bestSlide: number | undefined;
}

export interface BordersFrame {
  whole: Borders;
  /** Of the prefix that ends at each of the table's columns, and of the one that is selected. */
  repetitions: Repetition[];
  prefix: Borders | undefined;
}

/** KMP's tables. A cell's column is its j. */
export interface TablesFrame {
  columns: TableColumn[];
  /** The j to keep in view. */
  focus: number;
  /** The j whose working shows the most. */
  bestColumn: number;
  lit: GridCell[];
  derivation: Derivation | undefined;
  build: Build | undefined;
  /** Nothing while they are folded. */
  borders: BordersFrame | undefined;
}

/** `summary`, `detail` and `working` have the types that the algorithm's home gives them. */
export interface AddedFrame extends AddedRun {
  algorithm: AddedAlgorithm;
  /** None if they are past a limit. */
  tables: PagedTable[];
  summary: unknown;
  /** What the step on the screen read, and its detail. */
  lit: GridCell[];
  detail: unknown;
  selected: { cell: GridCell; working: Worked } | undefined;
}

export interface ChartFrame {
  /** Those that have a line. */
  added: AddedAlgorithm[];
  growth: GrowthPlot[];
  hops: Hops;
}

export interface Frame {
  facts: Facts;
  /** The parameters that were ignored. */
  outOfRange: BadValue[];
  counts: ComparedCounts;
  tables: TablesFrame;
  added: AddedFrame[];
  steps: StepsFrame;
  chart: ChartFrame | undefined;
}

export const isOutOfRange = (frame: Frame, name: string) =>
  frame.outOfRange.some((bad) => bad.name === name);
