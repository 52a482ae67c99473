// The lines of a question's working, and the rules to review after a round.
import type { Algorithm, LineKind, Topic } from '#api/names.ts';
import { automatonPractice } from '../../algorithms/automaton/practice.ts';
import type { Givens } from '../../algorithms/common/practice.ts';
import { homes } from '../../algorithms/index.ts';
import { rabinKarpPractice } from '../../algorithms/rabin-karp/practice.ts';
import { skippingPractice } from '../../algorithms/skipping/practice.ts';

type Labels = Record<LineKind, (givens: Givens) => string>;
type Rules = Record<Exclude<Topic, 'mixed'>, string>;

/** The table of KMP's that a question is about. */
export const tableOf = ({ algorithm }: Givens) =>
  homes[algorithm as Algorithm]?.fallback?.table ?? 'next';
const zhLine = ({ order }: Givens) => (order === 'row' ? '行' : '列');

export const linesZh = {
  compare: '请对照下面的步骤。',
  departs: (isSure: boolean): string => `← ${isSure ? '' : '可能'}错在这一步`,
  labels: {
    lps: () => '部分匹配值：',
    next: () => 'next：',
    nextval: () => 'nextval：',
    starts: () => '各趟 T 的首字符对准：',
    comparisons: () => '各趟的比较次数：',
    passes: () => '趟数：',
    mismatch: () => '第一次失配：',
    fallback: () => 'i 不变，j 查表：',
    slides: (it) => `各位置的 j − ${tableOf(it)}[j]：`,
    longest: () => '其中最大的是：',
    call: () => '',
    elements: () => '最外层的各元素：',
    depths: () => '各元素的深度：',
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
  departs: (isSure) => `← yours ${isSure ? 'departs' : 'may depart'} here`,
  labels: {
    lps: () => 'Partial match values: ',
    next: () => 'next: ',
    nextval: () => 'nextval: ',
    starts: () => 'The passes put T’s start at: ',
    comparisons: () => 'Comparisons in each: ',
    passes: () => 'Passes: ',
    mismatch: () => 'The first mismatch: ',
    fallback: () => 'i stays, and j falls back: ',
    slides: (it) => `Each j − ${tableOf(it)}[j]: `,
    longest: () => 'The greatest: ',
    call: () => '',
    elements: () => 'The outermost elements: ',
    depths: () => 'Their depths: ',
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

export const reviewZh = {
  title: '本轮需要复习的内容',
  again: (number: number) => `回看第 ${number} 题`,
  drill: '专练这一类',
  rules: {
    next: '看 T[j] 之前的子串，求最长相等前后缀的长度；下标从 1 起时再加 1。',
    nextval: '先求 next。若 T[j] = T[next[j]]，取 nextval[next[j]]，否则取 next[j]。',
    count: '逐趟累加：相等、失配各算一次；KMP 跳过的字符不算，j 退到模式串之前的那一步也不算。',
    passes: '模式串每换一个对齐位置就是一趟。BF 每次右滑 1 位，KMP 右滑 j − next[j] 位。',
    mismatch: 'KMP 失配时 i 不变，j 退到 next[j] 或 nextval[j]。注意下标从 0 还是从 1 起。',
    slide: '在 j 处失配，模式串右滑 j − next[j] 位（用 nextval 时同理），对各个 j 取最大值。',
    string: '由内向外逐个求值。位置从 1 起；SubString、StrDelete 的最后一个参数是长度。',
    array: '地址 = 首地址 + 它前面的元素个数 × 元素大小。每维的长度是上界 − 下界 + 1。',
    matrix: '先数前面各行（列）存放了多少个，再加本行（列）在它之前的个数，最后加上 B 的起始下标。',
    list: '表头是第一个元素，表尾是其余元素组成的表。长度只数最外层，深度是括号的最大重数。',
    ...skippingPractice.zh.rules,
    ...rabinKarpPractice.zh.rules,
    ...automatonPractice.zh.rules,
  } satisfies Rules as Rules,
};

export const reviewEn: typeof reviewZh = {
  title: 'What to review',
  again: (number) => `See question ${number} again`,
  drill: 'Practise this topic',
  rules: {
    next: 'Take the part before T[j], and find its longest proper prefix that is also a suffix. next[j] is that length, plus 1 where indices start at 1.',
    nextval: 'Find next first. If T[j] = T[next[j]], take nextval[next[j]], and otherwise next[j].',
    count:
      'Add up the passes. Each match and mismatch counts once; what KMP skips does not, nor does its move from before T’s start.',
    passes: 'Each alignment of T is a pass. BF slides T by 1, and KMP by j − next[j].',
    mismatch:
      'In KMP i stays, and j falls back to next[j] or nextval[j]. Note where the indices start.',
    slide:
      'A mismatch at j slides T by j − next[j], or likewise with nextval. Take the greatest over all j.',
    string:
      'Work from the inside out. Positions start at 1, and the last argument of SubString and StrDelete is a length.',
    array: 'Address = origin + elements before it × size. A dimension’s length is high − low + 1.',
    matrix:
      'Count the cells in the whole rows or columns before it, then those before it in its own, and add B’s first index.',
    list: 'The head is the first element, and the tail the list of the others. Length counts the outermost elements, and depth the nested brackets.',
    ...skippingPractice.en.rules,
    ...rabinKarpPractice.en.rules,
    ...automatonPractice.en.rules,
  },
};
