import type { BookName } from '../../platform/book.ts';
import type { Example } from '../algorithm.ts';

/** KMP slides by more than one here, and nextval by more than next. */
export const firstLook: Example = {
  text: 'abbabaabaabc',
  pattern: 'abaabc',
  words: { zh: ['入门：KMP 为什么能跳过'], en: ['First look: why KMP may skip'] },
};

const whyNextval: Example = {
  text: 'aaabaaaab',
  pattern: 'aaaab',
  words: { zh: ['教材：nextval 的由来'], en: ['Textbook: why nextval'] },
};

const nextExamples: Example[] = [
  firstLook,
  whyNextval,
  {
    text: 'ababcabcacbab',
    pattern: 'abcac',
    words: { zh: ['教材：BF 与 KMP 的匹配过程'], en: ['Textbook: BF and KMP, pass by pass'] },
  },
  {
    text: 'acabaabaabcacaabc',
    pattern: 'abaabcac',
    words: { zh: ['教材：利用 next 函数匹配'], en: ['Textbook: matching with next'] },
  },
  {
    text: 'abcaabbabcabaacbacba',
    pattern: 'abcabaa',
    words: {
      zh: ['教材习题：利用 nextval 匹配'],
      en: ['Textbook exercise: matching with nextval'],
    },
  },
  {
    text: 'abaabaabacacaabaabcc',
    pattern: 'abaabc',
    options: { base: 0, step: 6, convention: 'next' },
    words: {
      zh: [
        '408 真题（2015 年）',
        '题目问：下标从 0 起，KMP 第一次失配后，下次比较时 i、j 各是多少？看“KMP · next”的第 6 次比较。',
      ],
      en: [
        '408 exam, 2015',
        'It asks: counting from 0, what are i and j after KMP’s first mismatch? See comparison 6 of “KMP · next”.',
      ],
    },
  },
  {
    text: 'abaabaabcabaabc',
    pattern: 'abaabc',
    options: { convention: 'next' },
    words: {
      zh: [
        '408 真题（2019 年）',
        '题目问：KMP 到匹配成功为止，共比较多少次？看“KMP · next”的比较次数。',
      ],
      en: [
        '408 exam, 2019',
        'It asks: how many comparisons does KMP make up to the match? See the count of “KMP · next”.',
      ],
    },
  },
  {
    text: 'aabaacaabaab',
    pattern: 'aabaab',
    options: { rows: 'slide', convention: 'next' },
    words: {
      zh: [
        '408 真题（2024 年）',
        '题目问：用 nextval 匹配，失配时模式串最多右滑几位？看“j − nextval[j]”一行的最大值。原题没有主串，这里的主串仅作演示。',
      ],
      en: [
        '408 exam, 2024',
        'It asks: with nextval, how far can the pattern slide at most? See the largest value in the row “j − nextval[j]”. The question has no main string; this one is only a demonstration.',
      ],
    },
  },
];

const clrs: Example = {
  text: 'abababacaba',
  pattern: 'ababaca',
  words: { zh: ['算法导论：ababaca'], en: ['CLRS: ababaca'] },
};

const sedgewick: Example = {
  text: 'AABACAABABACAA',
  pattern: 'ABABAC',
  words: { zh: ['Sedgewick：ABABAC'], en: ['Sedgewick: ABABAC'] },
};

const lpsExamples: Example[] = [
  clrs,
  sedgewick,
  {
    text: 'bacbababaabcbab',
    pattern: 'ababaca',
    words: { zh: ['算法导论：没有匹配的查找'], en: ['CLRS: a search that fails'] },
  },
  {
    text: 'AABAACAADAABAABA',
    pattern: 'AABA',
    options: { all: true },
    words: { zh: ['GeeksforGeeks：全部匹配'], en: ['GeeksforGeeks: all matches'] },
  },
  {
    text: 'mississippi',
    pattern: 'issip',
    words: { zh: ['LeetCode 28：mississippi'], en: ['LeetCode 28: mississippi'] },
  },
];

interface Shelf {
  /** What the view opens on. */
  opening: Example;
  /** For an address that gives some parameter, but not S or T. */
  unnamed: Example;
  all: Example[];
}

const withNext = { opening: firstLook, unnamed: whyNextval, all: nextExamples };

export const kmpExamples: Record<BookName, Shelf> = {
  yan: withNext,
  zero: withNext,
  clrs: { opening: clrs, unnamed: clrs, all: lpsExamples },
  lps: { opening: sedgewick, unnamed: sedgewick, all: lpsExamples },
};
