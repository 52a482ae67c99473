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

export interface SparseFacts {
  triples: Triple[];
  /** Each row's columns by its right links, and each column's rows by its down links. */
  rowLists: number[][];
  columnLists: number[][];
  headingLine: number;
  sizeLine: number;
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
  ): Parsed<PackedHandle>;
  readSparse(text: TextBuffer, triples: boolean, base: number): Parsed<SparseHandle>;
}

/** Checks the arguments. The caller deletes the handle. */
export function openPacked(core: MatricesCore, packing: Packing): Parsed<PackedHandle> {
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
    checkChoice('matrixBase', matrixBase, [0, 1]),
    checkChoice('arrayBase', arrayBase, [0, 1]),
  );
}
