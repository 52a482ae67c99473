import { checkArray, checkChoice, checkInteger, checkOptions } from '../arguments.ts';
import { orders } from '../names.ts';
import { borrow } from '../text.ts';
import { unwrapParsed } from '../text-error.ts';
import type { ArraysCore } from './core.ts';
import { type MatricesCore, openPacked } from './matrices.ts';
import type { ArraysApi } from './types.ts';

const checkIntegers = (name: string, values: readonly number[], length?: number) =>
  checkArray(name, values, length).map((value) => checkInteger(`Each number of ${name}`, value));

export function arraysApi(core: ArraysCore & MatricesCore): ArraysApi {
  return {
    arrayAddress(layout, index) {
      const { bounds, order = 'row', origin = 0, size = 1 } = checkOptions(layout);
      const indices = checkIntegers('index', index);
      const created = core.createLayout(
        checkArray('bounds', bounds).flatMap((bound) => checkIntegers('a bound', bound, 2)),
        checkChoice('order', order, orders),
        checkInteger('origin', origin),
        checkInteger('size', size),
      );
      return borrow(unwrapParsed(created), (handle) => {
        const { address, offset } = handle.elementAt(unwrapParsed(handle.offsetOf(indices)));
        return { address, offset };
      });
    },

    packedIndex: (packing, i, j) =>
      borrow(unwrapParsed(openPacked(core, packing)), (handle) => ({
        index: unwrapParsed(handle.slotOf(checkInteger('i', i), checkInteger('j', j))).index,
        length: handle.length(),
      })),
  };
}
