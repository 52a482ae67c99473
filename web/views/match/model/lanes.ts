// Picks the part of each run that is on screen.

import type { TraceHandle } from '#api/match/core.ts';
import type { Pass, Step } from '#api/match/types.ts';
import type { Algorithm } from '#api/names.ts';
import { unwrap } from '#api/outcome.ts';
import type { Solution } from './solution.ts';

/** Up to this many characters of S, the finished working is drawn whole. */
const wholeUpTo = 64;
const windowRows = 10;

export const cellKinds = ['equal', 'unequal', 'known', 'untested'] as const;
export type CellKind = (typeof cellKinds)[number];

export interface Row {
  /** From 1. */
  number: number;
  pass: Pass;
  /** Its comparisons so far. */
  made: number;
  /** Empty columns before the cells. */
  indent: number;
  cells: { character: string; kind: CellKind; current: boolean }[];
}

export interface Lane {
  algorithm: Algorithm;
  length: number;
  passCount: number;
  /** Its comparisons so far. */
  made: number;
  /** The comparison at the clock, with the two characters. */
  current: (Step & { s: string; t: string }) | undefined;
  /** The clock at the first comparison of the next pass. */
  nextPassAt: number | undefined;
  /** The position of the first column. */
  from: number;
  /** The part of S above the columns. */
  text: string[];
  rows: Row[];
  /** Rows to leave room for, so that the page does not jump while it plays. */
  height: number;
}

export interface LanesFrame {
  lanes: Lane[];
  columns: number;
  /** The columns are a part of S. */
  windowed: boolean;
}

function kindAt(offset: number, pass: Pass, made: number): CellKind {
  if (offset < pass.known) return 'known';
  if (offset >= pass.known + made) return 'untested';
  const isLast = offset === pass.known + pass.comparisons - 1;
  return isLast && pass.outcome === 'mismatch' ? 'unequal' : 'equal';
}

/** Moves by a third of a window at a time: a picture that slid at every step could not be followed. */
function windowStart(offset: number, columns: number, extent: number): number {
  const stride = Math.floor(columns / 3);
  const start = Math.floor((offset - columns / 2) / stride) * stride;
  return Math.max(0, Math.min(start, extent - columns));
}

const passAt = (trace: TraceHandle, number: number) => unwrap(trace.passes(number, 1))[0];

export function lanesAt(
  solution: Solution,
  clock: number | undefined,
  windowColumns: number,
): LanesFrame {
  const { n, m, base, pos } = solution.facts;
  const ends = solution.traces.map(({ trace }) =>
    trace.passCount() > 0 ? (passAt(trace, trace.passCount() - 1)?.start ?? 0) - base + m : 0,
  );
  const windowed = n > wholeUpTo;
  // T may overhang S. Nothing is compared out there, so a few columns are enough to show it.
  const extent = Math.min(Math.max(n, ...ends), n + 8);
  const columns = windowed ? Math.min(windowColumns, extent) : extent;

  const lanes = solution.traces.map(({ algorithm, trace }): Lane => {
    const length = trace.length();
    const passCount = trace.passCount();
    const made = Math.min(clock ?? length, length);
    const last = made > 0 ? unwrap(trace.step(made - 1)) : undefined;
    const current = clock === made ? last : undefined;
    const from = base + windowStart((last?.i ?? pos) - base, columns, extent);

    const height = clock === undefined && !windowed ? passCount : Math.min(passCount, windowRows);
    // Before the first comparison, T already lies at its first alignment.
    const begun = last ? last.pass + 1 : Math.min(passCount, 1);
    const firstRow = Math.max(0, begun - height);
    const rows = unwrap(trace.passes(firstRow, begun - firstRow)).map((pass, k): Row => {
      const madeHere = Math.min(made - pass.firstStep, pass.comparisons);
      const indent = Math.min(Math.max(pass.start - from, 0), columns);
      const skipped = Math.max(from - pass.start, 0);
      const cells = solution.patternAt(base + skipped, columns - indent).map((character, c) => ({
        character,
        kind: kindAt(skipped + c, pass, madeHere),
        current: current?.pass === firstRow + k && current.j - base === skipped + c,
      }));
      return { number: firstRow + k + 1, pass, made: madeHere, indent, cells };
    });

    // Passes that ended left of the window would be blank rows.
    const firstInView = rows.findIndex((row) => row.cells.some((cell) => cell.kind !== 'untested'));
    rows.splice(0, Math.max(firstInView, 0));

    const nextPass = passAt(trace, last ? last.pass + 1 : 0);
    return {
      ...{ algorithm, length, passCount, made, from, rows, height },
      text: solution.textAt(from, columns),
      nextPassAt: nextPass && nextPass.firstStep + 1,
      current: current && {
        ...current,
        s: solution.textAt(current.i, 1).join(''),
        t: solution.patternAt(current.j, 1).join(''),
      },
    };
  });
  return { lanes, columns, windowed };
}
