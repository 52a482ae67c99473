// The types of bindings/matrices.cpp. The core's headers say what each field means.

import { checkChoice, checkInteger, checkOptions } from '../arguments.ts';
import {
  type Order,
  orders,
  type PackedKind,
  packedKinds,
  type SlotKind,
  type TransposingStep,
} from '../names.ts';
import type { Handle, TextBuffer, TextCore } from '../text.ts';
import type { Parsed } from '../text-error.ts';
import type { Storage } from './core.ts';
import type { Packing } from './types.ts';

export interface Slot {
  kind: SlotKind;
  index: number | null;
  linesBefore: number;
  inLinesBefore: number;
  inOwnLine: number;
}

export interface PackedHandle extends Handle {
  length(): number;
  lineLength(line: number): number;
  slotOf(i: number, j: number): Parsed<Slot>;
  cellAt(index: number): Parsed<[i: number, j: number] | null>;
  initMatrix(): Parsed<Storage>;
}

export type Triple = [i: number, j: number, value: number];

export type ReadingCode =
  | 'matrix-market'
  | 'row-labels'
  | 'first-row-kept'
  | 'first-column-kept'
  | 'named-columns'
  | 'named-length'
  | 'semicolon-rows'
  | 'comma-separates'
  | 'decimal-point'
  | 'last-separator'
  | 'empty-row'
  | 'size-line'
  | 'size-line-kept'
  | 'triples-kept';

export interface SparseFacts {
  rows: number;
  columns: number;
  triples: Triple[];
  headingLine: number;
  lastHeadingLine: number;
  sizeLine: number;
  readings: { code: ReadingCode; line: number }[];
}

export interface Transposing {
  step: TransposingStep;
  col: number;
  p: number;
  q: number;
  steps: number;
  result: Triple[];
  num: Int32Array;
  cpot: Int32Array;
  nextFree: Int32Array;
}

export interface SparseHandle extends Handle {
  facts(): SparseFacts;
  list(isRow: boolean, line: number): number[];
  set(i: number, j: number, value: number): void;
  /** -1 steps runs it to its end. */
  transpose(fast: boolean, mostSteps: number): Transposing;
}

export interface MatricesCore extends TextCore {
  createPacked(
    kind: PackedKind,
    n: number,
    upper: boolean,
    halfBand: number,
    order: Order,
    matrixBase: number,
    arrayBase: number,
    byDiagonals: boolean,
  ): Parsed<PackedHandle>;
  readSparse(text: TextBuffer, triples: boolean, base: number): Parsed<SparseHandle>;
  tripleSpace(
    given: [rows: number, columns: number, nonZeros: number, valueSize: number, indexSize: number],
  ): Parsed<
    Record<'triples' | 'withHeader' | 'fullMatrix' | 'mostForTriples' | 'mostWithHeader', number>
  >;
}

/** Checks the arguments. The caller deletes the handle. */
export function openPacked(
  core: MatricesCore,
  packing: Packing,
  byDiagonals = false,
): Parsed<PackedHandle> {
  const {
    kind,
    n,
    triangle = 'lower',
    halfBand = 1,
    order = 'row',
    matrixBase = 1,
    arrayBase = 0,
  } = checkOptions(packing);
  return core.createPacked(
    checkChoice('kind', kind, packedKinds),
    checkInteger('n', n),
    checkChoice('triangle', triangle, ['lower', 'upper']) === 'upper',
    checkInteger('halfBand', halfBand),
    checkChoice('order', order, orders),
    checkInteger('matrixBase', matrixBase),
    checkInteger('arrayBase', arrayBase),
    byDiagonals,
  );
}
