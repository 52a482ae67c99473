// Picks the part of KMP's tables that is on screen, and what explains it.

import type { BuildStep, Column } from '#api/match/core.ts';
import type { TableKind } from '#api/names.ts';
import { unwrap } from '#api/outcome.ts';
import { type Figure, figureOf, type Moment, mostSkipped } from '../../parts/figure/figure.ts';
import { type GridCell, pageAround } from '../../parts/table/grid.ts';
import { slideRows } from '../common/slide-rows.ts';
import type { Matcher, Solution } from '../solution.ts';
import { drawingWith } from './drawing.ts';
import type { Cell, TableRow } from './rows.ts';

const stretchEnds = 5;

export type TableColumn = Column & { character: string };

/** Characters of T with their positions. `null` stands for those left out of a long stretch. */
export type Stretch = ({ j: number; character: string } | null)[];

/** A start of T, `length` long, whose longest equal prefix and suffix are `border` long. */
export interface Overlap {
  length: number;
  border: number;
  beforeSuffix: Stretch;
  suffix: Stretch;
  prefix: Stretch;
}

export interface Derivation {
  row: TableRow;
  column: TableColumn;
  overlap: Overlap;
  /** The column next[j], if there is one. */
  target: TableColumn | undefined;
}

/** A turn of the loop that builds a table, with T[i] and T[j] before and after it. */
export type Turn = BuildStep & Record<'before' | 'after', [string, string]>;

export interface Build {
  kind: TableKind;
  length: number;
  step: number | undefined;
  /** The one just made. */
  turn: Turn | undefined;
  /** Until it is complete: the last j written, and the entry just used. */
  progress: { written: number; entry: GridCell } | undefined;
  figure: Figure | undefined;
  /** The most rows that a slide adds to the figure. */
  mostRows: number;
}

function columnAt(solution: Solution, j: number): TableColumn {
  const character = solution.patternAt(j, 1).join('');
  return { ...solution.problem.column(j - solution.facts.base), character };
}

export function columnsAround(solution: Solution, j: number): TableColumn[] {
  const { m, base } = solution.facts;
  return pageAround(j - base, m).map((offset) => columnAt(solution, base + offset));
}

function stretch(solution: Solution, from: number, count: number): Stretch {
  if (count <= 3 * stretchEnds) {
    return solution.patternAt(from, count).map((character, k) => ({ j: from + k, character }));
  }
  const end = stretch(solution, from + count - stretchEnds, stretchEnds);
  return [...stretch(solution, from, stretchEnds), null, ...end];
}

export function derivationOf(solution: Solution, { row, j }: Cell): Derivation {
  const { base } = solution.facts;
  const column = columnAt(solution, j);
  // next[j] looks at the characters before j; the partial match value includes T[j].
  const length = j - base + (row.source === 'lps' ? 1 : 0);
  const border = length > 0 ? solution.problem.column(length - 1).lps : 0;
  return {
    row,
    column,
    target: column.next >= base ? columnAt(solution, column.next) : undefined,
    overlap: {
      length,
      border,
      beforeSuffix: stretch(solution, base, length - border),
      suffix: stretch(solution, base + length - border, border),
      prefix: stretch(solution, base, border),
    },
  };
}

const mostTurnsRead = 64;

function mostBuildRows(
  solution: Solution,
  kind: TableKind,
  matcher: Matcher,
  length: number,
): number {
  if (length > mostTurnsRead) return mostSkipped + 1;
  const { base } = solution.facts;
  const rows = Array.from({ length }, (_, k) => unwrap(solution.problem.buildStep(kind, k)))
    .filter((turn) => turn.kind === 'unequal')
    .map(({ j }) => slideRows(matcher, { start: base, matched: j - base }));
  return Math.max(0, ...rows);
}

export function buildAt(
  solution: Solution,
  kind: TableKind,
  length: number,
  step: number | undefined,
  columns: number,
): Build {
  const matcher = solution.matcher(kind === 'nextval' ? kind : 'kmp');
  const build = {
    ...{ kind, length, step, mostRows: mostBuildRows(solution, kind, matcher, length) },
    ...{ turn: undefined, progress: undefined, figure: undefined },
  };
  if (step === undefined) return build;
  const { base } = solution.facts;
  const made = step > 0 ? unwrap(solution.problem.buildStep(kind, step - 1)) : undefined;
  // get_lps keeps both pointers one place further on than get_next.
  const lead = kind === 'lps' ? 1 : 0;
  const now = { i: made?.nextI ?? base + lead, j: made?.nextJ ?? base + lead - 1 };
  const written = now.i - lead;
  const fellBack = made?.kind === 'unequal';
  const entry = { row: kind, column: fellBack ? made.j - lead : written };

  const { i, j } = made ?? now;
  const known = Math.max(j - base, 0);
  const failed = made !== undefined && made.kind !== 'equal' && j >= base;
  const [start, matched] = [i - j + base, made?.kind === 'equal' ? known + 1 : known];
  const moment: Moment = {
    ...{ over: 'T', leftward: false, start, matched, known, failed },
    ...{ pointers: { i, j }, cues: [] },
  };
  const drawing = drawingWith(moment, {
    ...{ name: kind, read: fellBack ? entry.column : undefined },
    valueAt: (offset) => (base + offset <= written ? matcher.entry(kind, offset) : undefined),
  });
  const slide = failed ? matcher.slideAfter(start, matched, mostSkipped) : undefined;
  const room = { mostColumns: columns, overhangs: true, leaps: false };
  const at = (k: number) => (k < base ? '' : solution.patternAt(k, 1).join(''));
  return {
    ...build,
    turn: made && { ...made, before: [at(i), at(j)], after: [at(now.i), at(now.j)] },
    progress: { written, entry },
    figure: figureOf(solution, moment, slide, drawing, room),
  };
}

/** The markers of the lines that the turn ran, in the listing of its table. */
export function buildLines({
  kind,
  step,
  turn,
}: Pick<Build, 'kind' | 'step'> & { turn: BuildStep | undefined }): string[] {
  if (!turn) return step === 0 ? ['start'] : [];
  if (kind === 'lps' && turn.kind === 'restart') return ['test', 'restart'];
  return ['test', turn.kind === 'unequal' ? 'unequal' : turn.inherited ? 'inherit' : 'write'];
}
