// KMP's tables, the working of an entry, and the building of a table.

import type { ComponentChildren } from 'preact';
import type { TableKind } from '#api/names.ts';
import { at, result, stretchOf } from '../../parts/figure/notation.tsx';
import { lpsName, type Notation, tableName } from '../../platform/book.ts';
import { counted, figure } from '../../platform/i18n/format.ts';
import { useNotated } from '../notation.ts';
import { nextFormula, nextvalFormula, startOf, turnFormula } from './formulas.ts';
import type { Build, Overlap, TableColumn, Turn } from './tables.ts';

/** `name` is that of the partial match values, in a book that goes by them. */
const termsOf = (notation: Notation) => ({
  ...{ ...notation, notation },
  name: notation.convention === 'lps' && lpsName(notation),
});

const zh = ({ T, lps, base, name, notation }: ReturnType<typeof termsOf>) => ({
  tables: {
    title: name ? { lps: 'LPS 数组', π: '前缀函数 π' }[lps] : 'next 与 nextval',
    meaning: name
      ? `${lps}[j] 是 ${T}[${base}..j] 的最长相等前后缀的长度，即 ${T}[j+1] 失配后仍可保留的已匹配字符数。`
      : `next[j] 是 ${T}[j] 失配后 j 应退到的位置，等于 ${T}[j] 之前那段子串的最长相等前后缀长度${base === 1 ? '加 1' : ''}，只与 ${T} 有关。`,
    build: '逐步构造',
    more: '表的更多内容',
    position: '下标',
    rows: {
      lps: name ? `${lps}[j]` : '部分匹配值',
      lpsMinusOne: name ? `${lps}[j] − 1` : '部分匹配值 − 1',
      next: 'next[j]',
      nextval: 'nextval[j]',
      nextSlide: 'j − next[j]',
      nextvalSlide: 'j − nextval[j]',
    },
    extraRows: {
      slide: '显示“右滑距离”一行',
      'minus-one': `显示“${name ? `${name} ` : '部分匹配值'}减 1”一行`,
    },
    emptyHint: '模式串为空，表中没有内容',
    earlier: '前面的列',
    later: '后面的列',
    goTo: '跳到 j =',
    window: (first: number, last: number, m: number) =>
      `当前为 j = ${first}～${last}，共 ${figure(m)} 列`,
  },

  derivation: {
    figure: '最长的相等前缀与后缀',
    candidates: '所有前缀与后缀',
    prefix: '前缀',
    suffix: '后缀',
    prefixes: '真前缀',
    suffixes: '真后缀',
    firstEntry: (table: string, { j, next }: TableColumn) => (
      <>
        规定 {result(`${table}[${j}] = ${next}`)}
        ：第一个字符就失配时，j 已无处可退，只能让 i 后移一位，再从头比较。
      </>
    ),
    lookAt: (row: string, j: number, from: number, to: number) =>
      row === 'lps'
        ? `求${name ? ` ${lps}[${j}]` : ` j = ${j} 处的部分匹配值`}，考察以 ${T}[${j}] 结尾的子串 ${stretchOf(T, from, to)}。`
        : `求 next[${j}]，考察 ${T}[${j}] 前面的子串 ${stretchOf(T, from, to)}。`,
    border: ({ length, border }: Overlap) =>
      length === 1
        ? '前缀、后缀都不能是子串本身，单个字符没有前后缀，长度记为 0，'
        : border === 0
          ? '没有相等的前缀与后缀，长度记为 0，'
          : `最长的相等前后缀长度为 ${border}，`,
    lpsIs: ({ j, lps: value }: TableColumn) => (
      <>所以{result(name ? ` ${lps}[${j}] = ${value}` : `部分匹配值为 ${value}`)}。</>
    ),
    nextIs: (column: TableColumn, border: number) => (
      <>所以 {nextFormula(column, border, base)}。</>
    ),
    minusOne: ({ lps, lpsMinusOne }: TableColumn) => (
      <>
        再减 1，得 {result(`${lps} − 1 = ${lpsMinusOne}`)}。有的教材把这一行称为 next 或失效函数。
      </>
    ),
    slide: (formula: ComponentChildren) => <>在此失配时，模式串右滑 {formula} 位。</>,
    nextvalQuestion: ({ j, next }: TableColumn) =>
      `求 nextval[${j}]：已知 next[${j}] = ${next}，比较 ${T}[${j}] 与 ${T}[${next}]。`,
    nextvalInherits: (column: TableColumn) => (
      <>
        两者相等，退到 {T}[{column.next}] 必然再次失配，应继续后退，所以 {nextvalFormula(column)}。
      </>
    ),
    nextvalKeeps: (column: TableColumn) => (
      <>
        两者不等，退到 {T}[{column.next}] 后仍有可能相等，所以 {nextvalFormula(column)}。
      </>
    ),
  },

  builder: {
    title: '逐步构造',
    which: '构造哪张表',
    slider: '构造进度',
    position: ({ step, length }: Build) =>
      step === undefined ? `共 ${figure(length)} 步` : `第 ${figure(step)} / ${figure(length)} 步`,
    start(table: TableKind) {
      const { i, j, first } = startOf(table, notation);
      return (
        <>
          初始时 i = {i}，j = {j}，规定 {first}。
        </>
      );
    },
    done: (table: string) => `i 已到模式串末尾，${tableName(notation, table)} 构造完毕。`,
    sameMove: `建表就是让 ${T} 与自己匹配：上一行的 ${T} 充当主串，失配时的滑动与查找时完全一样。`,
    turn(table: TableKind, turn: Turn) {
      const { kind, i, j, nextI, nextJ, before, after, inherited } = turn;
      const formula = turnFormula(table, turn, notation);
      const test =
        j < base ? (
          `j = ${j}，已无处可退，`
        ) : (
          <>
            {at(T, i, before[0])}，{at(T, j, before[1])}，{kind === 'equal' ? '相等' : '不等'}。
          </>
        );
      if (kind === 'unequal') return [test, 'i 不动，j 退到 ', formula, '。'];
      if (table === 'lps') {
        return kind === 'equal'
          ? [test, '相等的前后缀加长一位，填入 ', formula, '，i、j 同时后移。']
          : [test, 'j 已在首字符，无处可退，填入 ', formula, '，i 后移。'];
      }
      const second = table === 'nextval' && (
        <>
          接着比较 {at(T, nextI, after[0])} 与 {at(T, nextJ, after[1])}，
          {inherited ? '相等' : '不等'}，
        </>
      );
      return [test, 'i、j 同时后移。', second, '填入 ', formula, '。'];
    },
    comparisons: (count: number) => `建表至此已比较 ${figure(count)} 次`,
  },
});

