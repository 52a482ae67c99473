import type { ComponentChildren } from 'preact';
import { at } from '../../parts/figure/notation.tsx';
import { type Notation, reported } from '../../platform/book.ts';
import { counted, figure } from '../../platform/i18n/format.ts';
import type { Current, Narration, Telling } from '../algorithm.ts';
import { letterFormula } from '../common/letters.tsx';
import { endingOf } from '../common/narration.ts';
import { stepWords } from '../common/step-words.tsx';
import { told } from '../common/telling.ts';
import type { Transition } from './tables.ts';

type Part = ComponentChildren;

const zh = ({ T }: Notation) => ({
  opening: '自动机从状态 q = 0 开始。',
  closing: (lookups: number) => `已结束。每读一个字符查表一次，共 ${figure(lookups)} 次。`,
  transition: (state: number, read: Part, entry: Part) => (
    <>
      在状态 q = {state} 读入 {read}，查得 {entry}。
    </>
  ),
  forward: (state: number) => `现已匹配 ${T} 的前 ${state} 个字符。`,
  slides: (by: number) => `相当于模式串右滑 ${by} 位。`,
  keeps: (state: number) =>
    `${state > 0 ? `已读部分只有末尾 ${state} 个字符仍是 ${T} 的前缀，更长的都不是。` : `已读部分的任何后缀都不是 ${T} 的前缀。`}这个字符不再重读。`,
  goesOn: (m: number, copied: number, by: number) =>
    `状态 ${m} 的转移与状态 ${copied} 相同，相当于模式串右滑 ${by} 位。`,
  afresh: (m: number) => `匹配不得重叠，把 q 置回 0，相当于模式串右滑 ${m} 位。`,
});

const en: typeof zh = ({ T }) => ({
  opening: 'The automaton starts in state q = 0.',
  closing: (lookups) => `Finished after ${counted(lookups, 'look-up')}, one per character.`,
  transition: (state, read, entry) => (
    <>
      In state q = {state}, read {read}: {entry}.{' '}
    </>
  ),
  forward: (state) => `That makes ${counted(state, 'character')} of ${T} matched. `,
  slides: (by) => `In effect ${T} slides by ${by}. `,
  keeps: (state) =>
    `What has been read ends in ${state > 0 ? `${counted(state, 'character')} of ${T}’s start, and in no longer prefix` : `no prefix of ${T}`}. Nothing is read again.`,
  goesOn: (m, copied, by) =>
    `State ${m} has the transitions of state ${copied}, so in effect ${T} slides by ${by}. `,
  afresh: (m) => `Matches may not overlap, so q is set back to 0: in effect ${T} slides by ${m}. `,
});

const wordsOf = told({ zh, en });

/** The entry that is read, the match if there is one, and then `outcome`. */
function lookUpOf(current: Current<Transition>, telling: Telling, outcome: Part) {
  const { facts } = telling;
  const { i, s, found } = current;
  const { from, to } = current.detail;
  const entry = letterFormula(`δ(${from}, `, s, `) = ${to}`);
  return [
    wordsOf(telling).transition(from, at(facts.S, i, s), entry),
    found !== null && stepWords(telling).found(reported(facts, found)),
    outcome,
    endingOf(current, telling),
  ];
}

function outcomeOf({ found, slide, detail: { to } }: Current<Transition>, telling: Telling) {
  const words = wordsOf(telling);
  if (found !== null) return slide > 0 && words.goesOn(to, to - slide, slide);
  return slide > 0 ? words.slides(slide) : words.forward(to);
}

export const narration: Narration<Transition> = {
  opening: (_, telling) => wordsOf(telling).opening,
  step: (current, _, telling) => lookUpOf(current, telling, outcomeOf(current, telling)),
  afresh: (current, _, telling) =>
    lookUpOf(current, telling, wordsOf(telling).afresh(current.slide)),
  reasons: ({ found, slide, detail }, _, telling) =>
    found === null && slide > 0 && wordsOf(telling).keeps(detail.to),
  closing: ({ length }, telling) => wordsOf(telling).closing(length),
  moves: ({ i, nextI, afresh, detail: { from, to } }) => [
    ['i', i, nextI],
    ['q', from, afresh ? 0 : to],
  ],
};
