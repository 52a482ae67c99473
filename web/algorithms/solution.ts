// All that the core has worked out about one search. It is kept while the student moves about in it.

import { ChuanError } from '#api/error.ts';
import { type AddedAlgorithm, type ComparedAlgorithm, isAdded } from '#api/match/algorithms.ts';
import {
  type GrowthPoint,
  type MatchCore,
  type MatcherHandle,
  openProblem,
  type ProblemHandle,
  type Slide,
  type TraceHandle,
} from '#api/match/core.ts';
import type { Counts } from '#api/match/types.ts';
import { type Algorithm, growthCases } from '#api/names.ts';
import { type Outcome, unwrap } from '#api/outcome.ts';
import { toCharacters } from '#api/text.ts';
import type { Strings } from '../parts/figure/figure.ts';
import { type Notation, notationOf } from '../platform/book.ts';

const listedPositions = 1000;
const listedSpurious = 12;

export interface Search extends Notation {
  text: string;
  pattern: string;
  pos: number | undefined;
  all: boolean;
  /** False only with `all`. */
  overlap: boolean;
  stopEarly: boolean;
  radix: number | undefined;
  modulus: number | undefined;
}

export interface Facts extends Notation, Pick<Search, 'all' | 'overlap' | 'stopEarly'> {
  n: number;
  m: number;
  /** Where the search really starts. */
  pos: number;
}

export interface ComparedCounts extends Record<ComparedAlgorithm, Counts> {
  backtracks: number;
  matches: number;
  /** With `all`, how many there are with `overlap` the other way, if that differs. */
  otherMatches: number | undefined;
  /** The first of them. */
  positions: number[];
}

export interface Cost {
  /** Its comparisons or look-ups. */
  spent: number;
  /** The same, and its hashes. */
  steps: number;
}

export interface AddedCounts extends Cost {
  passes: number;
  spurious: number;
  firstSpurious: number[];
}

/** An added algorithm has counts, unless this input takes it past its limit. */
export interface AddedRun {
  counts?: AddedCounts;
  refused?: { max: number };
}

/** One algorithm on this search. `Row` names its tables, as its header in the core lists them. */
export interface Matcher<Row extends string = string> extends Strings {
  algorithm: Algorithm;
  facts: Facts;
  leftward: boolean;
  /** Columns count from 0. It throws unless the entry exists. */
  entry: (row: Row, column: number) => number;
  sizeOf: (row: Row) => number;
  /** The slide that ends the pass at position `start`, with up to `most` (2 or more) of the places it skips. */
  slideAfter(start: number, matched: number, most: number): Slide;
  /** Requires a run that is not refused. */
  trace(): TraceHandle;
}

const plotNames = [...growthCases, 'own'] as const;
export type Point = GrowthPoint & Partial<Record<AddedAlgorithm, number>>;

export interface GrowthPlot {
  name: (typeof plotNames)[number];
  m: number;
  points: Point[];
}

export interface Solution extends Strings {
  facts: Facts;
  problem: ProblemHandle;
  /** Set if the search's pos lay outside it. */
  validPos: { min: number; max: number } | undefined;
  positions: Int32Array;
  counts: ComparedCounts;
  /** Its tables may be there although its run is refused. */
  hasTables(algorithm: Algorithm): boolean;
  /** Requires its tables. */
  matcher(algorithm: Algorithm): Matcher;
  run(algorithm: AddedAlgorithm): AddedRun;
  /** Nothing if its run is refused. */
  costOf(algorithm: Algorithm): Cost | undefined;
  growth(added: AddedAlgorithm[]): GrowthPlot[];
  /** Frees its memory in the core. */
  close(): void;
}

function onDemand<Key, Value>(make: (key: Key) => Value) {
  const made = new Map<Key, Value>();
  function get(key: Key): Value {
    if (!made.has(key)) made.set(key, make(key));
    return made.get(key) as Value;
  }
  return { get, made };
}

function open(core: MatchCore, { text, pattern, ...options }: Search) {
  try {
    return { problem: openProblem(core, text, pattern, options), pos: options.pos };
  } catch (error) {
    if (!(error instanceof ChuanError) || error.code !== 'pos-out-of-range') throw error;
    const problem = openProblem(core, text, pattern, { ...options, pos: undefined });
    return { problem, pos: undefined, validPos: error.range };
  }
}

