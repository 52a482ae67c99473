import type { ComponentChildren } from 'preact';
import type { SingleTopic, Unaskable } from '#api/practice/core.ts';
import { automatonPractice } from '../algorithms/automaton/practice.ts';
import type { Givens } from '../algorithms/common/practice.ts';
import { rabinKarpPractice } from '../algorithms/rabin-karp/practice.ts';
import { skippingPractice } from '../algorithms/skipping/practice.ts';
import { lpsName, type Notation } from '../platform/book.ts';
import { useTranslated } from '../platform/i18n/lang.ts';
import { homeIn, tableOf } from './question.ts';
import { linesEn, linesZh } from './working-words.ts';

type Prompt = (givens: Givens, notation: Notation) => string;
type Prompts = Record<SingleTopic, Prompt>;

const lastLine = ({ program = '' }: Givens) => program.split('\n').at(-1);
const zhMethod: Prompt = (givens, notation) => homeIn({ givens, notation }).words.zh.method;
const enMethod: Prompt = (givens, notation) => homeIn({ givens, notation }).words.en.method;
const zhOrder = ({ order }: Givens) => (order === 'row' ? '按行优先' : '按列优先');
const zhRow: Prompt = (givens, notation) =>
  `求模式串 ${notation.T} 的 ${tableOf({ givens, notation })} 数组（下标从 ${notation.base} 起）。`;
const enRow: Prompt = (givens, notation) =>
  `Give the ${tableOf({ givens, notation })} array of ${notation.T}, with indices from ${notation.base}.`;
const zhSearch: Prompt = (it, book) => `${zhMethod(it, book)}在 ${book.S} 中查找 ${book.T}`;
const enSearch: Prompt = (it, book) => `${enMethod(it, book)} searches ${book.S} for ${book.T}`;
const zhWholeSearch: Prompt = (it, book) =>
  `${zhSearch(it, book)}，到首次匹配成功或${it['stop-early'] ? '模式串将超出主串末尾' : '主串结束'}为止`;
const enWholeSearch: Prompt = (it, book) =>
  `${enSearch(it, book)}, until the first match or ${it['stop-early'] ? `until ${book.T} would overhang` : 'the end of'} ${book.S}`;
const zhCount: Prompt = (it, book) => `${zhWholeSearch(it, book)}，共进行多少次字符比较？`;
const enCount: Prompt = (it, book) =>
  `${enWholeSearch(it, book)}. How many character comparisons does it make?`;

const zh = {
  topic: '题型',
  topics: {
    mixed: '本章各类混合',
    matching: '模式匹配，由易到难',
    exam: '408 真题',
    next: 'next',
    nextval: 'nextval',
    lps: '部分匹配值',
    count: '比较次数',
    passes: '趟数',
    mismatch: '失配后的 i 和 j',
    slide: '最大滑动距离',
    string: '串的运算',
    array: '数组地址',
    matrix: '压缩存储的下标',
    list: '广义表',
    ...skippingPractice.zh.topics,
    ...rabinKarpPractice.zh.topics,
    ...automatonPractice.zh.topics,
  },
  year: (year: string) => `408，${year} 年`,
  level: '难度',
  levels: ['入门', '考试', '提高'],
  seed: '题组编号',
  newSet: '换一组',
  prompts: {
    next: zhRow,
    nextval: zhRow,
    count: zhCount,
    'skip-count': zhCount,
    ...skippingPractice.zh.prompts,
    ...rabinKarpPractice.zh.prompts,
    ...automatonPractice.zh.prompts,
    lps: (_, book) =>
      `求模式串 ${book.T} 的${book.hasNext ? '部分匹配值' : ` ${lpsName(book)} 数组`}。`,
    passes: (it, book) => `${zhWholeSearch(it, book)}，共进行多少趟匹配？`,
    mismatch: (it, book) =>
      `${zhSearch(it, book)}，每次比较 ${book.S}[i] 与 ${book.T}[j]（下标从 ${it.base} 起）。第一次失配后，下一次比较时 i 和 j 各是多少？`,
    slide: (it, book) =>
      `${zhMethod(it, book)}匹配，失配时模式串 ${book.T} 向右滑动的最大距离是多少？`,
    string: (it) => `求 ${lastLine(it)} 的值。`,
    list: (it) => `求 ${lastLine(it)} 的值。`,
    array: (it) =>
      it.ask
        ? `二维数组 A 按行优先存放，每个元素占 ${it['known-size']} 个存储单元。已知 ${it.known1} 的地址是 ${it.address1}，${it.known2} 的地址是 ${it.address2}，求 ${it.ask} 的地址。`
        : `数组 ${it.array} ${zhOrder(it)}存放，首地址为 ${it.origin}，每个元素占 ${it.size} 个存储单元。求 A[${it.index}] 的地址。`,
    matrix(it) {
      const half = it.triangle === 'upper' ? '上三角' : '下三角';
      const part =
        it.kind === 'tridiagonal'
          ? '三对角矩阵的三条对角线上'
          : it.kind === 'symmetric'
            ? `对称矩阵的${half}部分（含对角线）`
            : `${half}矩阵的${half}部分（含对角线）`;
      return `把 ${it.n} 阶${part}的元素${zhOrder(it)}存入一维数组 B，矩阵下标从 ${it['matrix-base']} 起，B 的下标从 ${it['array-base']} 起。求 a(${it.i}, ${it.j}) 在 B 中的下标。`;
    },
  } satisfies Prompts as Prompts,
  unaskable: {
    'empty-pattern': '模式串不能为空。',
    'no-table': 'BF 每次只右滑 1 位，最大滑动距离只对 KMP 才有意义。',
    'no-mismatch': '这两个串没有失配，或失配后查找就结束了，因此没有下一次比较的 i 和 j。',
  } satisfies Record<Unaskable, string>,
  forms: {
    row: '如 0112 或 0 1 1 2',
    rowFromZero: '如 -1 0 0 1',
    lps: '如 0010 或 0 0 1 0',
    entries: '用空格分开，如 3 1 2 5',
    pair: '依次写 i 和 j，如 7, 3',
    number: '写一个整数',
    value: '写出它的值',
  },
  number: (number: number) => `第 ${number} 题`,
  answer: '你的答案',
  check: '提交',
  key: (key: ComponentChildren) => <>答案：{key}</>,
  working: '看详细过程',
  lines: linesZh,
  print: '打印',
  signature: '姓名：＿＿＿＿＿＿ 学号：＿＿＿＿＿＿',
  sheetKey: '参考答案',
  either: (key: string, other: string) => `${key}（或 ${other}）`,
};

