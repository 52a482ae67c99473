// The page's one list of algorithms. Lanes, bars, the chart and exports look them up here.
import type { Algorithm, TableKind } from '#api/names.ts';
import type { Theme } from '../../platform/host.ts';
import type { Lang } from '../../platform/i18n/lang.ts';

export interface AlgorithmEntry {
  /** An embed's host can set `--chuan-<algorithm>` in its place. */
  colour: Record<Theme, string>;
  /** Its mark in the chart, as a path from the point. Hollow, so that all show where they coincide. */
  marker: string;
  /** What it reads after a mismatch. */
  table?: TableKind;
  /** The loop that it runs: a name in core/listings/, and the flags that it is compiled with. */
  listing: { name: 'bf' | 'kmp' | 'kmp_lps'; flags?: Record<string, boolean> };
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
