import type { Example } from '../algorithm.ts';

export const bfExamples: Example[] = [
  {
    text: 'aaaaaba',
    pattern: 'ba',
    words: {
      zh: ['BF 的最好情况', '每一趟不成功的匹配，都在模式串的第一个字符处失配。'],
      en: ['BF’s best case', 'Every failed pass fails at the pattern’s first character.'],
    },
  },
  {
    text: `${'0'.repeat(52)}1`,
    pattern: '00000001',
    words: {
      zh: ['BF 的最坏情况', '每一趟不成功的匹配，都到模式串的最后一个字符才失配。'],
      en: ['BF’s worst case', 'Every failed pass fails only at the pattern’s last character.'],
    },
  },
];