const en: typeof zh = {
  topic: 'Topic',
  topics: {
    mixed: 'The chapter, mixed',
    matching: 'Matching, easiest first',
    exam: 'Past 408 exam questions',
    next: 'next',
    nextval: 'nextval',
    lps: 'Partial match values',
    count: 'Comparisons',
    passes: 'Passes',
    mismatch: 'i and j after a mismatch',
    slide: 'Longest slide',
    string: 'String expressions',
    array: 'Array addresses',
    matrix: 'Compressed indices',
    list: 'Generalized lists',
    ...skippingPractice.en.topics,
    ...rabinKarpPractice.en.topics,
    ...automatonPractice.en.topics,
  },
  year: (year) => `408, ${year}`,
  level: 'Level',
  levels: ['Easy', 'Exam', 'Hard'],
  seed: 'Set number',
  newSet: 'New set',
  prompts: {
    next: enRow,
    nextval: enRow,
    count: enCount,
    'skip-count': enCount,
    ...skippingPractice.en.prompts,
    ...rabinKarpPractice.en.prompts,
    ...automatonPractice.en.prompts,
    lps: (_, book) =>
      `Give the ${book.hasNext ? 'partial match values' : `${lpsName(book)} array`} of ${book.T}.`,
    passes: (it, book) => `${enWholeSearch(it, book)}. How many passes does it make?`,
    mismatch: (it, book) =>
      `${enSearch(it, book)}, comparing ${book.S}[i] with ${book.T}[j], with indices from ${it.base}. What are i and j at the comparison after the first mismatch?`,
    slide: (it, book) =>
      `In ${enMethod(it, book)}, what is the furthest that ${book.T} can slide right at a mismatch?`,
    string: (it) => `What is ${lastLine(it)}?`,
    list: (it) => `What is ${lastLine(it)}?`,
    array: (it) =>
      it.ask
        ? `A two-dimensional array A is stored in row-major order, and an element takes ${it['known-size']} unit. ${it.known1} is at address ${it.address1}, and ${it.known2} at ${it.address2}. What is the address of ${it.ask}?`
        : `The array ${it.array} is stored in ${it.order}-major order from address ${it.origin}, and an element takes ${it.size} units. What is the address of A[${it.index}]?`,
    matrix(it) {
      const part =
        it.kind === 'tridiagonal' ? 'band' : `${it.triangle} triangle, diagonal included,`;
      return `The ${part} of a ${it.kind} matrix of size ${it.n} is stored in the array B in ${it.order}-major order. The matrix’s indices start at ${it['matrix-base']}, and B’s at ${it['array-base']}. What is the index of a(${it.i}, ${it.j}) in B?`;
    },
  },
  unaskable: {
    'empty-pattern': 'The pattern cannot be empty.',
    'no-table': 'BF always slides by 1, so the longest slide is a question on KMP.',
    'no-mismatch':
      'With these strings no comparison follows a mismatch, so there are no i and j to give.',
  },
  forms: {
    row: 'As in 0112 or 0 1 1 2',
    rowFromZero: 'As in -1 0 0 1',
    lps: 'As in 0010 or 0 0 1 0',
    entries: 'With spaces, as in 3 1 2 5',
    pair: 'i, then j, as in 7, 3',
    number: 'A whole number',
    value: 'Its value',
  },
  number: (number) => `Question ${number}`,
  answer: 'Your answer',
  check: 'Check',
  key: (key) => <>Answer: {key}</>,
  working: 'See it worked out',
  lines: linesEn,
  print: 'Print',
  signature: 'Name: ____________________',
  sheetKey: 'Key',
  either: (key, other) => `${key} (or ${other})`,
};

export const questionWords = { zh, en };
export type QuestionWords = typeof zh;

export const useQuestionWords = () => useTranslated(questionWords);
