// Brute force: after any pass, T slides by one and starts again.

import { keeping } from '../../parts/figure/figure.ts';
import type { Home, Homes } from '../algorithm.ts';
import { testLines } from '../common/code.ts';
import { comparisons } from '../common/measure.ts';
import { mostSlideRows } from '../common/slide-rows.ts';
import { narration } from './sentence.ts';

const bf: Home<never, undefined> = {
  appearance: {
    colour: { light: '#a8480a', dark: '#f5a55f' },
    marker: 'm-4.5-4.5h9v9h-9z',
    shortName: 'BF',
    tab: 'BF',
    hasCues: false,
  },
  words: {
    zh: { name: 'BF 暴力匹配', method: '用 BF 算法', count: 'BF 的比较次数' },
    en: { name: 'Brute force (BF)', method: 'Brute force', count: 'BF’s comparisons' },
  },
  measure: comparisons,
  code: {
    search: 'bf/search',
    linesRun: (step) => [...testLines(step), ...(step.stop ? ['return'] : [])],
    builders: () => undefined,
  },
  narration,
  detailOf: () => undefined,
  drawingOf: () => ({ aims: (slide) => [keeping(slide, 0)] }),
  mostRows: mostSlideRows,
};

export const homes: Homes<'bf'> = { bf };