function runOf(matcher: Outcome<MatcherHandle>): AddedRun {
  const run = 'error' in matcher ? matcher : matcher.value.run(false);
  if ('error' in run) return { refused: { max: run.error.max } };
  const { spent, steps, passes, spurious } = run.value;
  const firstSpurious = Array.from(spurious?.subarray(0, listedSpurious) ?? []);
  return { counts: { spent, steps, passes, spurious: spurious?.length ?? 0, firstSpurious } };
}

function rowsOf(handle: MatcherHandle, algorithm: Algorithm): Pick<Matcher, 'entry' | 'sizeOf'> {
  const sizes = new Map(handle.rows().map(({ name, size }) => [name, size]));
  const missing = (what: string): never => {
    throw new Error(`${algorithm} has no ${what}.`);
  };
  return {
    entry: (row, column) => handle.entry(row, column) ?? missing(`${row}[${column}]`),
    sizeOf: (row) => sizes.get(row) ?? missing(row),
  };
}

function otherMatchesOf(problem: ProblemHandle, { overlap }: Search): number | undefined {
  const { overlapping, apart } = problem.countMatches();
  if (overlapping === apart) return undefined;
  return overlap ? apart : overlapping;
}

export function solve(core: MatchCore, search: Search): Solution {
  const { problem, pos, validPos } = open(core, search);
  const { base, all, overlap, stopEarly, convention } = search;
  const { positions, ...costs } = problem.compare();
  const [n, m] = [problem.textLength(), problem.patternLength()];
  // get_lps goes on to the last character, which get_next does only for overlapping matches.
  if (convention === 'lps') costs.kmp.tableComparisons = problem.buildLength('lps');
  const strings = {
    facts: { ...notationOf(search), n, m, pos: pos ?? base, all, overlap, stopEarly },
    textAt: (from: number, count: number) => toCharacters(problem.textSlice(from - base, count)),
    patternAt: (from: number, count: number) =>
      toCharacters(problem.patternSlice(from - base, count)),
  };

  const handles = onDemand((it: Algorithm) => core.createMatcher(problem, it, convention));
  const traces = onDemand((it: Algorithm) => unwrap(handles.get(it)).trace(true));
  const runs = onDemand((it: AddedAlgorithm) => runOf(handles.get(it)));
  const matchers = onDemand((algorithm: Algorithm): Matcher => {
    const handle = unwrap(handles.get(algorithm));
    return {
      ...{ ...strings, ...rowsOf(handle, algorithm), algorithm, leftward: handle.leftward() },
      slideAfter: (start, matched, most) => handle.explainSlide(start - base, matched, most),
      trace: () => traces.get(algorithm),
    };
  });
  const plots = onDemand((name: GrowthPlot['name']) =>
    name === 'own' ? problem.prefixGrowth() : core.generatedGrowth(name, m),
  );
  const lines = onDemand((it: AddedAlgorithm) =>
    plotNames.map((name) => unwrap(handles.get(it)).line(name)),
  );

  return {
    ...{ ...strings, problem, validPos, positions },
    counts: {
      ...costs,
      matches: positions.length,
      otherMatches: all && positions.length > 0 ? otherMatchesOf(problem, search) : undefined,
      positions: Array.from(positions.subarray(0, listedPositions)),
    },
    hasTables: (algorithm) => 'value' in handles.get(algorithm),
    matcher: matchers.get,
    run: runs.get,
    costOf(algorithm) {
      if (isAdded(algorithm)) return runs.get(algorithm).counts;
      const { comparisons } = costs[algorithm];
      return { spent: comparisons, steps: comparisons };
    },
    growth: (added) =>
      plotNames.map((name, plot) => {
        const { m, points } = plots.get(name);
        const valuesAt = (k: number) => added.map((it) => [it, lines.get(it)[plot]?.[k]]);
        return {
          ...{ name, m },
          points: points.map(
            (point, k): Point => ({ ...point, ...Object.fromEntries(valuesAt(k)) }),
          ),
        };
      }),
    close() {
      for (const trace of traces.made.values()) trace.delete();
      for (const made of handles.made.values()) if ('value' in made) made.value.delete();
      problem.delete();
    },
  };
}
