// The words of its practice questions.

import type { Verdict } from '#api/practice/core.ts';
import type { Lang } from '../../platform/i18n/lang.ts';
import type { Givens, PracticeWords } from '../common/practice.ts';
import { homes } from './index.ts';

const asksForLast = ({ algorithm }: Givens) => algorithm === 'bm-bad-character';
const leavesEndOut = ({ algorithm }: Givens) => algorithm === 'horspool';
const methodOf = ({ algorithm }: Givens, lang: Lang) =>
  homes[algorithm as keyof typeof homes].words[lang].method;

/** The match view's `entry` that works out a wrong entry. Only the good-suffix row goes by j. */
export const wrongEntry = ({ wrongAt }: Verdict) => wrongAt >= 0 && `bm.gs.${wrongAt}`;

const zh = {
  topics: {
    'shift-table': 'BM、Horspool、Sunday 的字符表',
    'good-suffix': 'BM 的好后缀表',
    'skip-count': 'BM、Horspool、Sunday 的比较次数',
  },
  prompts: {
    'shift-table': (it) =>
      `${methodOf(it, 'zh')}查找 T。依次写出字符 a、b、c、d 的${asksForLast(it) ? ` last 值（在 T 中最后出现的位置；下标从 ${it.base} 起，不出现则为 ${Number(it.base) - 1}）` : '右滑距离 shift'}。`,
    'good-suffix': () =>
      '求 T 的好后缀表 gs：从左到右，依次写出各字符失配时的右滑距离（滑动后，失配处不能仍是同一个字符）。',
  },
  labels: {
    last: (it) => `a、b、c、d 在 T 中最后出现的位置${leavesEndOut(it) ? '（末位不算）' : ''}：`,
    shifts: () => '它们的右滑距离：',
    ss: () => 'ss，即以各字符结尾、与 T 的后缀相同的最长一段的长度：',
    gs: () => 'gs，即把好后缀的另一次出现（或与其后缀相同的前缀）滑到原处的距离：',
  },
  rules: {
    'shift-table':
      '找各字符在 T 中最右的位置。Horspool 不算末位，取它到末位的距离；Sunday 算末位，距离再加 1。',
    'good-suffix': '从 1 起试滑：须与已匹配的后缀相符，且失配处换成别的字符或已没有字符。',
    'skip-count':
      '先写出表，再逐趟累加。BM 和 Horspool 从右向左比较，Sunday 从左向右；查表不算比较。',
  },
} satisfies PracticeWords;

const en: typeof zh = {
  topics: {
    'shift-table': 'BM, Horspool, Sunday: tables',
    'good-suffix': 'BM: the good-suffix table',
    'skip-count': 'BM, Horspool, Sunday: counts',
  },
  prompts: {
    'shift-table': (it) =>
      `${methodOf(it, 'en')} searches for T. For a, b, c and d in turn, give ${asksForLast(it) ? `its last position in T, counting from ${it.base}, or ${Number(it.base) - 1} if it has none` : 'its entry in the shift table'}.`,
    'good-suffix': () =>
      'Give T’s good-suffix table: from left to right, the slide after a mismatch at each character. A slide must not put the same character where it failed.',
  },
  labels: {
    last: (it) =>
      `The last positions of a, b, c and d in T${leavesEndOut(it) ? ', not counting its end' : ''}: `,
    shifts: () => 'Their shifts: ',
    ss: () => 'ss, the length of the longest suffix of T that ends at each character: ',
    gs: () =>
      'gs, the slide that brings up another copy of the good suffix, or a prefix that ends it: ',
  },
  rules: {
    'shift-table':
      'Find each letter’s last place in T. Horspool leaves T’s end out and measures to it; Sunday takes it in and measures to just after it.',
    'good-suffix':
      'Try slides from 1. One must agree with the matched suffix, and put another character, or none, where it failed.',
    'skip-count':
      'Write the table, then add up the passes. BM and Horspool compare right to left, and Sunday left to right. A look-up is no comparison.',
  },
};

export const skippingPractice = { zh, en };
