// KMP: at a mismatch i stays, and j falls back by one of three tables.

import { type TableKind, tableKinds } from '#api/names.ts';
import type { Current, Home, Homes } from '../algorithm.ts';
import { testLines } from '../common/code.ts';
import { comparisons } from '../common/measure.ts';
import { mostSlideRows } from '../common/slide-rows.ts';
import type { Facts } from '../solution.ts';
import { drawingWith } from './drawing.ts';
import { predict } from './prediction.ts';
import { narrationWith } from './sentence.tsx';

function linesRun(table: TableKind, step: Current, { base }: Facts): string[] {
  const restarts = step.fallback !== null && step.fallback < base;
  return [
    // With lps, a mismatch at T's first character has a branch of its own.
    ...(restarts && table === 'lps' ? ['test'] : testLines(step)),
    ...(restarts ? ['restart'] : []),
    ...(step.stop ? ['return'] : []),
  ];
}

const lpsBuilder = ({ lps }: Facts) => ({
  title: { zh: `${lps}（部分匹配值）的求法`, en: `How ${lps} is built` },
  files: ['kmp/lps'],
});

type Kmp = Home<TableKind, undefined>;

const fallingBackBy = (
  table: TableKind,
  listing: Pick<Kmp['code'], 'search' | 'flags'>,
): Omit<Kmp, 'appearance' | 'words'> => ({
  measure: comparisons,
  code: {
    ...listing,
    linesRun: (step, facts) => linesRun(table, step, facts),
    builders: (facts) => (facts.all && facts.overlap ? lpsBuilder(facts) : undefined),
  },
  narration: narrationWith(table),
  detailOf: () => undefined,
  drawingOf(matcher, moment, { current }) {
    const [entry] = current?.entries ?? [];
    const name = tableKinds.find((kind) => kind === entry?.row) ?? table;
    const read = entry && matcher.facts.base + entry.column;
    return drawingWith(moment, { name, read, valueAt: (offset) => matcher.entry(name, offset) });
  },
  mostRows: mostSlideRows,
  fallback: { table, predict },
});

const withNext: Kmp = {
  appearance: {
    colour: { light: '#1d56cf', dark: '#8fb4ff' },
    marker: 'm-3 0a3 3 0 1 0 6 0a3 3 0 1 0-6 0',
    shortName: 'next',
    tab: 'KMP',
    hasCues: false,
  },
  words: {
    zh: { name: 'KMP · next', method: '用 KMP 算法（next）', count: 'KMP（next）的比较次数' },
    en: { name: 'KMP · next', method: 'KMP with next', count: 'KMP’s comparisons with next' },
  },
  ...fallingBackBy('next', { search: 'kmp/search' }),
};

const withLpsNamed = (name: string): Kmp => ({
  appearance: { ...withNext.appearance, shortName: name },
  words: {
    zh: {
      name: `KMP · ${name}`,
      method: `用 KMP 算法（${name}）`,
      count: `KMP（${name}）的比较次数`,
    },
    en: {
      name: `KMP · ${name}`,
      method: `KMP with ${name}`,
      count: `KMP’s comparisons with ${name}`,
    },
  },
  ...fallingBackBy('lps', { search: 'kmp/search_lps' }),
});

const withLps = { lps: withLpsNamed('LPS'), π: withLpsNamed('π') };

const nextval: Kmp = {
  appearance: {
    colour: { light: '#0b6e66', dark: '#55d1c2' },
    marker: 'm-2.5-2.5 5 5m0-5-5 5',
    shortName: 'nextval',
    tab: 'nextval',
    hasCues: false,
  },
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
  ...fallingBackBy('nextval', { search: 'kmp/search', flags: { NEXTVAL: true } }),
};

export const homes: Homes<'kmp' | 'nextval'> = {
  kmp: { ...withNext, under: (it) => (it.convention === 'lps' ? withLps[it.lps] : withNext) },
  nextval,
};
