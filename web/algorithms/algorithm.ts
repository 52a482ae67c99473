// The contract: all that the page knows of one algorithm, which is called its home.
//
// A member that takes a `Matcher` asks the core, and may run in a worker, so it returns plain data.
// The others word and draw that data. Each algorithm chooses the types of its own:
// - `Row`: the names of its tables' rows in the core.
// - `Detail`: what it needs to word one step.
// - `Working`: how one entry of its tables is worked out by hand.
// - `Summary`: what else its card shows.

import type { ComponentChildren } from 'preact';
import type { AddedAlgorithm } from '#api/match/algorithms.ts';
import type { ExplainedStep } from '#api/match/core.ts';
import type { Pass } from '#api/match/types.ts';
import type { Algorithm, TableKind } from '#api/names.ts';
import type { Value } from '../parts/export/sheet.ts';
import type { Drawing, Figure, Moment } from '../parts/figure/figure.ts';
import type { Move } from '../parts/figure/Moves.tsx';
import type { Overlay } from '../parts/figure/overlay.ts';
import type { Grid, GridCell, Heading } from '../parts/table/grid.ts';
import type { Notation } from '../platform/book.ts';
import type { Theme } from '../platform/host.ts';
import type { Lang, Phrase } from '../platform/i18n/lang.ts';
import {
  integerOf,
  type ParamReader,
  type Params,
  type Range,
  type RangeCheck,
  type Update,
} from '../platform/state/params.ts';
import type { AddedCounts, Facts, Matcher, Solution } from './solution.ts';

export interface Appearance {
  /** An embed's host can set `--chuan-<algorithm>` in its place. */
  colour: Record<Theme, string>;
  /** Its mark in the chart, as a path from the point. Hollow, so that all show where they coincide. */
  marker: string;
  /** For a column's heading. */
  shortName: string;
  /** For a button on a phone. */
  tab: string;
  /** Whether its figure marks cues, which the legend then explains. */
  hasCues: boolean;
}

export interface Names {
  name: string;
  /** Begins a practice question. */
  method: string;
  /** What a reader's answer may be of. */
  count: string;
}

/** What its cost is counted in, and how that is worded. */
export interface Measure {
  /** Whether each of its steps is one comparison. */
  stepsCompare: boolean;
  words: Record<
    Lang,
    {
      /** In a picture's heading. */
      progress(spent: number, total: number): string;
      /** After the number on its bar. */
      afterCount(counts: { spent: number; passes: number }): string;
      /** Under "Comparisons" and "Passes" in a copied table. */
      cells(counts: { spent: number; passes: number }): [Value, Value];
      /** After its name in the chart's legend. */
      inChart: string;
      /** Why it was not run. */
      pastLimit(max: number): string;
    }
  >;
}

/** A step, with the two characters at its pointers. */
export interface Current<Detail = unknown> extends ExplainedStep {
  s: string;
  t: string;
  detail: Detail;
}

/** Where the reader says that j goes, or that they want to be shown. */
export type Guess = number | 'show';

export const readGuess = (reader: ParamReader) =>
  reader.parse<Guess>('guess', 'integer', (it) => (it === 'show' ? it : integerOf(it)));

export interface Prediction {
  /** The values that j may be guessed to take. */
  choices: Range;
  guess: number | undefined;
  stage: 'asked' | 'wrong' | 'right' | 'shown';
  /** Where j really goes. */
  right: number;
}

export const isOpen = (prediction: Prediction | undefined) =>
  prediction?.stage === 'asked' || prediction?.stage === 'wrong';

/** How far one algorithm's run has come. */
export interface Progress<Detail = unknown> {
  algorithm: Algorithm;
  leftward: boolean;
  /** Its steps, in all and so far. */
  length: number;
  made: number;
  /** Its comparisons or look-ups, in all and so far. */
  total: number;
  spent: number;
  passCount: number;
  /** The step just made, unless the run has yet to start or has ended before. */
  current: Current<Detail> | undefined;
  figure: Figure | undefined;
  prediction?: Prediction;
}

export interface Telling {
  facts: Facts;
  lang: Lang;
}

export interface Narration<Detail> {
  opening(progress: Progress, telling: Telling): ComponentChildren;
  /** What happens, and no more. */
  step(current: Current<Detail>, progress: Progress, telling: Telling): ComponentChildren;
  /** In place of `step` and `reasons`, at a match that no other may overlap. */
  afresh(current: Current<Detail>, progress: Progress, telling: Telling): ComponentChildren;
  /** Why that is right, in the terms of the figure. Nothing if the step needs no reason. */
  reasons(current: Current<Detail>, progress: Progress, telling: Telling): ComponentChildren;
  /** `terms` are the comparisons of each pass, if they are few. */
  closing(progress: Progress, telling: Telling, terms: number[]): ComponentChildren;
  /** What the step changes, to list under its sentence. */
  moves(current: Current<Detail>): [Move, Move] | undefined;
}

/** Files are in core/listings/, and are named without their base. */
export interface Code<Detail> {
  search: string;
  flags?: Record<string, boolean>;
  /** The markers of the lines that a step runs. */
  linesRun(current: Current<Detail>, facts: Facts): string[];
  /** What builds its tables, if that is worth showing beside the search. */
  builders(facts: Facts): { title: Phrase; files: string[] } | undefined;
}

