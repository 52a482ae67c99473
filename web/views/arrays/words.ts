import type { Order } from '#api/names.ts';
import { counted, figure } from '../../platform/i18n/format.ts';
import { useTranslated } from '../../platform/i18n/lang.ts';

const zh = {
  fields: { array: '数组', origin: '首地址', index: '下标', address: '地址' },
  either: '也可由它反求下标',
  size: '每个元素占存储单元',
  notation:
    '数组可写成 A[0..8, 1..10] 或 A[6][8]（下标从 0 起）；首地址可写成 1000、3E8H、0x3E8 或符号 BA。',
  descending: (low: number, high: number) =>
    `${low}..${high} 是从大到小写的，现按 ${high}..${low} 处理。`,
  address: '元素的地址',
  before: (count: number) => `它前面有 ${figure(count)} 个元素：`,
  inside: (address: string, element: string) =>
    `地址 ${address} 不是元素的起始地址，它落在 ${element} 之内。`,
  outside: (first: string, last: string) => `这个地址不在数组内：应在 ${first}～${last} 之间。`,
  whole: '整个数组',
  count: '元素个数',
  totalSize: '共占单元',
  rowSize: '一行占',
  columnSize: '一列占',
  crossSize: '一行加一列占',
  otherOrder: (order: Order): string => `若改为${order === 'row' ? '列' : '行'}优先：`,
  ownAddress: '它的地址',
  sameAddress: '原地址上是',
  grid: '逻辑结构（格内是地址）',
  memory: '内存',

  known: {
    title: '已知两个元素的地址，求另一个（408，2021 年）',
    element: (k: number) => `已知元素 ${k}`,
    address: (k: number) => `地址 ${k}`,
    ask: '所求元素',
    setUp: (order: Order): string => `设每${order === 'row' ? '行' : '列'}有 n 个元素，则`,
    unrelated: '两个地址应都是数，或都从同一个符号算起，如 BA 和 BA+120。',
    none: '无解：没有一个足够大的正整数 n 满足这个等式。请检查地址、元素大小和存储次序。',
    several: (least: number) => `等式与 n 无关，n 可以是不小于 ${least} 的任何整数，解不唯一。`,
    undecided: '所求地址也就不能确定。',
  },
};

const en: typeof zh = {
  fields: { array: 'Array', origin: 'Origin', index: 'Index', address: 'Address' },
  either: 'finds index',
  size: 'Size of an element',
  notation:
    'Write the array as A[0..8, 1..10], or as A[6][8], which counts from 0. The origin may be 1000, 3E8H, 0x3E8 or a symbol such as BA.',
  descending: (low, high) => `${low}..${high} descends, and is read as ${high}..${low}.`,
  address: 'The element’s address',
  before: (count) => `${counted(count, 'element is', 'elements are')} stored before it:`,
  inside: (address, element) =>
    `No element starts at ${address}. That address lies inside ${element}.`,
  outside: (first, last) =>
    `The address is outside the array: it must be from ${first} to ${last}.`,
  whole: 'The whole array',
  count: 'Elements',
  totalSize: 'Total size',
  rowSize: 'A row',
  columnSize: 'A column',
  crossSize: 'A row and a column',
  otherOrder: (order) => `In ${order === 'row' ? 'column' : 'row'}-major order instead:`,
  ownAddress: 'Its address',
  sameAddress: 'At the old address',
  grid: 'The grid, with each address',
  memory: 'Memory',

  known: {
    title: 'Given two addresses, find a third (408, 2021)',
    element: (k) => `Known element ${k}`,
    address: (k) => `Address ${k}`,
    ask: 'Wanted element',
    setUp: (order) => `Let a ${order} have n elements. Then`,
    unrelated: 'Both addresses must be numbers, or count from one symbol, as BA and BA+120 do.',
    none: 'No solution: no whole number n that is large enough fits. Check the addresses, the size and the order.',
    several: (least) => `This does not depend on n, so any n from ${least} up is a solution. `,
    undecided: 'The wanted address is therefore not determined.',
  },
};

export const useWords = () => useTranslated({ zh, en });
