// The words of its practice questions.

import type { PracticeWords } from '../common/practice.ts';

const zh = {
  topics: {
    automaton: '自动机的转移表',
  },
  prompts: {
    automaton: (it) =>
      `对 T 的字符串匹配自动机，依次写出状态 0～${it.pattern?.length} 读入 ${it.character} 后到达的状态。`,
  },
  labels: {
    copied: () => '从状态 1 起，各状态照抄的状态（部分匹配值）：',
    transitions: (it) => `各状态读入 ${it.character} 后：`,
  },
  rules: {
    automaton: '读入 T 的下一个字符就前进一步；否则照抄部分匹配值所指的那个状态。',
  },
} satisfies PracticeWords;

const en: typeof zh = {
  topics: {
    automaton: 'The automaton’s table',
  },
  prompts: {
    automaton: (it) =>
      `In T’s string-matching automaton, which state follows each of the states 0 to ${it.pattern?.length} on reading ${it.character}?`,
  },
  labels: {
    copied: () => 'From state 1 on, the state that each copies (its LPS): ',
    transitions: (it) => `Each state, after ${it.character}: `,
  },
  rules: {
    automaton:
      'T’s next character goes one state on. Any other goes where it does from the state that the LPS value names.',
  },
};

export const automatonPractice = { zh, en };
