// What several algorithms say of a step.

import { at } from '../../parts/figure/notation.tsx';
import type { Notation } from '../../platform/book.ts';
import { counted, figure } from '../../platform/i18n/format.ts';
import type { Current } from '../algorithm.ts';
import { told } from './telling.ts';

/** "Position 7", as a book words a match. */
export const placeWords = {
  zh: { position: '位置 ', shift: '偏移 s = ', index: '下标 ' },
  en: { position: 'position ', shift: 'shift s = ', index: 'index ' },
};

const zh = ({ S, T, reports }: Notation) => ({
  nothingToCompare: '主串中没有可供比较的位置，比较 0 次。',
  start: (i: number, j: number) => `初始时 i = ${i}，j = ${j}。`,
  finished: (passes: number, terms: string, comparisons: number) => (
    <>
      已结束。共 {figure(passes)} 趟，比较 {terms}
      <b>{figure(comparisons)}</b> 次。
    </>
  ),
  compared: ({ i, j, s, t, equal }: Current) => (
    <>
      {at(S, i, s)}，{at(T, j, t)}，<b>{equal ? '相等' : '失配'}</b>。
    </>
  ),
  advance: 'i、j 同时后移。',
  retreat: 'i、j 同时左移。',
  slidesBy: (by: number) => `模式串右滑 ${figure(by)} 位。`,
  found: (place: number) => <b>{`在${placeWords.zh[reports]}${place} 匹配成功。`}</b>,
  afresh: (m: number, again: boolean) =>
    `匹配不得重叠，模式串右滑 m = ${figure(m)} 位，整个越过这处匹配${again ? '，重新开始' : ''}。`,
  textEnded: 'i 已越过主串末尾，查找结束。',
  tooShort: '剩余部分比模式串短，查找结束。',
});

const en: typeof zh = ({ S, T, reports }) => ({
  nothingToCompare: `There is no place in ${S} to try, so nothing is compared.`,
  start: (i, j) => `Start with i = ${i} and j = ${j}.`,
  finished: (passes, terms, comparisons) => (
    <>
      Finished after {counted(passes, 'pass', 'passes')} and {terms}
      <b>{figure(comparisons)}</b> {comparisons === 1 ? 'comparison' : 'comparisons'}.
    </>
  ),
  compared: ({ i, j, s, t, equal }) => (
    <>
      {at(S, i, s)} and {at(T, j, t)} <b>{equal ? 'are equal' : 'differ'}</b>.{' '}
    </>
  ),
  advance: 'Both i and j advance. ',
  retreat: 'Both i and j move left. ',
  slidesBy: (by) => `${T} slides by ${figure(by)}. `,
  found: (place) => <b>{`Match at ${placeWords.en[reports]}${place}. `}</b>,
  afresh: (m, again) =>
    `Matches may not overlap, so ${T} slides past this one, by m = ${figure(m)}${again ? ', and starts afresh' : ''}. `,
  textEnded: `i is past the end of ${S}, so the search ends.`,
  tooShort: `The rest of ${S} is shorter than ${T}, so the search ends.`,
});

export const stepWords = told({ zh, en });
