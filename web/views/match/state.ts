// The match view's parameters.

import { type AddedAlgorithm, addedAlgorithms, comparedAlgorithms } from '#api/match/algorithms.ts';
import { hashRange } from '#api/match/core.ts';
import { type Algorithm, algorithms, type TableKind, tableKinds } from '#api/names.ts';
import { type Guess, readGuess } from '../../algorithms/algorithm.ts';
import { homes } from '../../algorithms/index.ts';
import { kmpExamples } from '../../algorithms/kmp/examples.ts';
import { type Cell, type ExtraRow, extraRows, tableRows } from '../../algorithms/kmp/rows.ts';
import { comparedIn } from '../../algorithms/notation.ts';
import type { Search } from '../../algorithms/solution.ts';
import type { GridCell } from '../../parts/table/grid.ts';
import { bookOf, notationOf, readNotation } from '../../platform/book.ts';
import { applyPatch, ParamReader, type Params, type Patch } from '../../platform/state/params.ts';
import { type Speed, speeds } from '../../ui/playback.ts';

export const matchParams = [
  ...['text', 'pattern', 'base', 'pos', 'all', 'stop-early', 'step', 'speed'],
  ...['cell', 'rows', 'column', 'build', 'build-step', 'check', 'answer', 'reveal'],
  ...['algorithms', 'at', 'present', 'predict', 'guess', 'convention', 'why'],
  ...['added', 'entry', 'letter', 'radix', 'modulus'],
  ...['no-overlap', 'borders', 'prefix-length'],
];

export type Check = TableKind | `${'count' | 'passes' | 'mismatch' | 'slide'}-${Algorithm}`;
export const checks: Check[] = [
  ...tableKinds,
  ...algorithms.map((it) => `count-${it}` as const),
  ...comparedAlgorithms.map((it) => `passes-${it}` as const),
  ...comparedAlgorithms.map((it) => `mismatch-${it}` as const),
  'slide-kmp',
  'slide-nextval',
];

/** In an added algorithm's table. The column counts from 0, as does the automaton's row. */
export interface AddedCell extends GridCell {
  algorithm: AddedAlgorithm;
}

export function searchOf(state: Search): Search {
  const { text, pattern, pos, all, overlap, stopEarly, radix, modulus } = state;
  return { ...notationOf(state), text, pattern, pos, all, overlap, stopEarly, radix, modulus };
}

export interface MatchState extends Search {
  /** Comparisons made on the shared clock. Undefined shows the finished working. */
  step: number | undefined;
  /** With no step: the position of S to look at. */
  at: number | undefined;
  /** Whether the reasons for the step are unfolded. */
  why: boolean;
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
  /** Whether T's borders and period are unfolded, and the prefix whose own show with them. */
  borders: boolean;
  prefixLength: number | undefined;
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
  const { opening, unnamed } = kmpExamples[bookOf(params) ?? 'yan'];
  const { text, pattern } = isUnset(params) ? opening : unnamed;
  return { text: params.text ?? text, pattern: params.pattern ?? pattern };
}

/** S and T default differently once any parameter is set, so the first and the last spell them out. */
export const keepingInput = (params: Params, patch: Patch): Patch =>
  isUnset(params) === isUnset(applyPatch(params, patch)) ? patch : { ...inputOf(params), ...patch };

/** Those that ask for next or nextval by name. They get them in any book. */
const namingNext = (params: Params) =>
  ['algorithms', 'cell', 'build', 'check', 'rows'].filter((name) =>
    /next|slide(?!-)/.test(params[name] ?? ''),
  );

