// The labels of the figure.
import { counted, figure } from '../../platform/i18n/format.ts';
import { visible } from '../../ui/glyph.ts';
import type { Letters, Trial } from './figure.ts';

const faultOf = ({ pair: { s, t }, fit }: Trial, again: (letter: string) => string) =>
  ({ open: '', clash: `${visible(t)}≠${visible(s)}`, repeat: again(visible(t)) })[fit];

const spelled = (string: string, position: number, character: string) =>
  `${string}[${position}] = ${visible(character)}`;

const zh = {
  prefix: '前缀',
  suffix: '后缀',
  readAgain: '重新读',
  trial: (trial: Trial) =>
    `滑 ${figure(trial.by)} 位 ✗ ${faultOf(trial, (letter) => `又是 ${letter}`)}`,
  landing: (by: number) => `滑 ${figure(by)} 位 →`,
  wrong: (by: number) => `滑 ${figure(by)} 位 ✗`,
  unlisted: (count: number) => `…… 另有 ${figure(count)} 个位置同样被排除`,
  overlapping: (count: number) => `跳过 ${figure(count)} 个会重叠的位置`,
  ruledOut: ({ by, fit, pair: { i, s, j, t } }: Trial, { upper, lower }: Letters) =>
    fit === 'open'
      ? ''
      : `右滑 ${by} 位：${spelled(lower, j, t)} 对着已知的 ${spelled(upper, i, s)}，${fit === 'clash' ? '不相等' : '必然再次失配'}。`,
  unmoved: '（不变）',
  why: '为什么？',
};

const en: typeof zh = {
  prefix: 'prefix',
  suffix: 'suffix',
  readAgain: 'read again',
  trial: (trial) => `slide ${figure(trial.by)} ✗ ${faultOf(trial, (letter) => `${letter} again`)}`,
  landing: (by) => `slide ${figure(by)} →`,
  wrong: (by) => `slide ${figure(by)} ✗`,
  unlisted: (count) => `… and ${figure(count)} more, ruled out likewise`,
  overlapping: (count) => `${counted(count, 'overlapping place')} skipped`,
  ruledOut: ({ by, fit, pair: { i, s, j, t } }, { upper, lower }) =>
    fit === 'open'
      ? ''
      : `A slide by ${by} puts ${spelled(lower, j, t)} under the known ${spelled(upper, i, s)}, ${fit === 'clash' ? 'which differs' : 'to fail again'}.`,
  unmoved: ' (unchanged)',
  why: 'Why?',
};

export const figureWords = { zh, en };
