import { counted, figure } from '../../platform/i18n/format.ts';
import type { Measure } from '../algorithm.ts';

/** The usual measure. */
export const comparisons: Measure = {
  stepsCompare: true,
  words: {
    zh: {
      progress: (spent, total) =>
        spent < total ? `已比较 ${figure(spent)} 次` : `共比较 ${figure(total)} 次`,
      afterCount: ({ passes }) => `次 · ${figure(passes)} 趟`,
      cells: ({ spent, passes }) => [spent, passes],
      inChart: '',
      pastLimit: (max) => `比较次数超过了上限 ${figure(max)}。请缩短主串或模式串`,
    },
    en: {
      progress: (spent, total) =>
        spent < total ? `after ${counted(spent, 'comparison')}` : counted(total, 'comparison'),
      afterCount: ({ passes }) => `in ${counted(passes, 'pass', 'passes')}`,
      cells: ({ spent, passes }) => [spent, passes],
      inChart: '',
      pastLimit: (max) =>
        `It needs more than the limit of ${figure(max)} comparisons. Shorten either string`,
    },
  },
};
