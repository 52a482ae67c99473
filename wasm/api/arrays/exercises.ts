// The types of bindings/array_exercises.cpp. core/src/arrays/ says what each field means.
import type { Order } from '../names.ts';
import type { TextBuffer, TextCore } from '../text.ts';
import type { Parsed, TextError } from '../text-error.ts';
import type { Bound } from './core.ts';

export interface Address {
  symbol: string;
  number: number;
  hex: boolean;
}

export interface Flaw<Field> {
  field: Field | '';
  error: TextError;
}

export type Formulas = Record<'index' | 'address' | 'count' | 'totalSize', string[]>;

export interface Exercise {
  name: string;
  origin: Address;
  fromOne: string;
  indexError: TextError | null;
  formulas: Formulas | null;
  /** These three mean nothing where there are formulas. */
  bounds: Bound[];
  index: number[];
  size: number;
}

export type ExerciseField = 'array' | 'origin' | 'size';
export type PuzzleField = 'known-array' | 'known1' | 'address1' | 'known2' | 'address2' | 'ask';

export interface Solution {
  order: Order;
  size: number | null;
  extents: (number | null)[];
  sought: number;
  leastExtent: number;
  origin: number | null;
  address: number | null;
}

export interface SolvedPuzzle {
  name: string;
  notation: Address;
  lows: (number | null)[];
  clues: { index: number[]; address: number }[];
  asked: number[] | null;
  /** The first few of `count`. */
  solutions: Solution[];
  count: number;
  address: number | null;
  assumesVector: boolean;
}

export interface ExercisesCore extends TextCore {
  maxSolvedSize: number;
  readAddress(text: TextBuffer): Parsed<Address>;
  readExercise(
    typed: Record<ExerciseField, string> & { index: string | undefined; order: Order },
  ): Exercise | { flaw: Flaw<ExerciseField> };
  solvePuzzle(
    typed: Record<PuzzleField, string> & { size: number | undefined; order: Order | undefined },
  ): SolvedPuzzle | { flaw: Flaw<PuzzleField> };
}
