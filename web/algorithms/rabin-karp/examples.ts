import type { AddedHome } from '../algorithm.ts';

export const examples: AddedHome['examples'] = [
  {
    text: '2359023141526739921',
    pattern: '31415',
    lanes: ['kmp', 'rabin-karp'],
    options: { all: true, modulus: 13 },
    words: {
      zh: ['Rabin–Karp 占优', '只有散列值与模式串相同的窗口才比较字符，其中有伪命中。'],
      en: [
        'Rabin–Karp wins',
        'Only the windows that have the pattern’s hash are compared, and not all of those match.',
      ],
    },
  },
  {
    text: '1111111111111121',
    pattern: '11121',
    lanes: ['kmp', 'rabin-karp'],
    options: { modulus: 10 },
    words: {
      zh: [
        'Rabin–Karp 吃亏',
        '模数等于基数时，散列值只剩末位数字，伪命中不断。把模数换成 13 试试。',
      ],
      en: [
        'Rabin–Karp loses',
        'With the radix as its modulus, a hash is only the last digit, and spurious hits abound. Try 13.',
      ],
    },
  },
];
