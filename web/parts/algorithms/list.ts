// The page's one list of algorithms. Lanes, bars, the chart and exports look them up here.
import type { Algorithm, TableKind } from '#api/names.ts';
import type { Theme } from '../../platform/host.ts';
import type { Lang } from '../../platform/i18n/lang.ts';

export interface AlgorithmEntry {
  /** An embed's host can set `--chuan-<algorithm>` in its place. */
  colour: Record<Theme, string>;
  /** Its mark in the chart, as a path from the point. Hollow, so that all show where they coincide. */
  marker: string;
  /** Where KMP's j falls back to. */
  table?: TableKind;
  /** Whether it compares from T's last character to its first. */
  leftward?: true;
  /** Names in core/listings/: its loop, with that loop's flags, and what builds its tables. */
  listing: { name: string; flags?: Record<string, boolean>; tables?: string[] };
  /** For a column's heading. */
  shortName: string;
  /** For a button on a phone. */
  tab: string;
  /** `method` begins a practice question; `count` is what a reader's answer may be of. */
  words: Record<Lang, { name: string; method: string; count: string }>;
}

export const algorithmList: Record<Algorithm, AlgorithmEntry> = {
  bf: {
    colour: { light: '#a8480a', dark: '#f5a55f' },
    marker: 'm-4.5-4.5h9v9h-9z',
    listing: { name: 'bf' },
    shortName: 'BF',
    tab: 'BF',
    words: {
      zh: { name: 'BF 暴力匹配', method: '用 BF 算法', count: 'BF 的比较次数' },
      en: { name: 'Brute force (BF)', method: 'Brute force', count: 'BF’s comparisons' },
    },
  },
  kmp: {
    colour: { light: '#1d56cf', dark: '#8fb4ff' },
    marker: 'm-3 0a3 3 0 1 0 6 0a3 3 0 1 0-6 0',
    table: 'next',
    listing: { name: 'kmp' },
    shortName: 'next',
    tab: 'KMP',
    words: {
      zh: { name: 'KMP · next', method: '用 KMP 算法（next）', count: 'KMP（next）的比较次数' },
      en: { name: 'KMP · next', method: 'KMP with next', count: 'KMP’s comparisons with next' },
    },
  },
  nextval: {
    colour: { light: '#0b6e66', dark: '#55d1c2' },
    marker: 'm-2.5-2.5 5 5m0-5-5 5',
    table: 'nextval',
    listing: { name: 'kmp', flags: { NEXTVAL: true } },
    shortName: 'nextval',
    tab: 'nextval',
    words: {
      zh: {
        name: 'KMP · nextval',
        method: '用 KMP 算法（nextval）',
        count: 'KMP（nextval）的比较次数',
      },
      en: {
        name: 'KMP · nextval',
        method: 'KMP with nextval',
        count: 'KMP’s comparisons with nextval',
      },
    },
  },
  'bm-bad-character': {
    colour: { light: '#7d35b3', dark: '#d3a4f5' },
    marker: 'm0 5-5-8h10z',
    leftward: true,
    listing: { name: 'bm', tables: ['last'] },
    shortName: 'BM-bc',
    tab: 'BM-bc',
    words: {
      zh: {
        name: 'BM · 坏字符',
        method: '用 BM 算法（只用坏字符规则）',
        count: 'BM（坏字符）的比较次数',
      },
      en: {
        name: 'BM · bad character',
        method: 'Boyer–Moore with the bad-character rule alone',
        count: 'BM’s comparisons, by the bad character',
      },
    },
  },
  bm: {
    colour: { light: '#ab2173', dark: '#f79ad0' },
    marker: 'm0-5-5 8h10z',
    leftward: true,
    listing: { name: 'bm', flags: { GOOD_SUFFIX: true }, tables: ['last', 'gs'] },
    shortName: 'BM',
    tab: 'BM',
    words: {
      zh: {
        name: 'BM · 坏字符与好后缀',
        method: '用 BM 算法（坏字符与强好后缀规则）',
        count: 'BM（两条规则）的比较次数',
      },
      en: {
        name: 'BM · both rules',
        method: 'Boyer–Moore with the bad-character and strong good-suffix rules',
        count: 'BM’s comparisons, by both rules',
      },
    },
  },
  horspool: {
    colour: { light: '#556400', dark: '#c3d45a' },
    marker: 'm0-5 5 5-5 5-5-5z',
    leftward: true,
    listing: { name: 'horspool', tables: ['horspool_shift'] },
    shortName: 'Horspool',
    tab: 'Horspool',
    words: {
      zh: {
        name: 'Horspool',
        method: '用 Horspool 算法（从右向左比较）',
        count: 'Horspool 的比较次数',
      },
      en: {
        name: 'Horspool',
        method: 'Horspool, comparing right to left,',
        count: 'Horspool’s comparisons',
      },
    },
  },
  sunday: {
    colour: { light: '#b3261e', dark: '#ff9d94' },
    marker: 'm-5 0h10m-5-5v10',
    listing: { name: 'sunday', tables: ['sunday_shift'] },
    shortName: 'Sunday',
    tab: 'Sunday',
    words: {
      zh: { name: 'Sunday', method: '用 Sunday 算法（从左向右比较）', count: 'Sunday 的比较次数' },
      en: {
        name: 'Sunday',
        method: 'Sunday, comparing left to right,',
        count: 'Sunday’s comparisons',
      },
    },
  },
  'rabin-karp': {
    colour: { light: '#00628a', dark: '#72cdf4' },
    marker: 'm-3-5 8 5-8 5z',
    listing: { name: 'rabin_karp' },
    shortName: 'RK',
    tab: 'RK',
    words: {
      zh: { name: 'Rabin–Karp', method: '用 Rabin–Karp 算法', count: 'Rabin–Karp 的比较次数' },
      en: { name: 'Rabin–Karp', method: 'Rabin–Karp', count: 'Rabin–Karp’s comparisons' },
    },
  },
  automaton: {
    colour: { light: '#6b4f2a', dark: '#dcc09a' },
    marker: 'm3-5-8 5 8 5z',
    listing: { name: 'automaton', tables: ['delta'] },
    shortName: 'DFA',
    tab: 'DFA',
    words: {
      zh: { name: '有限自动机（DFA）', method: '用有限自动机', count: '自动机的查表次数' },
      en: { name: 'Automaton (DFA)', method: 'The automaton', count: 'The automaton’s look-ups' },
    },
  },
};

/** Chinese textbooks teach KMP with next, and English courses with the prefix function. */
export const conventions = ['next', 'lps'] as const;
export type Convention = (typeof conventions)[number];

const kmpWithLps: AlgorithmEntry = {
  ...algorithmList.kmp,
  table: 'lps',
  listing: { name: 'kmp_lps' },
  shortName: 'LPS',
  words: {
    zh: { name: 'KMP · LPS', method: '用 KMP 算法（LPS）', count: 'KMP（LPS）的比较次数' },
    en: { name: 'KMP · LPS', method: 'KMP with LPS', count: 'KMP’s comparisons with LPS' },
  },
};

export const entryOf = (algorithm: Algorithm, convention: Convention) =>
  algorithm === 'kmp' && convention === 'lps' ? kmpWithLps : algorithmList[algorithm];
