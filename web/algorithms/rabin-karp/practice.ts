// The words of its practice questions.

import type { PracticeWords } from '../common/practice.ts';

const zh = {
  topics: {
    spurious: 'Rabin–Karp 的伪命中',
  },
  prompts: {
    spurious: (it) =>
      `用 Rabin–Karp 算法在 S 中查找 T 的全部出现，把各窗口看作十进制数，模数为 ${it.modulus}。共有多少次伪命中？`,
  },
  labels: {
    'pattern-hash': () => 'T 的散列值：',
    hashes: () => '各窗口的散列值：',
    spurious: () => '散列值相等而不匹配的窗口始于：',
  },
  rules: {
    spurious: '求各窗口除以模数的余数，数出与 T 的余数相同、却不等于 T 的窗口。',
  },
} satisfies PracticeWords;

const en: typeof zh = {
  topics: {
    spurious: 'Rabin–Karp: spurious hits',
  },
  prompts: {
    spurious: (it) =>
      `Rabin–Karp finds every T in S, reading each window as a decimal number, modulo ${it.modulus}. How many spurious hits does it meet?`,
  },
  labels: {
    'pattern-hash': () => 'T’s hash: ',
    hashes: () => 'The windows’ hashes: ',
    spurious: () => 'Those that have T’s hash and are not T start at: ',
  },
  rules: {
    spurious: 'Take each window modulo q, and count those that have T’s remainder and are not T.',
  },
};

export const rabinKarpPractice = { zh, en };