const en: typeof zh = ({ T, lps, base, name, notation }) => ({
  tables: {
    title: name ? { lps: 'The LPS array', π: 'Prefix function π' }[lps] : 'next and nextval',
    meaning: name
      ? `${lps}[j] is the length of the longest proper prefix of ${T}[${base}..j] that is also its suffix: the matched characters that KMP keeps when ${T}[j+1] fails.`
      : `next[j] is where j goes when ${T}[j] fails, and depends on ${T} alone: the length of the longest equal prefix and suffix of what comes before ${T}[j]${base === 1 ? ', plus 1' : ''}.`,
    build: 'Build step by step',
    more: 'More about the table',
    position: 'index',
    rows: {
      lps: name ? `${lps}[j]` : 'partial match',
      lpsMinusOne: name ? `${lps}[j] − 1` : 'partial match − 1',
      next: 'next[j]',
      nextval: 'nextval[j]',
      nextSlide: 'j − next[j]',
      nextvalSlide: 'j − nextval[j]',
    },
    extraRows: {
      slide: 'Show the slide distance',
      'minus-one': `Show ${name || 'partial match'} − 1`,
    },
    emptyHint: 'The pattern is empty, and so are its tables',
    earlier: 'Earlier columns',
    later: 'Later columns',
    goTo: 'Go to j =',
    window: (first, last, m) => `Showing j = ${first} to ${last} of ${figure(m)} columns`,
  },

  derivation: {
    figure: 'The longest equal prefix and suffix',
    candidates: 'All prefixes and suffixes',
    prefix: 'prefix',
    suffix: 'suffix',
    prefixes: 'proper prefixes',
    suffixes: 'proper suffixes',
    firstEntry: (table, { j, next }) => (
      <>
        By definition {result(`${table}[${j}] = ${next}`)}. When the first character fails, j has
        nowhere to fall back to, so i moves on and {T} starts again.
      </>
    ),
    lookAt: (row, j, from, to) =>
      row === 'lps'
        ? `For ${name ? `${lps}[${j}]` : `the partial match value at j = ${j}`}, look at ${T} up to and including ${T}[${j}]: ${stretchOf(T, from, to)}.`
        : `For next[${j}], look at what comes before ${T}[${j}]: ${stretchOf(T, from, to)}.`,
    border: ({ length, border }) =>
      length === 1
        ? 'A prefix or suffix must be shorter than the whole, and one character has none. The length is 0, '
        : border === 0
          ? 'No proper prefix equals a suffix. The length is 0, '
          : `The longest proper prefix that is also a suffix has length ${border}, `,
    lpsIs: ({ j, lps: value }) => (
      <>so {result(name ? `${lps}[${j}] = ${value}` : `the partial match value is ${value}`)}.</>
    ),
    nextIs: (column, border) => <>so {nextFormula(column, border, base)}.</>,
    minusOne: ({ lps, lpsMinusOne }) => (
      <>
        Take 1 away: {result(`${lps} − 1 = ${lpsMinusOne}`)}. Some books call this row next, or the
        failure function.
      </>
    ),
    slide: (formula) => (
      <>
        A mismatch here slides {T} by {formula}.
      </>
    ),
    nextvalQuestion: ({ j, next }) =>
      `For nextval[${j}], start from next[${j}] = ${next} and compare ${T}[${j}] with ${T}[${next}].`,
    nextvalInherits: (column) => (
      <>
        They are equal, so {T}[{column.next}] would fail too and j falls back further:{' '}
        {nextvalFormula(column)}.
      </>
    ),
    nextvalKeeps: (column) => (
      <>
        They differ, so {T}[{column.next}] is worth trying: {nextvalFormula(column)}.
      </>
    ),
  },

  builder: {
    title: 'Build step by step',
    which: 'Table to build',
    slider: 'Building step',
    position: ({ step, length }) =>
      step === undefined ? counted(length, 'step') : `Step ${figure(step)} of ${figure(length)}`,
    start(table) {
      const { i, j, first } = startOf(table, notation);
      return (
        <>
          Start with i = {i} and j = {j}. By definition {first}.
        </>
      );
    },
    done: (table) => `i has reached the end of ${T}, so ${tableName(notation, table)} is complete.`,
    sameMove: `Building the table is a search for ${T} in ${T}. The upper ${T} plays the main string, and a mismatch slides the lower one just as in the search.`,
    turn(table, turn) {
      const { kind, i, j, nextI, nextJ, before, after, inherited } = turn;
      const formula = turnFormula(table, turn, notation);
      const test =
        j < base ? (
          `j = ${j}, so nothing is compared. `
        ) : (
          <>
            {at(T, i, before[0])} and {at(T, j, before[1])}{' '}
            {kind === 'equal' ? 'are equal' : 'differ'}.{' '}
          </>
        );
      if (kind === 'unequal') return [test, 'i stays and j falls back to ', formula, '.'];
      if (table === 'lps') {
        return kind === 'equal'
          ? [
              test,
              'The equal prefix and suffix grow by one. Write ',
              formula,
              ', and advance both.',
            ]
          : [
              test,
              'j is at the first character and cannot fall back. Write ',
              formula,
              ', and advance i.',
            ];
      }
      const second = table === 'nextval' && (
        <>
          Now {at(T, nextI, after[0])} and {at(T, nextJ, after[1])}{' '}
          {inherited ? 'are equal' : 'differ'}.{' '}
        </>
      );
      return [test, 'Both i and j advance. ', second, 'Write ', formula, '.'];
    },
    comparisons: (count) => `${counted(count, 'comparison')} so far`,
  },
});

export type TableWords = ReturnType<typeof zh>;

export const tableWords = {
  zh: (notation: Notation) => zh(termsOf(notation)),
  en: (notation: Notation) => en(termsOf(notation)),
};

export const useTableWords = () => useNotated(tableWords);
