// The arrays view's parameters.
import { orders } from '#api/names.ts';
import { readValues } from '../../parts/grid/values.ts';
import type { Lang } from '../../platform/i18n/lang.ts';
import { ParamReader, type Params } from '../../platform/state/params.ts';

export const opening = {
  array: 'A[0..5, 0..7]',
  order: 'row',
  size: '6',
  origin: '1000',
  index: '1, 4',
};
export const knownDefaults = {
  known1: 'A[0][0]',
  address1: '100',
  known2: 'A[3][3]',
  address2: '220',
  ask: 'A[5][5]',
  'known-size': '1',
};

export const arrayParams = [...Object.keys({ ...opening, ...knownDefaults }), 'address', 'values'];

const example = (zh: string, en: string, params: Partial<typeof opening>) => ({
  name: { zh, en } as Record<Lang, string>,
  params: { ...opening, ...params },
});

export const examples = [
  example('二维数组，行优先', 'Two dimensions, row-major', {}),
  example('列优先，首地址为 BA', 'Column-major, from BA', {
    array: 'A[1..8, 1..10]',
    order: 'column',
    size: '3',
    origin: 'BA',
    index: '5, 8',
  }),
  example('换一种次序，同一地址是谁', 'The same address in the other order', {
    array: 'A[0..8, 1..10]',
    size: '1',
    origin: '0',
    index: '8, 5',
  }),
  example('下标从 −1 起，十六进制地址', 'From −1, with hex addresses', {
    array: 'A[-1..9][1..11]',
    size: '2',
    origin: '2000H',
    index: '7, 4',
  }),
  example('三维数组', 'Three dimensions', {
    array: 'int a[3][2][4]',
    size: '4',
    origin: '100',
    index: '1, 1, 2',
  }),
];

/** With an array of its own, a link does not inherit the opening example's numbers. */
export function readArrayState(params: Params) {
  const reader = new ParamReader(params);
  const fallback =
    params.array === undefined ? opening : { size: '1', origin: '0', index: undefined };
  const state = {
    array: params.array ?? opening.array,
    order: reader.choice('order', orders) ?? 'row',
    defaultSize: Number(fallback.size),
    size: reader.integer('size') ?? Number(fallback.size),
    origin: params.origin ?? fallback.origin,
    /** Absent, the first element is picked. An address, if given, picks instead. */
    index: params.index ?? fallback.index,
    address: params.address,
    values: readValues(reader),
  };
  return { state, bad: reader.bad };
}

export type ArrayState = ReturnType<typeof readArrayState>['state'];
