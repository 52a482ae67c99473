// What the core says of a packed matrix, as plain data.
import { openPacked, type PackedHandle } from '#api/arrays/matrices.ts';
import type { Core } from '#api/instantiate.ts';
import { borrow } from '#api/text.ts';
import { unwrapParsed } from '#api/text-error.ts';
import { valueIn, withStorage } from '../../parts/grid/values.ts';
import { clamp, windowAt } from '../../parts/grid/window.ts';
import type { MatrixState } from './state.ts';

function describe(layout: PackedHandle, state: MatrixState) {
  const { n, matrixBase: first, arrayBase, triangle } = state.packing;
  const last = first + n - 1;
  const length = layout.length();
  const asked = state.k === undefined ? undefined : layout.cellAt(state.k);
  // The constant's cell stands for a corner of the other triangle.
  const corner = triangle === 'lower' ? [first, last] : [last, first];
  const [askedI = first, askedJ = first] =
    asked && 'value' in asked
      ? (asked.value ?? corner)
      : [state.i ?? Math.min(4, last), state.j ?? Math.min(3, last)];
  const located = layout.slotOf(askedI, askedJ);
  const [i, j] = [clamp(askedI, first, last), clamp(askedJ, first, last)];
  const slot = unwrapParsed(layout.slotOf(i, j));
  const [rows, columns] = [windowAt(i, first, last, 12), windowAt(j, first, last, 12)];
  const made = layout.initMatrix();

  return withStorage(made, state.values, (storage) => ({
    error: asked && 'error' in asked ? asked.error : 'error' in located ? located.error : undefined,
    /** The box that the error is about. */
    wrong: asked ? 'k' : i === askedI ? 'j' : 'i',
    askedConstant: asked !== undefined && 'value' in asked && asked.value === null,
    i,
    j,
    slot,
    length,
    value: valueIn(storage, [i, j]),
    most: 'error' in made ? made.error.max : 0,
    /** The first three lines before the cell, and the last. */
    lineLengths: [...new Set([0, 1, 2, slot.linesBefore - 1])]
      .filter((line) => line >= 0 && line < slot.linesBefore)
      .map((line) => layout.lineLength(line)),
    rows,
    columns,
    cells: rows.map((row) =>
      columns.map((column) => ({
        ...unwrapParsed(layout.slotOf(row, column)),
        value: valueIn(storage, [row, column]),
      })),
    ),
    memory: windowAt(slot.index ?? arrayBase, arrayBase, arrayBase + length - 1, 60).map((k) => ({
      k,
      cell: unwrapParsed(layout.cellAt(k)),
      value: storage?.memoryAt(k - arrayBase),
    })),
  }));
}

export function packedFrame(core: Core, state: MatrixState) {
  const layout = openPacked(core, state.packing);
  return 'error' in layout ? layout : borrow(layout.value, (handle) => describe(handle, state));
}

export type PackedFrame = ReturnType<typeof describe>;
