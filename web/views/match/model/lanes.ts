// Picks the part of each run that is on screen.

import { isFurther } from '#api/match/algorithms.ts';
import type { TraceHandle } from '#api/match/core.ts';
import type { Pass, Step } from '#api/match/types.ts';
import type { Algorithm, TableKind } from '#api/names.ts';
import { unwrap } from '#api/outcome.ts';
import { entryOf } from '../../../parts/algorithms/list.ts';
import {
  bracketsTouch,
  type CellKind,
  type Entry,
  type Figure,
  figureOf,
  mostSkipped,
  rankOf,
} from './figure.ts';
import { type Lookup, lookupAt, trackOf } from './lookup.ts';
import type { Prediction } from './prediction.ts';
import type { Facts, Solution } from './solution.ts';
import { windowStart } from './window.ts';

/** Up to this many characters of S, the finished working is drawn whole. */
export const wholeUpTo = 64;
const windowRows = 10;

export interface Row {
  /** From 1. */
  number: number;
  pass: Pass;
  /** Its comparisons so far. */
  made: number;
  /** Empty columns before the cells. */
  indent: number;
  /** `order` counts a pass's comparisons from 1, in the further algorithms. */
  cells: { character: string; kind: CellKind; current: boolean; order: number | undefined }[];
  /** Rabin–Karp's, once it is worked out. */
  hash: number | undefined;
}

export interface Lane {
  algorithm: Algorithm;
  table: TableKind | undefined;
  /** Its steps, in all and so far. */
  length: number;
  made: number;
  /** The same, without Rabin–Karp's hashes. */
  total: number;
  spent: number;
  passCount: number;
  /** The step at the clock, with the two characters. */
  current: (Step & { s: string; t: string }) | undefined;
  /** What that comparison read from a table. */
  entry: Entry | undefined;
  lookup: Lookup | undefined;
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
  /** For a lane that is drawn large: its figure, and the most rows that a slide adds to it. */
  figure: Figure | undefined;
  mostRows: number;
  prediction?: Prediction;
}

export interface LanesRequest {
  algorithms: readonly Algorithm[];
  /** The columns that a staircase has room for, if S is too long to draw whole. */
  windowColumns: number;
  /** Those of a figure, if the lanes are drawn large. */
  figureColumns: number | undefined;
}

function kindAt(rank: number, pass: Pass, made: number): CellKind {
  if (rank < pass.known) return 'known';
  if (rank >= pass.known + made) return 'untested';
  const isLast = rank === pass.known + pass.comparisons - 1;
  return isLast && pass.outcome === 'mismatch' ? 'unequal' : 'equal';
}

const passOf = (trace: TraceHandle, number: number) => unwrap(trace.passes(number, 1))[0];
const firstComparisonOf = (pass: Pass) => pass.firstStep + (pass.hash === undefined ? 0 : 1);
const endOf = (pass: Pass) => firstComparisonOf(pass) + pass.comparisons;
const fails = (pass: Pass) => pass.outcome === 'mismatch' && pass.comparisons > 0;
const matchedIn = (pass: Pass) => pass.known + pass.comparisons - (fails(pass) ? 1 : 0);

/** The clock at the end of the pass that has T at `position`, or last had it before that. */
export function clockAt(trace: TraceHandle, position: number): number {
  const pass = passOf(trace, trace.passAt(position));
  return pass ? endOf(pass) : 0;
}

/** The clock at an early mismatch that both skips and keeps something, or else at the first. */
export function clockAtBestSlide(trace: TraceHandle): number {
  const passes = unwrap(trace.passes(0, windowRows));
  const best = passes.find(({ start }, k) => {
    const next = passes[k + 1];
    return next && next.known > 0 && next.start > start + 1;
  });
  return clockAt(trace, (best ?? passes[0])?.start ?? 0);
}

function entryRead(table: TableKind, step: Step, { all, base }: Facts): Entry | undefined {
  if (step.found !== null) return all ? { row: 'lps', j: step.j } : undefined;
  if (step.equal) return undefined;
  const j = table === 'lps' ? step.j - 1 : step.j;
  return j < base ? undefined : { row: table, j };
}

function mostRowsIn(solution: Solution, algorithm: Algorithm, trace: TraceHandle) {
  if (algorithm === 'rabin-karp') return 0;
  const { m, base, all } = solution.facts;
  const isLong = trace.passCount() > 2 * wholeUpTo;
  const secondRule = algorithm === 'bm' ? 1 : 0;
  // A long run is taken to make every slide that it can, sooner or later.
  if (isLong && isFurther(algorithm)) return Math.min(m, mostSkipped) + secondRule;
  const ends = isLong
    ? Array.from({ length: Math.min(m, wholeUpTo) + 1 }, (_, matched) => ({ start: base, matched }))
    : unwrap(trace.passes(0, trace.passCount()))
        .filter((pass) => pass.outcome !== 'end')
        .map((pass) => ({ start: pass.start, matched: matchedIn(pass) }));
  const rowsAt = ({ start, matched }: (typeof ends)[number]) => {
    const { by, border, skipped } = solution
      .matcher(algorithm)
      .explainSlide(start - base, matched, mostSkipped);
    // Those that are only counted take a row between them.
    const listed = Math.min(by - 1, skipped.length + 1);
    return listed + secondRule + (bracketsTouch(matched, border, matched < m) ? 1 : 0);
  };
  // BF's and KMP's slides depend on `matched` alone, so one pass stands for all that share it.
  const slides = new Map(ends.map((end) => [isFurther(algorithm) ? end.start : end.matched, end]));
  return Math.max(1, ...[...slides.values()].filter((it) => all || it.matched < m).map(rowsAt));
}

