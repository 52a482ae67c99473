import type { Order } from '#api/names.ts';
import { counted, figure } from '../../platform/i18n/format.ts';
import { useTranslated } from '../../platform/i18n/lang.ts';

const zh = {
  fields: { array: '数组', index: '下标', address: '地址' },
  either: '也可由它反求下标',
  notation:
    '数组可写成 A[0..8, 1..10] 或 A[6][8]（下标从 0 起），首地址可写成 1000、3E8H 或 BA。含字母（如 A[m][n]、i, j）时给出公式。',
  fromZero: '题中只给出各维的长度，现按下标从 0 起计算。若第一个元素的下标是 1，请改写。',
  useFromOne: (array: string) => `改为 ${array}`,
  formulaRule: '地址 = 首地址 + 它前面的元素个数 × 每个元素所占的单元数',
  descending: (low: number, high: number) =>
    `${low}..${high} 是从大到小写的，现按 ${high}..${low} 处理。`,
  address: '元素的地址',
  before: (count: number) => `它前面有 ${figure(count)} 个元素：`,
  inside: (address: string, element: string) =>
    `地址 ${address} 不是元素的起始地址，它落在 ${element} 之内。`,
  outside: (first: string, last: string) => `这个地址不在数组内，应为 ${first}～${last}。`,
  occupies: (first: string, last: string) => `它占用的单元为 ${first}～${last}。`,
  needsNumbers: '各维的界或元素大小含有字母时，不能由地址反求下标。请改填下标。',
  whole: '整个数组',
  count: '元素个数',
  totalSize: '所占单元总数',
  rowSize: '一行所占单元数',
  columnSize: '一列所占单元数',
  crossSize: '一行与一列合计',
  otherOrder: (order: Order): string => `若改为${order === 'row' ? '列' : '行'}优先：`,
  ownAddress: (element: string) => `${element} 的地址`,
  sameAddress: '该地址存放的元素',
  grid: '逻辑结构（格中为地址）',
  memory: '内存',

  known: {
    title: '已知元素的地址，求首地址、元素大小、行列数或另一地址',
    array: '数组的声明',
    element: (k: number) => `已知元素 ${k}`,
    address: (k: number) => `地址 ${k}`,
    ask: '所求元素',
    unknown: '未知',
    hint: '题中没有给出的项留空即可，已知元素可以只有一个。',
    unfit: (array: string) => `上方的 ${array} 与这些条件不符，没有采用。`,
    letExtent: (order: Order | 'either', dimension: number, dimensions: number): string =>
      dimensions === 2
        ? `每${{ row: '行', column: '列', either: '行（列）' }[order]}有 n 个元素`
        : `第 ${dimension} 维的长度为 n`,
    letSize: '每个元素占 L 个存储单元',
    suppose: (clauses: string[]) => `设${clauses.join('，')}。`,
    assumesVector: (first: string) =>
      `没有给出数组的声明，按一维数组计算，第 1 个元素记作 ${first}。`,
    givenOrder: '计算所用的存储次序：',
    onlyOrder: '符合条件的存储次序：',
    none: '无解。请检查地址、各维的界、元素大小和存储次序。',
    otherOrderFits: '若改用另一种存储次序，则有解。',
    several: (count: number, listed: number) =>
      `共有 ${figure(count)} 组解${listed < count ? `，下表列出前 ${listed} 组` : ''}。`,
    agreed: '各组解所得的地址相同。',
    undecided: '所求地址不能确定。',
    narrow: '题中若还给出了元素大小、存储次序或各维的界，请填入。',
    table: '各组解',
    open: '不定',
    firstOfThem: (choices: string[]) => `以第一组（${choices.join('，')}）为例：`,
    needsQuestion: '请填写所求元素。求首地址则需要数组的声明，以确定各维的下界。',
    anySize: '只凭一个地址不能确定元素大小，请填入。',
    anyExtent: (least: number) => `n 可以是不小于 ${least} 的任何整数，解不唯一。`,
  },
};

const en: typeof zh = {
  fields: { array: 'Array', index: 'Index', address: 'Address' },
  either: 'finds index',
  notation:
    'Write the array as A[0..8, 1..10], or as A[6][8], which counts from 0. The origin may be 1000, 3E8H or BA. Letters, as in A[m][n] or i, j, give a formula.',
  fromZero:
    'Only the lengths are given, and indices are taken to start at 0. In some books they start at 1.',
  useFromOne: (array) => `Use ${array}`,
  formulaRule: 'Address = origin + elements before it × size of an element',
  descending: (low, high) => `${low}..${high} descends, and is read as ${high}..${low}.`,
  address: 'The element’s address',
  before: (count) => `${counted(count, 'element is', 'elements are')} stored before it:`,
  inside: (address, element) =>
    `No element starts at ${address}. That address lies inside ${element}.`,
  outside: (first, last) =>
    `The address is outside the array: it must be from ${first} to ${last}.`,
  occupies: (first, last) => `It takes up ${first} to ${last}.`,
  needsNumbers:
    'With letters in the bounds or the size, an address cannot give the index. Type an index instead.',
  whole: 'The whole array',
  count: 'Elements',
  totalSize: 'Total size',
  rowSize: 'A row',
  columnSize: 'A column',
  crossSize: 'A row and a column',
  otherOrder: (order) => `In ${order === 'row' ? 'column' : 'row'}-major order instead:`,
  ownAddress: (element) => `The address of ${element}`,
  sameAddress: 'The element at this address',
  grid: 'The grid, with each address',
  memory: 'Memory',

  known: {
    title: 'From known addresses: the origin, size, row length or another address',
    array: 'Declaration',
    element: (k) => `Known element ${k}`,
    address: (k) => `Address ${k}`,
    ask: 'Wanted element',
    unknown: 'Unknown',
    hint: 'Leave blank what the exercise does not give. One known element may be enough. ',
    unfit: (array) => `${array} above does not fit these, and is not used.`,
    letExtent: (order, dimension, dimensions) =>
      dimensions === 2
        ? `a ${order === 'either' ? 'row or column' : order} have n elements`
        : `dimension ${dimension} have length n`,
    letSize: 'an element have size L',
    suppose: (clauses) => `Let ${clauses.join(', and ')}.`,
    assumesVector: (first) =>
      `With no declaration, this is a vector whose 1st element is ${first}.`,
    givenOrder: 'The order used: ',
    onlyOrder: 'The order that fits: ',
    none: 'No solution. Check the addresses, the bounds, the size and the order. ',
    otherOrderFits: 'The other order has one.',
    several: (count, listed) =>
      `${figure(count)} solutions fit${listed < count ? `, and the first ${listed} are listed` : ''}. `,
    agreed: 'All give the same address. ',
    undecided: 'The wanted address is not determined. ',
    narrow: 'If the exercise gives the size, the order or the bounds, fill them in.',
    table: 'The solutions',
    open: 'open',
    firstOfThem: (choices) => `For the first (${choices.join(', ')}):`,
    needsQuestion:
      'Fill in the wanted element. The origin needs a declaration, for the lower bounds.',
    anySize: 'One address does not give the size, so fill that in. ',
    anyExtent: (least) => `The conditions hold for any n from ${least} up. `,
  },
};

export const useWords = () => useTranslated({ zh, en });
