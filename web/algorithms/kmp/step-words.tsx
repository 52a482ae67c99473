// Why KMP slides T as it does, and the question of `predict`.

import type { ComponentChildren } from 'preact';
import type { Trial } from '../../parts/figure/figure.ts';
import { at, result } from '../../parts/figure/notation.tsx';
import { lpsName, type Notation } from '../../platform/book.ts';
import { counted, figure } from '../../platform/i18n/format.ts';

type Part = ComponentChildren;

const zh = ({ S, T, convention, ...notation }: Notation) => ({
  known: (stretch: Part) => <>已匹配的部分就是 {stretch}，不必回头再读。</>,
  clashes: (last: number) =>
    `右滑 ${last === 1 ? 1 : last === 2 ? '1、2' : `1～${figure(last)}`} 位${last > 1 ? '都' : ''}与这些字符冲突，跳过不会漏掉匹配。`,
  border: (stretch: string, length: number, letters: Part) => (
    <>
      {stretch} 的最长相等前后缀{letters ? <>是 {letters}</> : `长 ${figure(length)}`}
      ，把前缀滑到后缀的位置，这 {figure(length)} 个字符就不用再比。
    </>
  ),
  noBorder: (stretch: string) => `${stretch} 没有相等的真前缀与真后缀，模式串可整个滑过这一段。`,
  repeats: (by: number, failed: Part, against: Part) => (
    <>
      但这样右滑 {figure(by)} 位后，又是用 {failed} 去比 {against}，必然再次失配，所以 nextval
      继续右滑。
    </>
  ),

  goesOn: (kept: number, j: number) =>
    `末位的${convention === 'lps' ? ` ${lpsName(notation)} 值` : '部分匹配值'}为 ${kept}，${kept > 0 ? `保留 ${kept} 个已匹配的字符，` : ''}j 退到 ${j}。`,
  fallsBack: (entry: string, slide: string) => (
    <>
      i 不动，j 退到 {result(entry)}，模式串右滑 <span class="formula">{slide} 位</span>。
    </>
  ),
  restarts: (entry: string, slide: number) => (
    <>
      {result(entry)}，于是 i、j 同时后移（不算比较），模式串右滑 {slide} 位。
    </>
  ),
  lpsRestarts: 'j 已在首字符，只有 i 后移，模式串右滑 1 位。',

  ask: 'j 应退到哪里？',
  goesTo: 'j 退到',
  choice: (j: number) => `j = ${j}`,
  answer: '回答',
  show: '看答案',
  right: '✓ 正确。',
  wrong: (j: number, by: number) => `✗ j = ${j} 相当于${by > 0 ? `右滑 ${by} 位` : '不滑动'}：`,
  safe: (j: number, isNextval: boolean, table: string, right: number) => (
    <>
      <b>{`j = ${j} ${isNextval ? '是 nextval 的答案，' : ''}不会漏掉匹配：`}</b>
      {`多跳过的位置都必然再次失配。但 ${table} 不看失配的字符，它给出 j = ${right}。`}
    </>
  ),
  score: (right: number, asked: number) => `预测结束：共 ${asked} 题，一次答对 ${right} 题。`,
  noQuestion: '本例中没有需要预测的回退。',
  again: '再来一遍',
  wrongBy: {
    clash: ({ pair: { i, s, j, t } }: Trial) => (
      <>
        {at(T, j, t)} 会对着已知的 {at(S, i, s)}，两者不等。
      </>
    ),
    repeat: ({ pair: { i, s, j, t } }: Trial) => (
      <>
        又是用 {at(T, j, t)} 去比 {at(S, i, s)}，必然再次失配。
      </>
    ),
    tooFar: (_: Trial) => <>滑得太远了。更近的位置仍有可能匹配，不试就跳过，可能漏掉匹配。</>,
  },
});

const en: typeof zh = ({ S, T, convention, ...notation }) => ({
  known: (stretch) => <>No need to reread: the part that matched is {stretch}. </>,
  clashes: (last) =>
    `Sliding ${T} by ${last === 1 ? 1 : `1 ${last === 2 ? 'or' : 'to'} ${figure(last)}`} clashes with it, so no match is missed there. `,
  border: (stretch, length, letters) => (
    <>
      The longest equal prefix and suffix of {stretch}{' '}
      {letters ? <>is {letters}</> : `has length ${figure(length)}`}. Slid to the suffix’s place,
      the prefix needs no new test.{' '}
    </>
  ),
  noBorder: (stretch) =>
    `${stretch} has no equal proper prefix and suffix, so ${T} slides past it. `,
  repeats: (by, failed, against) => (
    <>
      But that slide, by {figure(by)}, would try {failed} against {against} again, so nextval goes
      further.{' '}
    </>
  ),

  goesOn: (kept, j) =>
    `The last ${convention === 'lps' ? lpsName(notation) : 'partial match'} value is ${kept}, so ${kept > 0 ? `KMP keeps ${counted(kept, 'matched character')} and ` : ''}j falls back to ${j}. `,
  fallsBack: (entry, slide) => (
    <>
      i stays and j falls back to {result(entry)}: {T} slides by{' '}
      <span class="formula">{slide}</span>.{' '}
    </>
  ),
  restarts: (entry, slide) => (
    <>
      {result(entry)}, so i and j both advance without a comparison: {T} slides by {slide}.{' '}
    </>
  ),
  lpsRestarts: `j is at ${T}’s first character, so only i advances: ${T} slides by 1. `,

  ask: 'Where does j go?',
  goesTo: 'j goes to',
  choice: (j) => `j = ${j}`,
  answer: 'Answer',
  show: 'Show me',
  right: '✓ Right. ',
  wrong: (j, by) => `✗ j = ${j} ${by > 0 ? `slides ${T} by ${by}` : `leaves ${T} where it is`}. `,
  safe: (j, isNextval, table, right) => (
    <>
      <b>{`j = ${j} is ${isNextval ? 'nextval’s answer, and ' : ''}safe: `}</b>
      {`the places that it skips would fail again. But ${table} does not look at the character that failed, and gives j = ${right}.`}
    </>
  ),
  score: (right, asked) => `You predicted ${right} of ${asked} at the first try.`,
  noQuestion: 'This search has no fall-back to predict.',
  again: 'Try again',
  wrongBy: {
    clash: ({ pair: { i, s, j, t } }) => (
      <>
        That puts {at(T, j, t)} under {at(S, i, s)}, which is known to differ.
      </>
    ),
    repeat: ({ pair: { i, s, j, t } }) => (
      <>
        That tries {at(T, j, t)} against {at(S, i, s)}, and the same letter has just failed there.
      </>
    ),
    tooFar: () => (
      <>
        That is too far. The matched characters do not rule out a shorter slide, and skipping one
        untried can miss a match.
      </>
    ),
  },
});

export const kmpWords = { zh, en };
