// A string's borders, its period, and whether it is a power.

import type { ComponentChildren } from 'preact';
import { result } from '../../parts/figure/notation.tsx';
import type { Notation } from '../../platform/book.ts';
import { figure } from '../../platform/i18n/format.ts';
import { useNotated } from '../notation.ts';
import type { Borders } from './borders.ts';

const lengthsOf = ({ lengths }: Borders) => lengths.map((length) => length ?? '…');

const periodOf = ({ length, period }: Borders) =>
  result(`${length} − ${length - period} = ${period}`);

const quotientOf = ({ length, period, repeats }: Borders) =>
  result(`${length} ÷ ${period} = ${repeats}`);

const zh = ({ T, base }: Notation) => ({
  title: '前后缀与周期',
  prefixLength: '前缀的长度',
  covered: '它们会透露表中的值，已一并遮住。',
  meaning:
    '既是真前缀又是真后缀的非空串，称为相等前后缀（border）。若相距 p 位的字符都相同，则称 p 为周期。',
  lengths: (it: Borders, name: string) =>
    it.count === 0 ? (
      `${name} 没有相等前后缀。`
    ) : (
      <>
        {name} 有 {figure(it.count)} 个相等前后缀，长度为 <b>{lengthsOf(it).join('、')}</b>。
      </>
    ),
  method: `先查末位的值，把它${base === 0 ? '减 1 后' : ''}作为新的 j 再查，值为零时停止：`,
  border: '相等前后缀',
  none: '无',
  period: (it: Borders) => <>最小周期 = 串长 − 最长相等前后缀的长度 = {periodOf(it)}。</>,
  power: (it: Borders, name: string, piece: ComponentChildren) => (
    <>
      {quotientOf(it)}，所以 {name} 由循环节 {piece} 重复 {figure(it.repeats)} 次构成。
    </>
  ),
  noPower: ({ length, period }: Borders, name: string) =>
    `${period === length ? '周期就是串长' : `${length} 不能被 ${period} 整除`}，所以 ${name} 不能由更短的串重复构成。`,
  prefixes: '各个前缀',
  prefixesHint: `第 j 列是前缀 ${T}[${base}..j]。周期不能整除它的长度时，重复次数记为 1。点任一数值，看它的相等前后缀。`,
  rows: { period: '最小周期', repeats: '重复次数' },
});

const en: typeof zh = ({ T, base }) => ({
  title: 'Borders and period',
  prefixLength: 'The prefix’s length',
  covered: 'They would give the table away, so they are covered too.',
  meaning:
    'A border is a proper prefix that is also a suffix. A period is a distance at which the characters repeat.',
  lengths: (it, name) =>
    it.count === 0 ? (
      `${name} has no border.`
    ) : (
      <>
        {name} has{' '}
        {it.count === 1 ? '1 border, of length' : `${figure(it.count)} borders, of lengths`}{' '}
        <b>{lengthsOf(it).join(', ')}</b>.
      </>
    ),
  method: `Look up the last character’s value. Take that value${base === 0 ? ', less 1,' : ''} as j and look again, until you get 0:`,
  border: 'border',
  none: 'none',
  period: (it) => <>The shortest period is the length less the longest border: {periodOf(it)}.</>,
  power: (it, name, piece) => (
    <>
      {quotientOf(it)}, so {name} is a power: {figure(it.repeats)} copies of {piece}.
    </>
  ),
  noPower: ({ length, period }, name) =>
    `${period === length ? 'That is the whole length' : `${period} does not divide ${length}`}, so ${name} is not a power: it is not made of copies of a shorter string.`,
  prefixes: 'Each prefix',
  prefixesHint: `Column j is the prefix ${T}[${base}..j]. Its repeats are 1 unless the period divides its length. Tap a value to see its borders.`,
  rows: { period: 'period', repeats: 'repeats' },
});

export const borderWords = { zh, en };

export const useBorderWords = () => useNotated(borderWords);
