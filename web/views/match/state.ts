// The match view's parameters.
import { type Algorithm, algorithms, type TableKind, tableKinds } from '#api/names.ts';
import { ParamReader, type Params, type Patch } from '../../platform/state/params.ts';
import { type Speed, speeds } from '../../ui/playback.ts';
import { defaultExample } from './inputs/examples.ts';
import { type ExtraRow, extraRows, type TableRow, tableRows } from './tables/rows.ts';

export const matchParams = [
  ...['text', 'pattern', 'base', 'pos', 'all', 'stop-early', 'step', 'speed'],
  ...['cell', 'rows', 'column', 'build', 'build-step', 'check', 'answer'],
];

export type Check = TableKind | `count-${Algorithm}`;
export const checks: Check[] = [...tableKinds, ...algorithms.map((it) => `count-${it}` as const)];

export interface Cell {
  row: TableRow;
  j: number;
}

export interface Search {
  text: string;
  pattern: string;
  base: 0 | 1;
  pos: number | undefined;
  all: boolean;
  stopEarly: boolean;
}

export interface MatchState extends Search {
  /** Comparisons made on the shared clock. Undefined shows the finished working. */
  step: number | undefined;
  speed: Speed;
  /** The entry whose hand method shows. */
  cell: Cell | undefined;
  rows: ExtraRow[];
  /** A column to keep in view when the table is too long to show whole. */
  column: number | undefined;
  build: TableKind | undefined;
  buildStep: number | undefined;
  /** What the reader's own answer is an answer to. */
  check: Check | undefined;
  answer: string;
}

export const cellParam = ({ row, j }: Cell) => `${row.name}-${j}`;

function parseCell(value: string): Cell | undefined {
  const [, name, j] = /^([a-z-]+)-(\d{1,15})$/.exec(value) ?? [];
  const row = tableRows.find((row) => row.name === name);
  return row && { row, j: Number(j) };
}

export function readMatchState(params: Params) {
  const reader = new ParamReader(params);
  const state: MatchState = {
    text: params.text ?? defaultExample.text,
    pattern: params.pattern ?? defaultExample.pattern,
    base: reader.choice('base', ['0', '1']) === '0' ? 0 : 1,
    pos: reader.integer('pos'),
    all: reader.flag('all'),
    stopEarly: reader.flag('stop-early'),
    step: reader.integer('step'),
    speed: reader.choice('speed', speeds) ?? '1',
    cell: reader.parse('cell', ['next-3', 'nextval-3', 'lps-3', '…'], parseCell),
    rows: reader.list('rows', extraRows) ?? [],
    column: reader.integer('column'),
    build: reader.choice('build', tableKinds),
    buildStep: reader.integer('build-step'),
    check: reader.choice('check', checks),
    answer: params.answer ?? '',
  };
  return { state, bad: reader.bad };
}

/** What pointed into the run that a change of S or of an option ends. */
export const afterNewRun: Patch = { step: undefined };

export const afterNewPattern: Patch = {
  ...afterNewRun,
  cell: undefined,
  column: undefined,
  'build-step': undefined,
};

/** Switches the base and renumbers the positions, so that they mean the same characters. */
export function withBase(state: MatchState, base: 0 | 1): Patch {
  const shift = base - state.base;
  const { pos, cell, column } = state;
  return {
    base: base === 0 ? 0 : undefined,
    ...(pos !== undefined && { pos: pos + shift }),
    ...(cell && { cell: cellParam({ ...cell, j: cell.j + shift }) }),
    ...(column !== undefined && { column: column + shift }),
  };
}
