// Rabin–Karp: a hash rolls along S, and characters are compared only where it is T's.

import { keeping } from '../../parts/figure/figure.ts';
import { counted, figure } from '../../platform/i18n/format.ts';
import type { AddedHome, Home, Homes } from '../algorithm.ts';
import { addedLines } from '../common/code.ts';
import { comparisons } from '../common/measure.ts';
import { card, type Horner } from './card.tsx';
import { examples } from './examples.ts';
import { type Hashing, hashAt, hashingOf, type Roll, type Row, rollOf } from './hashing.ts';
import { narration } from './narration.tsx';

const heading = { zh: '散列值', en: 'hash' };

const drawingOf: Home<Row>['drawingOf'] = (matcher, _, { last }) => {
  const { patternHash } = hashingOf(matcher);
  const { T } = matcher.facts;
  return {
    // A hash comes before the next comparison.
    aims: (slide) => [{ ...keeping(slide, 0), kept: undefined }],
    caption: { zh: `${T} 的散列值 ${patternHash}`, en: `${T}’s hash ${patternHash}` },
    track: {
      label: heading,
      valueAt: (position) => last && hashAt(matcher, position, last.pass),
    },
  };
};

const rabinKarp: AddedHome<Row, Roll | undefined, Horner, Hashing> = {
  appearance: {
    colour: { light: '#00628a', dark: '#72cdf4' },
    marker: 'm-3-5 8 5-8 5z',
    shortName: 'RK',
    tab: 'RK',
    hasCues: true,
  },
  words: {
    zh: { name: 'Rabin–Karp', method: '用 Rabin–Karp 算法', count: 'Rabin–Karp 的比较次数' },
    en: { name: 'Rabin–Karp', method: 'Rabin–Karp', count: 'Rabin–Karp’s comparisons' },
  },
  idea: {
    zh: '先比较滚动的散列值，相等时才比较字符。',
    en: 'Rolls a hash along the text, and compares characters only where it equals the pattern’s.',
  },
  variant: (hashing) => ({
    zh: `基数 ${hashing?.radix}，模数 ${hashing?.modulus}；散列值相等后逐字符核对，同《算法导论》`,
    en: `Radix ${hashing?.radix}, modulus ${hashing?.modulus}; each hit is checked, as in CLRS`,
  }),
  examples,
  measure: {
    stepsCompare: false,
    words: {
      zh: { ...comparisons.words.zh, afterCount: ({ passes }) => `次 · 散列 ${figure(passes)} 次` },
      en: {
        ...comparisons.words.en,
        afterCount: ({ passes }) => `in ${counted(passes, 'hashed window')}`,
      },
    },
  },
  code: {
    search: 'rabin_karp/search',
    linesRun: (step) => (step.detail ? [step.detail.before ? 'roll' : 'first'] : addedLines(step)),
    builders: () => undefined,
  },
  narration,
  detailOf: rollOf,
  drawingOf,
  // It skips places only where matches may not overlap, and one row counts them.
  mostRows: ({ facts }) => (facts.overlap ? 0 : 1),
  hashes: {
    bound: (matcher) => matcher.entry('modulus', 0),
    heading,
    note: (hash) => ({ zh: `，散列值 ${hash}`, en: `, hash ${hash}` }),
  },
  card,
};

export const homes: Homes<'rabin-karp'> = { 'rabin-karp': rabinKarp };
