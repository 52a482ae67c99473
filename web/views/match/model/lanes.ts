// Picks the part of each run that is on screen.

import { isAdded } from '#api/match/algorithms.ts';
import type { TraceHandle } from '#api/match/core.ts';
import type { Pass } from '#api/match/types.ts';
import { unwrap } from '#api/outcome.ts';
import type { Progress } from '../../../algorithms/algorithm.ts';
import { homeOf } from '../../../algorithms/index.ts';
import { clockAt, endOf, madeIn, passOf } from '../../../algorithms/passes.ts';
import { progressAt } from '../../../algorithms/progress.ts';
import type { Solution } from '../../../algorithms/solution.ts';
import { type CellKind, type Columns, rankOf } from '../../../parts/figure/figure.ts';
import { windowStart } from '../../../parts/figure/window.ts';
import type { FrameRequest, Lane, Lanes, Row } from './frame.ts';

/** Up to this many characters of S, the finished working is drawn whole. */
export const wholeUpTo = 64;
const windowRows = 10;

function kindAt(rank: number, pass: Pass, made: number): CellKind {
  if (rank < pass.known) return 'known';
  if (rank >= pass.known + made) return 'untested';
  const isLast = rank === pass.known + pass.comparisons - 1;
  return isLast && pass.outcome === 'mismatch' ? 'unequal' : 'equal';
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

/** The passes from number `first`, counted from 0, under the columns of S. */
function rowsOf(
  solution: Solution,
  { algorithm, leftward, made, current }: Progress,
  { from, columns }: Columns,
  [first, count]: [number, number],
): Row[] {
  const { m, base } = solution.facts;
  const compared = current?.hash === undefined ? current : undefined;
  const passes = unwrap(solution.matcher(algorithm).trace().passes(first, count));
  const rows = passes.map((pass, k): Row => {
    const indent = Math.min(Math.max(pass.start - from, 0), columns);
    const skipped = Math.max(from - pass.start, 0);
    const madeHere = madeIn(pass, made);
    const cells = solution.patternAt(base + skipped, columns - indent).map((character, c) => {
      const rank = rankOf(leftward, m, skipped + c);
      const kind = kindAt(rank, pass, madeHere);
      const isOrdered = isAdded(algorithm) && (kind === 'equal' || kind === 'unequal');
      return {
        ...{ character, kind },
        current: compared?.pass === first + k && compared.j - base === skipped + c,
        order: isOrdered ? rank - pass.known + 1 : undefined,
      };
    });
    const hash = made > pass.firstStep ? pass.hash : undefined;
    return { number: first + k + 1, pass, made: madeHere, indent, cells, hash };
  });
  // Passes that ended left of the window would be blank rows.
  const firstInView = rows.findIndex(({ cells, hash }) =>
    cells.some((cell) => cell.kind !== 'untested' || hash !== undefined),
  );
  return rows.slice(Math.max(firstInView, 0));
}

/** With no clock, the finished working is shown around `position`. */
export function lanesAt(
  solution: Solution,
  { algorithms, windowColumns, figureColumns }: FrameRequest,
  clock: number | undefined,
  position: number,
): Lanes {
  const { n, m, base, pos } = solution.facts;
  const ends = algorithms.map((algorithm) => {
    const trace = solution.matcher(algorithm).trace();
    return trace.passCount() > 0
      ? (passOf(trace, trace.passCount() - 1)?.start ?? 0) - base + m
      : 0;
  });
  const windowed = n > wholeUpTo;
  // T may overhang S. Nothing is compared out there, so a few columns are enough to show it.
  const extent = Math.min(Math.max(n, ...ends), n + 8);
  const columns = windowed ? Math.min(windowColumns, extent) : extent;
  const room = figureColumns ? { mostColumns: figureColumns, overhangs: extent > n } : undefined;
  const isStepping = clock !== undefined;

  const lanes = algorithms.map((algorithm): Lane => {
    const home = homeOf(algorithm, solution.facts);
    const matcher = solution.matcher(algorithm);
    const { progress, pass, passNumber } = progressAt(solution, algorithm, {
      clock,
      position,
      room,
    });
    const { made, passCount } = progress;

    const first = (pass?.start ?? pos) - base;
    const reached = pass ? pass.known + madeIn(pass, made) : 0;
    const focus = first + rankOf(matcher.leftward, m, reached - 1);
    // The finished rows stand in the middle.
    const after = isStepping ? 0 : Math.max(columns - m - windowRows, 0) >> 1;
    const span = { first, last: first + m - 1 + after, focus };
    const from = base + windowStart(span, columns, extent, isStepping);

    const whole = !isStepping && !windowed;
    const begun = whole ? passCount : Math.min(passNumber + 1, passCount);
    const firstRow = whole ? 0 : Math.max(0, begun - windowRows);
    const rows = rowsOf(solution, progress, { from, columns }, [firstRow, begun - firstRow]);

    // From the finished working, what comes next is the beginning.
    const hasBegun = isStepping && made > 0;
    const nextPass = passOf(matcher.trace(), hasBegun ? passNumber + 1 : 0);
    const nextToEnd = hasBegun && pass && made < endOf(pass) ? pass : nextPass;
    return {
      ...{ ...progress, from, rows, text: solution.textAt(from, columns) },
      height: isStepping ? Math.min(passCount, windowRows) : rows.length,
      nextPassAt: nextPass && nextPass.firstStep + 1,
      nextMismatchAt: nextToEnd && endOf(nextToEnd),
      mostRows: room ? home.mostRows(matcher) : 0,
      hashBound: home.hashes?.bound(matcher),
    };
  });
  return { lanes, columns, windowed };
}
