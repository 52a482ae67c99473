// The rules to review after a round.
import type { SingleTopic } from '#api/practice/core.ts';
import { automatonPractice } from '../../algorithms/automaton/practice.ts';
import { rabinKarpPractice } from '../../algorithms/rabin-karp/practice.ts';
import { skippingPractice } from '../../algorithms/skipping/practice.ts';

type Rules = Record<SingleTopic, string>;

export const reviewZh = {
  title: '本轮需要复习的内容',
  again: (number: number) => `回看第 ${number} 题`,
  drill: '专练这一类',
  /** In their place, for a book without next. */
  lpsRules: {
    count: '逐趟累加：相等、失配各算一次；KMP 跳过的字符不算。',
    passes:
      '模式串每换一个对齐位置就是一趟。BF 每次右滑 1 位，KMP 保留已匹配部分的最长相等前后缀。',
    mismatch:
      'KMP 失配时 i 不变；查已匹配部分最后一个字符的表项，保留这么多个字符，从其后接着比较。',
    slide: '右滑距离 = 已匹配的长度 − 这一段的最长相等前后缀的长度，对各个位置取最大值。',
  } as Partial<Rules>,
  rules: {
    next: '看 T[j] 之前的子串，求最长相等前后缀的长度；下标从 1 起时再加 1。',
    nextval: '先求 next。若 T[j] = T[next[j]]，取 nextval[next[j]]，否则取 next[j]。',
    lps: '对每个前缀，求既是它的真前缀、又是它的后缀的最长一段的长度。',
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
  lpsRules: {
    count: 'Add up the passes. Each match and mismatch counts once, and what KMP skips does not.',
    passes:
      'Each alignment of the pattern is a pass. BF slides by 1. KMP keeps the longest prefix that also ends the matched part.',
    mismatch:
      'In KMP i stays. The entry of the last matched character says how many characters are kept, and j is the one after them.',
    slide:
      'A slide is the length matched, minus the entry of the last matched character. Take the greatest over all j.',
  },
  rules: {
    next: 'Take the part before T[j], and find its longest proper prefix that is also a suffix. next[j] is that length, plus 1 where indices start at 1.',
    nextval: 'Find next first. If T[j] = T[next[j]], take nextval[next[j]], and otherwise next[j].',
    lps: 'For each prefix, find the length of its longest proper prefix that is also its suffix.',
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