export function readMatchState(params: Params) {
  const reader = new ParamReader(params);
  const notation = readNotation(reader, params);
  const lanes = reader.list('algorithms', algorithms);
  const named = [...(lanes ?? []), ...(reader.list('added', addedAlgorithms) ?? [])];
  const apart = reader.flag('no-overlap');
  // Only several matches can overlap, so to forbid that is to ask for all.
  const all = params.all === undefined ? apart : reader.flag('all');
  const prefixLength = reader.integer('prefix-length');
  const state: MatchState = {
    ...inputOf(params),
    ...notation,
    hasNext: notation.hasNext || namingNext(params).length > 0,
    pos: reader.integer('pos'),
    all,
    overlap: !(all && apart),
    stopEarly: reader.flag('stop-early'),
    step: reader.integer('step'),
    at: reader.integer('at'),
    why: reader.flag('why'),
    algorithms: lanes && [...new Set(lanes)],
    added: addedAlgorithms.filter((it) => named.includes(it)),
    radix: reader.integer('radix', hashRange),
    modulus: reader.integer('modulus', hashRange),
    entry: reader.parse('entry', entryExamples, parseEntry),
    letter: reader.integer('letter', { min: 0, max: 0x110000 }),
    present: reader.flag('present'),
    predict: reader.flag('predict'),
    guess: readGuess(reader),
    speed: reader.choice('speed', speeds) ?? '1',
    cell: reader.parse('cell', ['next-3', 'nextval-3', 'lps-3', '…'], parseCell),
    rows: reader.list('rows', extraRows) ?? [],
    column: reader.integer('column'),
    build: reader.choice('build', tableKinds),
    buildStep: reader.integer('build-step'),
    borders: reader.flag('borders') || prefixLength !== undefined,
    prefixLength,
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
  why: undefined,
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
  'prefix-length': undefined,
};

export const foldingBorders: Patch = { borders: undefined, 'prefix-length': undefined };

/** The matches that a search is for. */
export type Sought = 'first' | 'overlapping' | 'apart';

export const seeking = (sought: Sought): Patch => ({
  ...{ all: sought !== 'first', 'no-overlap': sought === 'apart' },
  ...afterNewRun,
});

/** Changes the book, the base or the convention. What is open follows, and means the same characters. */
export function withNotation(params: Params, change: Patch): Patch {
  if (isUnset(params)) return change;
  const { state } = readMatchState(params);
  const naming = namingNext(params);
  const unnamed = Object.fromEntries(naming.map((name) => [name, undefined]));
  const { base, convention, hasNext } = readMatchState(
    applyPatch(params, { ...change, ...unnamed }),
  ).state;

  const shift = base - state.base;
  const { pos, at, guess, cell, column, build, check } = state;
  const positions = Object.entries({ pos, at, guess, column }).flatMap(([name, value]) =>
    typeof value === 'number' ? [[name, value + shift]] : [],
  );
  // Each convention has a table of its name, to which the builder and the checker turn.
  const turns = convention !== state.convention;
  const loses = (name: string) => !hasNext && naming.includes(name);
  return {
    ...{ ...inputOf(params), ...change, ...Object.fromEntries(positions) },
    ...(cell && { cell: cellParam(cell.row.name, cell.j + shift) }),
    ...(!hasNext && unnamed),
    ...(loses('algorithms') &&
      withLanes(state.algorithms?.filter((it) => it !== 'nextval') ?? [], state.added)),
    ...(turns && { guess: undefined }),
    ...(build && (turns || loses('build')) && { build: convention, 'build-step': 0 }),
    ...(((turns && check === state.convention) || loses('check')) && {
      check: convention,
      cell: undefined,
    }),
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

/** The one of these lanes that `predict` asks about. */
export const predictedOf = (lanes: readonly Algorithm[] = []) => lanes.find(readsTable) ?? 'kmp';

/** `alone` is whether there is room for one lane only. */
export function lanesOf(state: MatchState, alone: boolean): readonly Algorithm[] {
  if (state.predict) return [predictedOf(state.algorithms)];
  return (
    state.algorithms ?? (alone || state.present ? ['kmp'] : [...comparedIn(state), ...state.added])
  );
}

/** What is checked, and of which algorithm. A table's row is of none. */
export function partsOf(check: Check) {
  const [, topic, algorithm] = /^([a-z]+)(?:-(.+))?$/.exec(check) ?? [];
  return {
    topic: topic as TableKind | 'count' | 'passes' | 'mismatch' | 'slide',
    algorithm: algorithm as Algorithm | undefined,
  };
}