/** With no clock, the finished working is shown around `position`. */
export function lanesAt(
  solution: Solution,
  { algorithms, windowColumns, figureColumns }: LanesRequest,
  clock: number | undefined,
  position: number,
) {
  const { facts } = solution;
  const { n, m, base, pos } = facts;
  const ends = algorithms.map((algorithm) => {
    const trace = solution.trace(algorithm);
    return trace.passCount() > 0
      ? (passOf(trace, trace.passCount() - 1)?.start ?? 0) - base + m
      : 0;
  });
  /** The columns are a part of S. */
  const windowed = n > wholeUpTo;
  // T may overhang S. Nothing is compared out there, so a few columns are enough to show it.
  const extent = Math.min(Math.max(n, ...ends), n + 8);
  const columns = windowed ? Math.min(windowColumns, extent) : extent;

  const lanes = algorithms.map((algorithm): Lane => {
    const trace = solution.trace(algorithm);
    const { table } = entryOf(algorithm, facts.convention);
    const length = trace.length();
    const passCount = trace.passCount();
    const total = solution.costOf(algorithm)?.spent ?? 0;
    const made = Math.min(clock ?? length, length);
    const last = made > 0 ? unwrap(trace.step(made - 1)) : undefined;
    const current = clock === made ? last : undefined;
    // Unless its step is a hash.
    const compared = current?.hash === undefined ? current : undefined;
    const entry = table && current && entryRead(table, current, facts);

    // Before the first comparison, T already lies at its first alignment.
    const number = clock === undefined ? trace.passAt(position) : (last?.pass ?? 0);
    const pass = passOf(trace, number);
    const madeIn = (each: Pass) =>
      Math.max(Math.min(made - firstComparisonOf(each), each.comparisons), 0);
    const rank = (offset: number) => rankOf(algorithm, m, offset);
    const further = isFurther(algorithm);
    const first = (pass?.start ?? pos) - base;
    const reached = pass ? pass.known + madeIn(pass) : 0;
    // The finished rows stand in the middle.
    const after = clock === undefined ? Math.max(columns - m - windowRows, 0) >> 1 : 0;
    const span = { first, last: first + m - 1 + after, focus: first + rank(reached - 1) };
    const from = base + windowStart(span, columns, extent, clock !== undefined);

    const whole = clock === undefined && !windowed;
    const begun = whole ? passCount : Math.min(number + 1, passCount);
    const firstRow = whole ? 0 : Math.max(0, begun - windowRows);
    const rows = unwrap(trace.passes(firstRow, begun - firstRow)).map((each, k): Row => {
      const indent = Math.min(Math.max(each.start - from, 0), columns);
      const skipped = Math.max(from - each.start, 0);
      const cells = solution.patternAt(base + skipped, columns - indent).map((character, c) => {
        const kind = kindAt(rank(skipped + c), each, madeIn(each));
        const isOrdered = further && (kind === 'equal' || kind === 'unequal');
        return {
          ...{ character, kind },
          current: compared?.pass === firstRow + k && compared.j - base === skipped + c,
          order: isOrdered ? rank(skipped + c) - each.known + 1 : undefined,
        };
      });
      const hash = made > each.firstStep ? each.hash : undefined;
      return { number: firstRow + k + 1, pass: each, made: madeIn(each), indent, cells, hash };
    });

    // Passes that ended left of the window would be blank rows.
    const firstInView = rows.findIndex(({ cells, hash }) =>
      cells.some((cell) => cell.kind !== 'untested' || hash !== undefined),
    );
    rows.splice(0, Math.max(firstInView, 0));

    const failed = pass !== undefined && fails(pass) && made >= endOf(pass);
    const matched = failed ? reached - 1 : reached;
    const lookup =
      further && current && pass
        ? lookupAt(solution, algorithm, current, pass, matched)
        : undefined;
    // BF ends at the end of S, and Sunday with no character to look up, without a last slide.
    const stops =
      made === length &&
      (algorithm === 'bf' || (algorithm === 'sunday' && !lookup?.move?.character));
    const moment = {
      ...{ algorithm, table, entry, failed, matched, over: 'S' as const },
      start: base + first,
      known: pass?.known ?? 0,
      slides: current !== undefined && current.slide > 0 && !stops,
      pointers:
        clock === 0
          ? { i: pos + rank(0), j: base + rank(0) }
          : compared && { i: compared.i, j: compared.j },
      cues: lookup?.cues,
    };
    const figure = figureColumns
      ? figureOf(solution, moment, figureColumns, further || extent > n)
      : undefined;
    if (figure) figure.track = trackOf(solution, algorithm, figure.from, figure.columns, last);

    // From the finished working, what comes next is the beginning.
    const stepped = clock === undefined ? undefined : last;
    const nextPass = passOf(trace, stepped ? stepped.pass + 1 : 0);
    const nextToEnd = stepped && pass && made < endOf(pass) ? pass : nextPass;
    return {
      ...{ algorithm, table, length, passCount, made, total, entry, lookup, from, rows, figure },
      spent: made - (last && total < length ? last.pass + 1 : 0),
      height: clock === undefined ? rows.length : Math.min(passCount, windowRows),
      text: solution.textAt(from, columns),
      nextPassAt: nextPass && nextPass.firstStep + 1,
      nextMismatchAt: nextToEnd && endOf(nextToEnd),
      current: current && {
        ...current,
        s: solution.textAt(current.i, 1).join(''),
        t: solution.patternAt(current.j, 1).join(''),
      },
      mostRows: figureColumns ? mostRowsIn(solution, algorithm, trace) : 0,
    };
  });
  return { lanes, columns, windowed };
}
