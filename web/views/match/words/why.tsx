// Why T slides as it does: the labels of the figure, the reasons, and the question of `predict`.
import type { ComponentChildren } from 'preact';
import { counted, figure } from '../../../platform/i18n/format.ts';
import { visible } from '../../../ui/glyph.ts';
import type { Trial } from '../model/figure.ts';
import { at } from './shared.tsx';

type Over = 'S' | 'T';
type Part = ComponentChildren;

const faultOf = ({ pair: { s, t }, fit }: Trial, again: (letter: string) => string) =>
  ({ open: '', clash: `${visible(t)}≠${visible(s)}`, repeat: again(visible(t)) })[fit];

const spelled = (string: Over, position: number, character: string) =>
  `${string}[${position}] = ${visible(character)}`;

export const whyZh = {
  prefix: '前缀',
  suffix: '后缀',
  readAgain: '重新读',
  trial: (trial: Trial) =>
    `滑 ${figure(trial.by)} 位 ✗ ${faultOf(trial, (letter) => `又是 ${letter}`)}`,
  landing: (by: number) => `滑 ${figure(by)} 位 →`,
  unlisted: (count: number) => `…… 另有 ${figure(count)} 个位置同样被排除`,
  ruledOut: ({ by, fit, pair: { i, s, j, t } }: Trial, over: Over) =>
    fit === 'open'
      ? ''
      : `右滑 ${by} 位：${spelled('T', j, t)} 对着已知的 ${spelled(over, i, s)}，${fit === 'clash' ? '不相等' : '必然再次失配'}。`,

  known: (count: number, stretch: Part) => (
    <>
      已匹配的 {figure(count)} 个字符就是 {stretch}，不必再读。
    </>
  ),
  clashes: (last: number) =>
    `右滑 ${last === 1 ? 1 : last === 2 ? '1、2' : `1～${figure(last)}`} 位${last > 1 ? '都' : ''}与它们冲突。`,
  border: (length: number, letters: Part, by: number) => (
    <>
      其最长相等前后缀{letters ? <>是 {letters}</> : `长 ${figure(length)}`}，右滑 {figure(by)}{' '}
      位恰使前缀对准后缀。
    </>
  ),
  noBorder: (count: number) =>
    `${count > 1 ? '其中' : '单个字符'}没有相等的前后缀，模式串可整个滑过这一段。`,
  repeats: (failed: Part, against: Part) => (
    <>
      但那样又是用 {failed} 去比 {against}，必然再次失配，所以 nextval 继续右滑。
    </>
  ),
  rereads: (stretch: string) => `BF 不记得比较过的字符，${stretch} 已经读过，却还要再读。`,

  ask: 'j 应退到哪里？',
  choice: (j: number) => `j = ${j}`,
  answer: '回答',
  show: '看答案',
  right: '✓ 正确。',
  wrong: (j: number, by: number) => `✗ j = ${j} 相当于${by > 0 ? `右滑 ${by} 位` : '不滑动'}：`,
  wrongBy: {
    clash: ({ pair: { i, s, j, t } }: Trial) => (
      <>
        {at('T', j, t)} 会对着已知的 {at('S', i, s)}，两者不等。
      </>
    ),
    repeat: ({ pair: { i, s, j, t } }: Trial) => (
      <>
        又是用 {at('T', j, t)} 去比 {at('S', i, s)}，必然再次失配。
      </>
    ),
    tooFar: (_: Trial) => (
      <>滑得太远了。更近处就有与已匹配字符相符的位置，越过这样的位置可能漏掉匹配。</>
    ),
  },
};

export const whyEn: typeof whyZh = {
  prefix: 'prefix',
  suffix: 'suffix',
  readAgain: 'read again',
  trial: (trial) => `slide ${figure(trial.by)} ✗ ${faultOf(trial, (letter) => `${letter} again`)}`,
  landing: (by) => `slide ${figure(by)} →`,
  unlisted: (count) => `… and ${figure(count)} more, ruled out likewise`,
  ruledOut: ({ by, fit, pair: { i, s, j, t } }, over) =>
    fit === 'open'
      ? ''
      : `A slide by ${by} puts ${spelled('T', j, t)} under the known ${spelled(over, i, s)}, ${fit === 'clash' ? 'which differs' : 'to fail again'}.`,

  known: (count, stretch) => (
    <>
      The {counted(count, 'matched character')} {count === 1 ? 'is' : 'are'} known without
      rereading: {stretch}.{' '}
    </>
  ),
  clashes: (last) =>
    `Sliding T by ${last === 1 ? 1 : `1 ${last === 2 ? 'or' : 'to'} ${figure(last)}`} clashes with them. `,
  border: (length, letters, by) => (
    <>
      Their longest equal prefix and suffix{' '}
      {letters ? <>is {letters}</> : `has length ${figure(length)}`}, and a slide by {figure(by)}{' '}
      lays one on the other.{' '}
    </>
  ),
  noBorder: (count) =>
    count > 1
      ? 'No prefix of theirs equals a suffix, so T may clear them all. '
      : 'It has no shorter prefix or suffix, so T may clear it. ',
  repeats: (failed, against) => (
    <>
      But that would try {failed} against {against} again, so nextval slides on.{' '}
    </>
  ),
  rereads: (stretch) => `BF forgets what it has seen: it has read ${stretch}, and will again. `,

  ask: 'Where does j go?',
  choice: (j) => `j = ${j}`,
  answer: 'Answer',
  show: 'Show me',
  right: '✓ Right. ',
  wrong: (j, by) => `✗ j = ${j} ${by > 0 ? `slides T by ${by}` : 'leaves T where it is'}. `,
  wrongBy: {
    clash: ({ pair: { i, s, j, t } }) => (
      <>
        That puts {at('T', j, t)} under {at('S', i, s)}, which is known to differ.
      </>
    ),
    repeat: ({ pair: { i, s, j, t } }) => (
      <>
        That tries {at('T', j, t)} against {at('S', i, s)}, and the same letter has just failed
        there.
      </>
    ),
    tooFar: () => (
      <>
        That is too far. A shorter slide fits the matched characters, and skipping such a place can
        miss a match.
      </>
    ),
  },
};