export interface Home<Row extends string = string, Detail = unknown> {
  appearance: Appearance;
  words: Record<Lang, Names>;
  measure: Measure;
  code: Code<Detail>;
  narration: Narration<Detail>;
  /** `matched` counts the pass's equal pairs so far. */
  detailOf(matcher: Matcher<Row>, step: ExplainedStep, pass: Pass, matched: number): Detail;
  /** `last` is the newest step, which is `current` too unless the run ended earlier. */
  drawingOf(
    matcher: Matcher<Row>,
    moment: Moment,
    steps: Record<'current' | 'last', ExplainedStep | undefined>,
  ): Drawing;
  /** The most rows that a slide adds to its figure, so that the figure's height can hold. */
  mostRows(matcher: Matcher<Row>): number;

  /** Given if j falls back by one of KMP's tables. The reader may then predict where to. */
  fallback?: {
    table: TableKind;
    /** The figure without what would give the answer away, and the question if there is one. */
    predict(
      solution: Solution,
      figure: Figure,
      guess: Guess | undefined,
      ranges: RangeCheck,
    ): Pick<Progress, 'figure' | 'prediction'>;
  };
  /** Given if its passes have hashes, which then get a column. */
  hashes?: {
    bound(matcher: Matcher<Row>): number;
    heading: Phrase;
    /** Follows a pass's name or count. */
    note(hash: number): Phrase;
  };
  /** Given if its home differs from book to book. */
  under?(notation: Notation): Home<Row, Detail>;
}

export interface Example {
  text: string;
  pattern: string;
  options?: {
    base?: 0;
    all?: true;
    rows?: 'slide';
    step?: number;
    convention?: 'next';
    modulus?: number;
  };
  /** Given if it is about these algorithms. */
  lanes?: Algorithm[];
  /** Its name, and what to look for, in no book's letters. The answer always comes from the core. */
  words: Record<Lang, [name: string, hint?: string]>;
}

/** A letter's number and a column, both from 0, that a long table keeps in view. */
export interface Focus {
  letter: number;
  column: number;
}

/** Some of a table's letters, or of its columns. */
export interface Part {
  of: keyof Focus;
  shown: number[];
  total: number;
}

export interface PagedTable extends Grid<Heading> {
  parts: Part[];
}

export interface Worked {
  overlay?: Overlay;
  /** The entry that it is worked out from, to light in the table. */
  source?: GridCell;
}

export interface CardProps<Detail, Working, Summary> extends Telling {
  summary: Summary;
  counts: AddedCounts | undefined;
  /** Of the selected entry. */
  working: Working | undefined;
  /** Of the step on the screen. */
  detail: Detail | undefined;
  /** The reader is checking an answer, which nothing may give away. */
  covered: boolean;
}

/** The card of an added algorithm's tables. */
export interface TablesCard<Row extends string, Detail, Working, Summary> {
  tablesOf(matcher: Matcher<Row>, focus: Focus): PagedTable[];
  /** What must be in view to see a cell. */
  focusOn(cell: GridCell): Partial<Focus>;
  /** Requires a cell that the tables have. */
  workingOf(matcher: Matcher<Row>, cell: GridCell, mostColumns: number): Working & Worked;
  summaryOf(matcher: Matcher<Row>): Summary;
  /** What its tables say. */
  meaning(props: CardProps<Detail, Working, Summary>): string;
  worded(working: Working, props: CardProps<Detail, Working, Summary>): ComponentChildren;

  /** Given if each step is a look-up in its table, which its lane then shows too. */
  standsInLane?: true;
  /** Given if the reader can set something that changes its run. */
  settings?: {
    /** It reports their bad values itself. */
    params: readonly string[];
    /** For a picture's heading. */
    brief(summary: Summary): string;
    controls(summary: Summary, telling: Telling, params: Params, update: Update): ComponentChildren;
  };
  /** These stand in the card's head, before its `meaning`, and after that. */
  actions?(props: CardProps<Detail, Working, Summary>): ComponentChildren;
  figure?(props: CardProps<Detail, Working, Summary>): ComponentChildren;
  notes?(props: CardProps<Detail, Working, Summary>): ComponentChildren;
}

/** The home of an algorithm that a reader adds to BF and KMP. */
export interface AddedHome<
  Row extends string = string,
  Detail = unknown,
  Working = unknown,
  Summary = unknown,
> extends Home<Row, Detail> {
  /** One line for the menu, in no book's letters. */
  idea: Phrase;
  /** Which of the books' variants is counted. It has no summary if it has no tables. */
  variant(summary: Summary | undefined): Phrase;
  /** One that it wins, and one that it loses, against the example's first lane. */
  examples: [wins: Example, loses: Example];
  card: TablesCard<Row, Detail, Working, Summary>;
}

/** What a folder's index.ts exports as `homes`. */
export type Homes<Name extends Algorithm> = {
  [Each in Name]: Each extends AddedAlgorithm ? AddedHome : Home;
};
