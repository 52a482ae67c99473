// The lines of a question's working.
import type { LineKind } from '#api/names.ts';
import { automatonPractice } from '../algorithms/automaton/practice.ts';
import type { Givens } from '../algorithms/common/practice.ts';
import { rabinKarpPractice } from '../algorithms/rabin-karp/practice.ts';
import { skippingPractice } from '../algorithms/skipping/practice.ts';
import { lpsName, type Notation } from '../platform/book.ts';
import { tableOf } from './question.ts';

type Labels = Record<LineKind, (givens: Givens, notation: Notation) => string>;

const zhLine = ({ order }: Givens) => (order === 'row' ? '行' : '列');

export const linesZh = {
  compare: '请对照下面的步骤。',
  base: (base: number) => `本题的下标从 ${base} 起。`,
  departs: '← 可能错在这一步',
  labels: {
    borders: () => '各前缀的最长相等前后缀：',
    lps: (_, book) => `${book.hasNext ? '部分匹配值' : lpsName(book)}：`,
    next: () => 'next：',
    nextval: () => 'nextval：',
    starts: (_, { T }) => `各趟 ${T} 的首字符对准：`,
    comparisons: () => '各趟的比较次数：',
    passes: () => '趟数：',
    mismatch: () => '第一次失配：',
    fallback: () => 'i 不变，j 查表：',
    restart: (_, { T }) => `${T} 的首字符也不能与它匹配，i 后移，j 回到开头：`,
    backtrack: () => 'i 退到本趟起点的下一个字符，j 回到开头：',
    slides: (givens, notation) =>
      givens.convention
        ? `各位置失配时，已匹配的长度减去这一段的 ${lpsName(notation)} 值（首字符失配为 1）：`
        : `各位置的 j − ${tableOf({ givens, notation })}[j]：`,
    longest: () => '其中最大的是：',
    call: () => '',
    elements: () => '最外层的各元素：',
    depths: () => '各元素的深度：',
    'row-length': () => '每行的元素个数：',
    extents: () => '各维的长度：',
    before: () => '它前面的元素个数：',
    address: () => '地址：',
    twin: () => '由对称性：',
    'whole-lines': (it) => `前面各${zhLine(it)}存放的元素个数：`,
    'own-line': (it) => `本${zhLine(it)}在它之前的元素个数：`,
    index: () => '加上 B 的起始下标：',
    ...skippingPractice.zh.labels,
    ...rabinKarpPractice.zh.labels,
    ...automatonPractice.zh.labels,
  } satisfies Labels as Labels,
};

export const linesEn: typeof linesZh = {
  compare: 'Compare yours with the steps below.',
  base: (base) => `Indices start at ${base} here.`,
  departs: '← yours may depart here',
  labels: {
    borders: () => 'For each prefix, its longest proper prefix that is also its suffix: ',
    lps: (_, book) => `${book.hasNext ? 'Partial match values' : lpsName(book)}: `,
    next: () => 'next: ',
    nextval: () => 'nextval: ',
    starts: (_, { T }) => `The passes put ${T}’s start at: `,
    comparisons: () => 'Comparisons in each: ',
    passes: () => 'Passes: ',
    mismatch: () => 'The first mismatch: ',
    fallback: () => 'i stays, and j falls back: ',
    restart: (_, { T }) =>
      `Not even ${T}’s first character can match there, so i moves on and j starts again: `,
    backtrack: () => 'i goes back to one past the pass’s start, and j starts again: ',
    slides: (givens, notation) =>
      givens.convention
        ? `At each j, the length matched minus that part’s ${lpsName(notation)} value, or 1 at the first: `
        : `Each j − ${tableOf({ givens, notation })}[j]: `,
    longest: () => 'The greatest: ',
    call: () => '',
    elements: () => 'The outermost elements: ',
    depths: () => 'Their depths: ',
    'row-length': () => 'The elements in a row: ',
    extents: () => 'The lengths: ',
    before: () => 'Elements before it: ',
    address: () => 'The address: ',
    twin: () => 'By symmetry: ',
    'whole-lines': (it) => `Stored in the ${it.order}s before it: `,
    'own-line': (it) => `Before it in its own ${it.order}: `,
    index: () => 'From B’s first index: ',
    ...skippingPractice.en.labels,
    ...rabinKarpPractice.en.labels,
    ...automatonPractice.en.labels,
  },
};
