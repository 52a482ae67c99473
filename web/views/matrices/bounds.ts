import type { Core } from '#api/instantiate.ts';
import { integerOf, type Params } from '../../platform/state/params.ts';

/** An n of `40..95` or `A[40..95][40..95]` is an n of 56, with the matrix's indices from 40. */
export function withPlainSize(core: Core, params: Params): Params {
  const { n: array = '', kind = params.matrix === undefined ? '' : 'sparse' } = params;
  if (kind === 'sparse' || !/[.…‥⋯~～〜:：到至[×x*]/.test(array) || integerOf(array) !== undefined)
    return params;
  const read = core.readExercise({ array, origin: '0', size: '1', index: undefined, order: 'row' });
  if ('flaw' in read || read.formulas || read.bounds.length > 2) return params;
  const [[low, high] = [0, -1], second = [low, high]] = read.bounds;
  const isSquare = high >= low && second[0] === low && second[1] === high;
  if (!isSquare) return params;
  // `6 × 6` gives no first index.
  return { ...params, n: `${high - low + 1}`, ...(!read.fromOne && { 'matrix-base': `${low}` }) };
}
