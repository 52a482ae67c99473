// Why T slides as it does: the labels of the figure, the reasons, and the question of `predict`.
import type { ComponentChildren } from 'preact';
import { figure } from '../../../platform/i18n/format.ts';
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
  rule: (rule: 'character' | 'suffix', by: number, wins: boolean) =>
    `${wins ? '✓ ' : ''}${rule === 'suffix' ? '好后缀' : '坏字符'} ${figure(by)} 位`,
  tracks: { hash: '散列值', state: '状态' },
  patternHash: (hash: number) => `T 的散列值 ${hash}`,
  unlisted: (count: number) => `…… 另有 ${figure(count)} 个位置同样被排除`,
  ruledOut: ({ by, fit, pair: { i, s, j, t } }: Trial, over: Over) =>
    fit === 'open'
      ? ''
      : `右滑 ${by} 位：${spelled('T', j, t)} 对着已知的 ${spelled(over, i, s)}，${fit === 'clash' ? '不相等' : '必然再次失配'}。`,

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
  rereads: (stretch: string) => `BF 不记得比较过的字符，${stretch} 已经读过，却还要再读。`,

  ask: 'j 应退到哪里？',
  goesTo: 'j 退到',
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
      <>滑得太远了。更近处还有已匹配的字符排除不了的位置，不试就跳过，可能漏掉匹配。</>
    ),
  },
};

export const whyEn: typeof whyZh = {
  prefix: 'prefix',
  suffix: 'suffix',
  readAgain: 'read again',
  trial: (trial) => `slide ${figure(trial.by)} ✗ ${faultOf(trial, (letter) => `${letter} again`)}`,
  landing: (by) => `slide ${figure(by)} →`,
  rule: (rule, by, wins) =>
    `${wins ? '✓ ' : ''}${rule === 'suffix' ? 'good suffix' : 'bad character'} ${figure(by)}`,
  tracks: { hash: 'hash', state: 'state' },
  patternHash: (hash) => `T’s hash ${hash}`,
  unlisted: (count) => `… and ${figure(count)} more, ruled out likewise`,
  ruledOut: ({ by, fit, pair: { i, s, j, t } }, over) =>
    fit === 'open'
      ? ''
      : `A slide by ${by} puts ${spelled('T', j, t)} under the known ${spelled(over, i, s)}, ${fit === 'clash' ? 'which differs' : 'to fail again'}.`,

  known: (stretch) => <>No need to reread: the part that matched is {stretch}. </>,
  clashes: (last) =>
    `Sliding T by ${last === 1 ? 1 : `1 ${last === 2 ? 'or' : 'to'} ${figure(last)}`} clashes with it, so no match is missed there. `,
  border: (stretch, length, letters) => (
    <>
      The longest equal prefix and suffix of {stretch}{' '}
      {letters ? <>is {letters}</> : `has length ${figure(length)}`}. Slid to the suffix’s place,
      the prefix needs no new test.{' '}
    </>
  ),
  noBorder: (stretch) => `${stretch} has no equal proper prefix and suffix, so T slides past it. `,
  repeats: (by, failed, against) => (
    <>
      But that slide, by {figure(by)}, would try {failed} against {against} again, so nextval goes
      further.{' '}
    </>
  ),
  rereads: (stretch) => `BF forgets what it has seen: it has read ${stretch}, and will again. `,

  ask: 'Where does j go?',
  goesTo: 'j goes to',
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
        That is too far. The matched characters do not rule out a shorter slide, and skipping one
        untried can miss a match.
      </>
    ),
  },
};
