// Boyer–Moore, Horspool and Sunday. Each looks one character of S up, and slides T by that.

import type { AddedHome, Homes } from '../algorithm.ts';
import { addedLines, builtBy } from '../common/code.ts';
import { comparisons } from '../common/measure.ts';
import { mostSlideRows } from '../common/slide-rows.ts';
import { badCharacterCard, bothRulesCard, shiftCard } from './cards.ts';
import {
  badCharacterExamples,
  boyerMooreExamples,
  horspoolExamples,
  sundayExamples,
} from './examples.ts';
import { byBadCharacter, byBothRules, byShift, narrating } from './sentence.ts';
import { drawingByBothRules, drawingByCharacter, type Skip, skipOf } from './steps.ts';
import type { LetterWorking, SuffixWorking } from './tables.ts';

type Skipping<Row extends string, Working = LetterWorking> = AddedHome<
  'letter' | 'last' | Row,
  Skip | undefined,
  Working,
  undefined
>;

const shared = {
  measure: comparisons,
  detailOf: skipOf,
  drawingOf: drawingByCharacter,
  mostRows: mostSlideRows,
};

const badCharacter: Skipping<never> = {
  ...shared,
  appearance: {
    colour: { light: '#7d35b3', dark: '#d3a4f5' },
    marker: 'm0 5-5-8h10z',
    shortName: 'BM-bc',
    tab: 'BM-bc',
    hasCues: true,
  },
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
  idea: {
    zh: 'Boyer–Moore 算法从右向左比较，按主串中失配的那个字符决定滑多远。',
    en: 'Boyer–Moore compares right to left, and slides by the text’s character that failed.',
  },
  variant: () => ({
    zh: '只用坏字符（bc）规则，同 Sedgewick、Goodrich',
    en: 'The bad-character (bc) rule alone, as in Sedgewick and Goodrich',
  }),
  examples: badCharacterExamples,
  code: { search: 'bm/search', builders: builtBy('bm/last'), linesRun: addedLines },
  narration: narrating(byBadCharacter),
  card: badCharacterCard,
};

const bm: Skipping<'ss' | 'gs', LetterWorking | SuffixWorking> = {
  ...shared,
  appearance: {
    colour: { light: '#ab2173', dark: '#f79ad0' },
    marker: 'm0-5-5 8h10z',
    shortName: 'BM',
    tab: 'BM',
    hasCues: true,
  },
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
  idea: {
    zh: '再加上好后缀规则，两条规则取滑得远的。',
    en: 'Boyer–Moore with the good-suffix rule too. The longer of the two slides wins.',
  },
  variant: () => ({
    zh: '坏字符规则与强好后缀规则，同邓俊辉、Levitin',
    en: 'The bad-character and strong good-suffix rules, as in Levitin and Charras–Lecroq',
  }),
  examples: boyerMooreExamples,
  code: {
    search: 'bm/search',
    flags: { GOOD_SUFFIX: true },
    builders: builtBy('bm/last', 'bm/gs'),
    linesRun: addedLines,
  },
  narration: narrating(byBothRules),
  drawingOf: drawingByBothRules,
  mostRows: (matcher) => mostSlideRows(matcher, 1),
  card: bothRulesCard,
};

const horspool: Skipping<'shift'> = {
  ...shared,
  appearance: {
    colour: { light: '#556400', dark: '#c3d45a' },
    marker: 'm0-5 5 5-5 5-5-5z',
    shortName: 'Horspool',
    tab: 'Horspool',
    hasCues: true,
  },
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
  idea: {
    zh: '从右向左比较，总按模式串末位对着的字符滑动。',
    en: 'Compares right to left, and always slides by the character under the pattern’s end.',
  },
  variant: () => ({
    zh: '从右向左比较，同 Levitin',
    en: 'Comparing right to left, as in Levitin',
  }),
  examples: horspoolExamples,
  code: { search: 'horspool/search', builders: builtBy('horspool/shift'), linesRun: addedLines },
  narration: narrating(byShift('readsEnd')),
  card: shiftCard('horspool', 'not-the-end'),
};

const sunday: Skipping<'shift'> = {
  ...shared,
  appearance: {
    colour: { light: '#b3261e', dark: '#ff9d94' },
    marker: 'm-5 0h10m-5-5v10',
    shortName: 'Sunday',
    tab: 'Sunday',
    hasCues: true,
  },
  words: {
    zh: { name: 'Sunday', method: '用 Sunday 算法（从左向右比较）', count: 'Sunday 的比较次数' },
    en: {
      name: 'Sunday',
      method: 'Sunday, comparing left to right,',
      count: 'Sunday’s comparisons',
    },
  },
  idea: {
    zh: '从左向右比较，按紧跟在模式串之后的字符滑动。',
    en: 'Compares left to right, and slides by the character just after the pattern.',
  },
  variant: () => ({
    zh: '从左向右比较，又称 Quick Search',
    en: 'Comparing left to right; also called Quick Search',
  }),
  examples: sundayExamples,
  code: { search: 'sunday/search', builders: builtBy('sunday/shift'), linesRun: addedLines },
  narration: narrating(byShift('readsAfter')),
  card: shiftCard('sunday', 'all'),
};

export const homes: Homes<'bm-bad-character' | 'bm' | 'horspool' | 'sunday'> = {
  'bm-bad-character': badCharacter,
  bm,
  horspool,
  sunday,
};
