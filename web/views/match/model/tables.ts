// Picks the part of the tables that is on screen, and what explains it.

import type { BuildStep, Column } from '#api/match/core.ts';
import type { TableKind } from '#api/names.ts';
import { unwrap } from '#api/outcome.ts';
import { algorithmList } from '../../../parts/algorithms/list.ts';
import type { Cell } from '../state.ts';
import type { MainRow, TableRow } from '../tables/rows.ts';
import type { Lane } from './lanes.ts';
import type { Solution } from './solution.ts';

const wholeUpTo = 64;
const pageColumns = 20;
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

export interface Build {
  kind: TableKind;
  length: number;
  step: number | undefined;
  /** The turn just made, with T[i] and T[j] before and after it. */
  turn: (BuildStep & Record<'before' | 'after', [string, string]>) | undefined;
}

function columnAt(solution: Solution, j: number): TableColumn {
  const character = solution.patternAt(j, 1).join('');
  return { ...solution.problem.column(j - solution.facts.base), character };
}

export function columnsAround(solution: Solution, j: number): TableColumn[] {
  const { m, base } = solution.facts;
  const size = m > wholeUpTo ? pageColumns : m;
  const first = size > 0 ? j - base - ((j - base) % size) : 0;
  return Array.from({ length: Math.min(size, m - first) }, (_, k) =>
    columnAt(solution, base + first + k),
  );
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

export function buildLength(solution: Solution, kind: TableKind): number {
  return solution.problem.buildLength(kind);
}

export function buildAt(
  solution: Solution,
  kind: TableKind,
  length: number,
  step: number | undefined,
): Build {
  if (!step) return { kind, length, step, turn: undefined };
  const turn = unwrap(solution.problem.buildStep(kind, step - 1));
  const at = (j: number) => (j < solution.facts.base ? '' : solution.patternAt(j, 1).join(''));
  const before: [string, string] = [at(turn.i), at(turn.j)];
  const after: [string, string] = [at(turn.nextI), at(turn.nextJ)];
  return { kind, length, step, turn: { ...turn, before, after } };
}

type Entry = { row: MainRow; j: number };

/** The entries that the comparisons at the clock read. */
export function entriesRead(solution: Solution, lanes: Lane[]): Entry[] {
  return lanes.flatMap(({ algorithm, current }): Entry[] => {
    const { table } = algorithmList[algorithm];
    if (!current || !table) return [];
    if (current.found !== null && solution.facts.all) return [{ row: 'lps', j: current.j }];
    if (current.fallback === null) return [];
    return [{ row: table, j: current.j }];
  });
}
