// The match view's parameters.

import { type AddedAlgorithm, addedAlgorithms, comparedAlgorithms } from '#api/match/algorithms.ts';
import { hashRange } from '#api/match/core.ts';
import {
  type Algorithm,
  algorithms,
  type Convention,
  conventions,
  type TableKind,
  tableKinds,
} from '#api/names.ts';
import type { Guess } from '../../algorithms/algorithm.ts';
import { homes } from '../../algorithms/index.ts';
import { defaultExample, openingExample } from '../../algorithms/kmp/examples.ts';
import { type Cell, type ExtraRow, extraRows, tableRows } from '../../algorithms/kmp/rows.ts';
import type { Search } from '../../algorithms/solution.ts';
import type { GridCell } from '../../parts/table/grid.ts';
import {
  applyPatch,
  integerOf,
  ParamReader,
  type Params,
  type Patch,
} from '../../platform/state/params.ts';
import { type Speed, speeds } from '../../ui/playback.ts';

export const matchParams = [
  ...['text', 'pattern', 'base', 'pos', 'all', 'stop-early', 'step', 'speed'],
  ...['cell', 'rows', 'column', 'build', 'build-step', 'check', 'answer', 'reveal'],
  ...['algorithms', 'at', 'present', 'predict', 'guess', 'convention'],
  ...['added', 'entry', 'letter', 'radix', 'modulus'],
];

export type Check = TableKind | `count-${Algorithm}`;
export const checks: Check[] = [...tableKinds, ...algorithms.map((it) => `count-${it}` as const)];

/** In an added algorithm's table. The column counts from 0, as does the automaton's row. */
export interface AddedCell extends GridCell {
  algorithm: AddedAlgorithm;
}

export function searchOf(state: Search): Search {
  const { text, pattern, base, pos, all, stopEarly, convention, radix, modulus } = state;
  return { text, pattern, base, pos, all, stopEarly, convention, radix, modulus };
}

export interface MatchState extends Search {
  /** Comparisons made on the shared clock. Undefined shows the finished working. */
  step: number | undefined;
  /** With no step: the position of S to look at. */
  at: number | undefined;
  speed: Speed;
  /** The lanes, if the reader chose them. */
  algorithms: Algorithm[] | undefined;
  /** Each has tables, a bar and a line, whether or not it has a lane. */
  added: AddedAlgorithm[];
  present: boolean;
  predict: boolean;
  guess: Guess | undefined;
  /** The entry whose hand method shows. */
  cell: Cell | undefined;
  rows: ExtraRow[];
  /** A column to keep in view when the table is too long to show whole. */
  column: number | undefined;
  /** As `cell` and `column`, for the added algorithms' tables. */
  entry: AddedCell | undefined;
  letter: number | undefined;
  build: TableKind | undefined;
  buildStep: number | undefined;
  /** What the reader's own answer is an answer to. */
  check: Check | undefined;
  answer: string;
  /** Whether the right answer shows beside it. */
  reveal: boolean;
}

export const cellParam = (row: string, j: number) => `${row}-${j}`;

function parseCell(value: string): Cell | undefined {
  const [, name, j] = /^([a-z-]+)-(\d{1,15})$/.exec(value) ?? [];
  const row = tableRows.find((row) => row.name === name);
  return row && { row, j: Number(j) };
}

export const entryParam = ({ algorithm, row, column }: AddedCell) =>
  `${algorithm}.${row}.${column}`;

export const entryExamples = ['bm.gs.0', 'horspool.shift.0', 'automaton.0.0', '…'];

function parseEntry(value: string): AddedCell | undefined {
  const [, name, row = '', column] = /^([a-z-]+)\.(\w+)\.(\d{1,15})$/.exec(value) ?? [];
  const algorithm = addedAlgorithms.find((it) => it === name);
  return algorithm && { algorithm, row, column: Number(column) };
}

const isUnset = (params: Params) => matchParams.every((name) => params[name] === undefined);

export function inputOf(params: Params) {
  const { text, pattern } = isUnset(params) ? openingExample : defaultExample;
  return { text: params.text ?? text, pattern: params.pattern ?? pattern };
}

/** S and T default differently once any parameter is set, so the first and the last spell them out. */
export const keepingInput = (params: Params, patch: Patch): Patch =>
  isUnset(params) === isUnset(applyPatch(params, patch)) ? patch : { ...inputOf(params), ...patch };

