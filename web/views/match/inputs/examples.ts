import { addedAlgorithms } from '#api/match/algorithms.ts';
import type { Example } from '../../../algorithms/algorithm.ts';
import { bfExamples } from '../../../algorithms/bf/examples.ts';
import { homes } from '../../../algorithms/index.ts';
import { kmpExamples } from '../../../algorithms/kmp/examples.ts';

const generalExamples: Example[] = [
  {
    text: 'abababcabababa',
    pattern: 'ababa',
    options: { all: true },
    words: { zh: ['互相重叠的匹配'], en: ['Overlapping matches'] },
  },
  {
    text: '一心一意一心一德',
    pattern: '一心一德',
    words: { zh: ['中文：一个汉字算一个字符'], en: ['Chinese text'] },
  },
];

export const addedExamples = addedAlgorithms.flatMap((algorithm) => homes[algorithm].examples);

/** In the order of the menu. */
export const examples = [...kmpExamples, ...bfExamples, ...generalExamples, ...addedExamples];
