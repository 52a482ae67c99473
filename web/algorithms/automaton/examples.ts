import type { AddedHome } from '../algorithm.ts';

export const examples: AddedHome['examples'] = [
  {
    text: 'aaaacaaacaaaab',
    pattern: 'aaaab',
    lanes: ['kmp', 'automaton'],
    words: {
      zh: ['自动机占优', '遇到 c 时 KMP 要连退几次，自动机查一次表就够了。'],
      en: [
        'The automaton wins',
        'At each c, KMP falls back again and again. One look-up does it all.',
      ],
    },
  },
  {
    text: 'THE_QUICK_BROWN_FOX',
    pattern: 'N_FOX',
    lanes: ['horspool', 'automaton'],
    words: {
      zh: ['自动机吃亏', '每个字符都得读，表还随字符种数增大；Horspool 则可以跳读。'],
      en: [
        'The automaton loses',
        'It must read every character, and its table grows with the letters. Horspool skips.',
      ],
    },
  },
];