export const usualBase = (convention: Convention) => (convention === 'lps' ? 0 : 1);

export function readMatchState(params: Params) {
  const reader = new ParamReader(params);
  const convention = reader.choice('convention', conventions) ?? 'next';
  const base = reader.choice('base', ['0', '1']);
  const lanes = reader.list('algorithms', algorithms);
  const named = [...(lanes ?? []), ...(reader.list('added', addedAlgorithms) ?? [])];
  const state: MatchState = {
    ...inputOf(params),
    convention,
    base: base ? (Number(base) as 0 | 1) : usualBase(convention),
    pos: reader.integer('pos'),
    all: reader.flag('all'),
    stopEarly: reader.flag('stop-early'),
    step: reader.integer('step'),
    at: reader.integer('at'),
    algorithms: lanes && [...new Set(lanes)],
    added: addedAlgorithms.filter((it) => named.includes(it)),
    radix: reader.integer('radix', hashRange),
    modulus: reader.integer('modulus', hashRange),
    entry: reader.parse('entry', entryExamples, parseEntry),
    letter: reader.integer('letter', { min: 0, max: 0x110000 }),
    present: reader.flag('present'),
    predict: reader.flag('predict'),
    guess: reader.parse<Guess>('guess', 'integer', (it) => (it === 'show' ? it : integerOf(it))),
    speed: reader.choice('speed', speeds) ?? '1',
    cell: reader.parse('cell', ['next-3', 'nextval-3', 'lps-3', '…'], parseCell),
    rows: reader.list('rows', extraRows) ?? [],
    column: reader.integer('column'),
    build: reader.choice('build', tableKinds),
    buildStep: reader.integer('build-step'),
    check: reader.choice('check', checks),
    answer: params.answer ?? '',
    reveal: reader.flag('reveal'),
  };
  return { state, bad: reader.bad };
}

export const atStep = (step: number | undefined): Patch => ({
  step,
  at: undefined,
  guess: undefined,
});

/** What pointed into the run that a change of S or of an option ends. */
export const afterNewRun: Patch = { ...atStep(undefined), reveal: undefined };

export const afterNewPattern: Patch = {
  ...afterNewRun,
  cell: undefined,
  column: undefined,
  entry: undefined,
  letter: undefined,
  'build-step': undefined,
};

/** Switches the base and renumbers the positions, so that they mean the same characters. */
export function withBase(state: MatchState, base: 0 | 1, convention = state.convention): Patch {
  const shift = base - state.base;
  const { pos, at, guess, cell, column } = state;
  const positions = Object.entries({ pos, at, guess, column }).flatMap(([name, value]) =>
    typeof value === 'number' ? [[name, value + shift]] : [],
  );
  return {
    base: base === usualBase(convention) ? undefined : base,
    ...Object.fromEntries(positions),
    ...(cell && { cell: cellParam(cell.row.name, cell.j + shift) }),
  };
}

/** Each convention has a table of its name, to which the builder and the checker turn. */
export function withConvention(state: MatchState, convention: Convention): Patch {
  return {
    ...withBase(state, usualBase(convention), convention),
    convention: convention === 'lps' && convention,
    guess: undefined,
    ...(state.build && { build: convention, 'build-step': 0 }),
    ...(state.check === state.convention && { check: convention, cell: undefined }),
  };
}

const readsTable = (algorithm: Algorithm) => homes[algorithm].fallback !== undefined;

/** A prediction is about one KMP lane, so any other choice ends it. */
export const withLanes = (
  lanes: readonly Algorithm[],
  added: readonly AddedAlgorithm[],
): Patch => ({
  algorithms: lanes.join() || undefined,
  added: added.filter((it) => !lanes.includes(it)).join() || undefined,
  guess: undefined,
  ...((lanes.length > 1 || !lanes.every(readsTable)) && { predict: undefined }),
});

/** `alone` is whether there is room for one lane only. */
export function lanesOf(state: MatchState, alone: boolean): readonly Algorithm[] {
  if (state.predict) return [state.algorithms?.find(readsTable) ?? 'kmp'];
  return (
    state.algorithms ?? (alone || state.present ? ['kmp'] : [...comparedAlgorithms, ...state.added])
  );
}

/** The algorithm whose count is checked, or nothing for a table's row. */
export const countedBy = (check: Check) =>
  algorithms.find((algorithm) => check === `count-${algorithm}`);
