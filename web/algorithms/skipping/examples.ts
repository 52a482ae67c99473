import type { AddedHome } from '../algorithm.ts';

export const badCharacterExamples: AddedHome['examples'] = [
  {
    text: 'FINDINAHAYSTACKNEEDLE',
    pattern: 'NEEDLE',
    lanes: ['kmp', 'bm-bad-character'],
    words: {
      zh: ['坏字符规则占优', '字符种类多，失配的字符常常不在模式串中，大部分主串根本不用看。'],
      en: [
        'Bad character wins',
        'With many letters, the one that fails is often not in the pattern, and most of the text is never read.',
      ],
    },
  },
  {
    text: 'aaaaaaaaaaaa',
    pattern: 'baaaa',
    lanes: ['kmp', 'bm-bad-character', 'bm'],
    words: {
      zh: ['坏字符规则吃亏', '每趟都比到最左端才失配，又只能滑 1 位；好后缀规则正好补救。'],
      en: [
        'Bad character loses',
        'Each pass fails only at the left end, and slides by 1. The good-suffix rule mends that.',
      ],
    },
  },
];

export const boyerMooreExamples: AddedHome['examples'] = [
  {
    text: 'BESS_KNEW_ABOUT_BAOBABS',
    pattern: 'BAOBAB',
    lanes: ['kmp', 'bm'],
    words: {
      zh: ['BM 占优', '两条规则轮流胜出，每次都滑得很远。'],
      en: ['Boyer–Moore wins', 'The two rules take turns to win, and every slide is long.'],
    },
  },
  {
    text: 'abababababab',
    pattern: 'ababab',
    lanes: ['kmp', 'bm'],
    options: { all: true },
    words: {
      zh: ['BM 吃亏', '匹配互相重叠，BM 不记得比过的字符，每次都从头比完整个模式串。'],
      en: [
        'Boyer–Moore loses',
        'The matches overlap, and it forgets what it has compared: each costs the whole pattern.',
      ],
    },
  },
];

export const horspoolExamples: AddedHome['examples'] = [
  {
    text: 'JIM_SAW_ME_IN_A_BARBERSHOP',
    pattern: 'BARBER',
    lanes: ['kmp', 'horspool'],
    words: {
      zh: ['Horspool 占优', '多数趟只比较一次，就滑过好几个字符。'],
      en: ['Horspool wins', 'Most passes make one comparison, and slide past several characters.'],
    },
  },
  {
    text: 'aaaaaaaaaaaa',
    pattern: 'abaaa',
    lanes: ['kmp', 'horspool'],
    words: {
      zh: ['Horspool 吃亏', '末位对着的总是 a，而 shift[a] 很小。'],
      en: ['Horspool loses', 'The pattern’s end always lies at an a, whose shift is the least.'],
    },
  },
];

export const sundayExamples: AddedHome['examples'] = [
  {
    text: '天地玄黄宇宙洪荒日月盈昃辰宿列张',
    pattern: '辰宿列张',
    lanes: ['kmp', 'sunday'],
    words: {
      zh: ['Sunday 占优', '汉字很少重复，紧跟其后的字符不在模式串中时，一次可滑 m + 1 位。'],
      en: [
        'Sunday wins',
        'Chinese characters seldom repeat. One that is not in the pattern slides it by m + 1.',
      ],
    },
  },
  {
    text: 'aaaaaaaaaaaaaaaa',
    pattern: 'aaaba',
    lanes: ['kmp', 'sunday'],
    words: {
      zh: ['Sunday 吃亏', '每趟比较多次才失配，而模式串以 a 结尾，只能滑 1 位。'],
      en: [
        'Sunday loses',
        'Each pass fails late, and since the pattern ends in a, slides by only 1.',
      ],
    },
  },
];
