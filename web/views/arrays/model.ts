// What the core says of the array, as plain data.
import type { Address, Bound, LayoutHandle } from '#api/arrays/core.ts';
import type { Core } from '#api/instantiate.ts';
import { borrow, withText } from '#api/text.ts';
import type { Parsed, TextError } from '#api/text-error.ts';
import { valueIn, withStorage } from '../../parts/grid/values.ts';
import { windowAt } from '../../parts/grid/window.ts';
import type { ArrayState } from './state.ts';

export interface Flaw {
  field?: 'array' | 'origin' | 'index' | 'address';
  error: TextError;
}

export function addressText({ symbol, hex }: Address, address: number): string {
  const digits = Math.abs(address)
    .toString(hex ? 16 : 10)
    .toUpperCase();
  const number = hex ? `${/^\d/.test(digits) ? '' : '0'}${digits}H` : digits;
  if (symbol && address === 0) return symbol;
  return symbol + (address < 0 ? '-' : symbol && '+') + number;
}

const ifAny = <T>(parsed: Parsed<T>) => ('value' in parsed ? parsed.value : undefined);

function pick(core: Core, layout: LayoutHandle, { index, address }: ArrayState, origin: Address) {
  if (address !== undefined) {
    const read = withText(core, address, core.readAddress);
    if ('error' in read) return read;
    // An address that counts from another symbol, or from none, is not in the array.
    const asked = read.value.symbol === origin.symbol ? read.value.number : origin.number - 1;
    return { ...layout.offsetAt(asked), asked };
  }
  if (index === undefined) return { value: 0 };
  const read = withText(core, index, core.readIndices);
  return 'error' in read ? read : layout.offsetOf(read.value);
}

function describe(core: Core, layout: LayoutHandle, state: ArrayState, origin: Address) {
  const facts = layout.facts();
  const picked = pick(core, layout, state, origin);
  const element = layout.elementAt(ifAny(picked) ?? 0);
  const { index, offset } = element;
  const made = layout.initArray();
  // Counted from the last dimension: columns, rows, slices.
  const around = (back: number, size: number) =>
    back > index.length
      ? [0]
      : windowAt(index.at(-back) as number, ...(facts.bounds.at(-back) as Bound), size);
  const [columns, rows, slices] = [around(1, 12), around(2, 12), around(3, 4)];

  return withStorage(made, state.values, (storage) => {
    const cellAt = (last: number[]) => {
      const at = [...index.slice(0, -3), ...last.slice(-index.length)];
      return {
        ...layout.elementAt(ifAny(layout.offsetOf(at)) ?? 0),
        value: valueIn(storage, at),
      };
    };
    return {
      facts,
      element,
      value: valueIn(storage, index),
      most: 'error' in made ? made.error.max : 0,
      flaw:
        'error' in picked
          ? ({
              field: state.address === undefined ? 'index' : 'address',
              error: picked.error,
            } as Flaw)
          : undefined,
      /** The address that was typed, which may lie inside the element. */
      asked: 'asked' in picked ? picked.asked : element.address,
      other: borrow(layout.inOtherOrder(), (other) => ({
        sameIndex: other.elementAt(ifAny(other.offsetOf(index)) ?? 0),
        sameAddress: other.elementAt(offset),
      })),
      rows,
      columns,
      slices: slices.map((slice) => rows.map((i) => columns.map((j) => cellAt([slice, i, j])))),
      memory: windowAt(offset, 0, facts.count - 1, 48).map((at) => ({
        ...layout.elementAt(at),
        value: storage?.memoryAt(at),
      })),
      beside: [-1, 1].map(
        (by) => layout.elementAt(Math.min(Math.max(offset + by, 0), facts.count - 1)).index,
      ),
    };
  });
}

export function frameOf(core: Core, state: ArrayState) {
  const declared = withText(core, state.array, core.readDeclaration);
  if ('error' in declared) return { flaw: { field: 'array', ...declared } as Flaw };
  const origin = withText(core, state.origin, core.readAddress);
  if ('error' in origin) return { flaw: { field: 'origin', ...origin } as Flaw };
  const { name, bounds } = declared.value;
  const layout = core.createLayout(bounds.flat(), state.order, origin.value.number, state.size);
  if ('error' in layout) return { flaw: layout as Flaw };
  return {
    ...borrow(layout.value, (handle) => describe(core, handle, state, origin.value)),
    name,
    origin: origin.value,
    descending: bounds.filter(([low, high]) => low > high),
  };
}

export type Frame = Extract<ReturnType<typeof frameOf>, { name: string }>;

export const elementName = (name: string, index: readonly (number | string)[]) =>
  `${name}[${index.join('][')}]`;
