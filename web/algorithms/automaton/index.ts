// The string-matching automaton: one look-up for each character of S, and no comparison.

import { unwrap } from '#api/outcome.ts';
import { keeping } from '../../parts/figure/figure.ts';
import { counted, figure } from '../../platform/i18n/format.ts';
import type { AddedHome, Home, Homes, Measure } from '../algorithm.ts';
import { addedLines, builtBy } from '../common/code.ts';
import { mostSlideRows } from '../common/slide-rows.ts';
import { card } from './card.tsx';
import { examples } from './examples.ts';
import { narration } from './narration.tsx';
import type { Edge, Row, Transition, TransitionWorking } from './tables.ts';

const lookups: Measure = {
  stepsCompare: false,
  words: {
    zh: {
      progress: (spent) => `查表 ${figure(spent)} 次`,
      afterCount: () => '次查表',
      cells: ({ spent }) => [`查表 ${figure(spent)} 次`, '—'],
      inChart: '的查表次数',
      pastLimit: (max) =>
        `转移表有 (m + 1) × (字符种数 + 1) 项，超过了上限 ${figure(max)}。请缩短模式串`,
    },
    en: {
      progress: (spent) => counted(spent, 'look-up'),
      afterCount: ({ spent }) => (spent === 1 ? 'look-up' : 'look-ups'),
      cells: ({ spent }) => [counted(spent, 'look-up'), '—'],
      inChart: ': look-ups',
      pastLimit: (max) =>
        `Its table has (m + 1) × (distinct characters + 1) entries, and the limit is ${figure(max)}. Shorten the pattern`,
    },
  },
};

const drawingOf: Home<Row>['drawingOf'] = (matcher, { pointers }, { last }) => ({
  aims: (slide) => [keeping(slide, slide.border)],
  readsOnce: true,
  pointer: `q=${(pointers?.j ?? 0) - matcher.facts.base}↑`,
  track: {
    label: { zh: '读后的 q', en: 'next q' },
    valueAt(position) {
      const k = position - matcher.facts.pos;
      return last && k >= 0 && position <= last.i
        ? unwrap(matcher.trace().step(k)).state
        : undefined;
    },
  },
});

const automaton: AddedHome<Row, Transition, TransitionWorking, Edge[] | undefined> = {
  appearance: {
    colour: { light: '#6b4f2a', dark: '#dcc09a' },
    marker: 'm3-5-8 5 8 5z',
    shortName: 'DFA',
    tab: 'DFA',
    hasCues: false,
  },
  words: {
    zh: { name: '有限自动机（DFA）', method: '用有限自动机', count: '自动机的查表次数' },
    en: { name: 'Automaton (DFA)', method: 'The automaton', count: 'The automaton’s look-ups' },
  },
  idea: {
    zh: '每读一个字符查一次表，从不回退。',
    en: 'Makes one table look-up per character, and never goes back.',
  },
  variant: () => ({
    zh: '每个字符查表一次，不比较字符，同《算法导论》',
    en: 'One look-up per character and no comparison, as in CLRS',
  }),
  examples,
  measure: lookups,
  code: { search: 'automaton/search', builders: builtBy('automaton/delta'), linesRun: addedLines },
  narration,
  detailOf: (_, { entries: [entry], state = 0 }) => ({ from: entry?.column ?? 0, to: state }),
  drawingOf,
  mostRows: mostSlideRows,
  card,
};

export const homes: Homes<'automaton'> = { automaton };
