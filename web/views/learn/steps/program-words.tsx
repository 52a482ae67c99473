// The words of step 8.

import { told } from '../../../algorithms/common/telling.ts';
import { result } from '../../../parts/figure/notation.tsx';
import type { Notation } from '../../../platform/book.ts';
import type { Part } from '../task.ts';

function termsOf(notation: Notation) {
  const { convention, base, lps } = notation;
  const byLps = convention === 'lps';
  const line = byLps ? `j = ${lps}[j − 1]${base === 1 ? ' + 1' : ''}` : 'j = next[j]';
  return { ...notation, byLps, table: byLps ? lps : 'next', line: result(line) };
}

const zh = ({ S, T, base, byLps, table, line, reports }: ReturnType<typeof termsOf>) => ({
  opening: `程序求 ${table} 表，不逐个长度去试，而是让 ${T} 在自己下面滑动。上下重叠又相同的部分，正是相等的前缀和后缀。`,
  pointers: `先看求到一半的情形，最上面是已经填好的几格。黑框是正要比的一对：上面那个的编号叫 i，下面那个的编号叫 j。`,
  grows: (part: Part) => (
    <>这一对相同，重叠的部分（带颜色）多了一个字符。那么 {part} 的最长相等前后缀有几个字符？</>
  ),
  writes: (entry: Part) =>
    byLps ? (
      <>重叠几个就填几：{entry}。然后 i、j 都加 1，去比下一对。</>
    ) : (
      <>i、j 都加 1。现在 j 正指着保留部分后面的字符，这恰好就是 next[i]，所以填入 {entry}。</>
    ),
  falls: `这一对不同，和查找时的失配一样，查已经填好的表。${byLps ? '重叠的字符可以保留几个' : 'j 该换成几'}？`,
  fallsBack: (entry: Part) => (
    <>
      i 不动，j 退到 {entry}，下面的 {T} 随之右滑。写成程序，就是 {line}。
    </>
  ),
  code: `这就是求表的程序：m 是 ${T} 的长度，++ 表示加 1${table === 'π' ? '，pi 就是 π' : ''}。下面请你从头执行一遍。`,
  starts: (first: Part) => (
    <>
      亮起的两行先填好 {first}。
      {byLps
        ? `下面的 ${T} 先错开 1 位，因为整段不算。`
        : `j = ${base - 1} 表示 ${T}[i] 下面没有字符可比。`}
    </>
  ),
  holds: (i: number, j: number) => `i = ${i}、j = ${j} 时，if 的条件成立吗？`,
  choices: ['不成立', '成立'],
  beforeStart: `j 是 ${base - 1}，没有字符可比，条件也成立。`,
  pair: (upper: Part, lower: Part, equal: boolean) => (
    <>
      {upper}，{lower}，{equal ? '相同' : '不同'}。
    </>
  ),
  turns: {
    equal: (entry: Part) =>
      byLps ? <>重叠多了一个，填入 {entry}；i、j 都加 1。</> : <>i、j 都加 1，再填入 {entry}。</>,
    unequal: (entry: Part) => <>i 不动，j 退到 {entry}。</>,
    restart: (entry: Part) =>
      byLps ? (
        <>前面也没有重叠，填入 {entry}；i 加 1。</>
      ) : (
        <>i、j 都加 1；一个字符也没保留，填入 {entry}。</>
      ),
  },
  closing: `i 走到头，表就求完了，和你手算的一样。查找的程序几乎相同，只是上面一行换成 ${S}，也不再填表。`,
  search: `n 是 ${S} 的长度，pos 是开始查找的位置。找到就返回匹配的${{ position: '位置', shift: '偏移', index: '下标' }[reports]}，否则返回 ${base === 1 && reports !== 'shift' ? 0 : -1}。`,
});

const en: typeof zh = ({ S, T, base, byLps, table, line, reports }) => ({
  opening: `To build ${table}, a program does not try every length: it slides ${T} under itself. Where the two overlap and agree, a prefix equals a suffix.`,
  pointers:
    'Here it is partway, with its entries so far on top. Of the outlined pair, i is the number of the upper letter, and j is the number of the lower.',
  grows: (part) => (
    <>
      This pair is equal, so the coloured overlap grows by one. How long is the longest
      prefix-suffix of {part}, then?
    </>
  ),
  writes: (entry) =>
    byLps ? (
      <>The overlap’s length is the entry: {entry}. Then i and j both go up by 1.</>
    ) : (
      <>
        i and j both go up by 1. Now j points just past the kept letters, and that is what next[i]
        means. So {entry}.
      </>
    ),
  falls: `This pair differs, so we use the table so far, as in a search. ${byLps ? 'How many overlapping letters do we keep' : 'What does j become'}?`,
  fallsBack: (entry) => (
    <>
      i stays and j goes back to {entry}, which slides the lower {T}. In code that is {line}.
    </>
  ),
  code: `Here is the program: m is ${T}’s length, ${table === 'π' ? 'pi is π, ' : ''}and ++ adds 1. You will run it from the start.`,
  starts: (first) => (
    <>
      The lit lines set {first}.{' '}
      {byLps
        ? `The lower ${T} starts one along, as the whole does not count.`
        : `j = ${base - 1} means that no letter is under ${T}[i].`}
    </>
  ),
  holds: (i, j) => `With i = ${i} and j = ${j}, is the lit test true?`,
  choices: ['False', 'True'],
  beforeStart: `j is ${base - 1}, so the test is true with no comparison. `,
  pair: (upper, lower, equal) => (
    <>
      {upper} and {lower} {equal ? 'are equal' : 'differ'}.{' '}
    </>
  ),
  turns: {
    equal: (entry) =>
      byLps ? (
        <>The overlap grows, so {entry}. i and j go up.</>
      ) : (
        <>i and j go up, then {entry}.</>
      ),
    unequal: (entry) => <>i stays, and j goes back to {entry}.</>,
    restart: (entry) =>
      byLps ? (
        <>Nothing overlaps, so {entry}. i goes up.</>
      ) : (
        <>i and j go up. Nothing is kept, so {entry}.</>
      ),
  },
  closing: `i has reached the end, with the table that you made by hand. The search is nearly the same code: ${S} takes the upper row, and nothing is written.`,
  search: `n is ${S}’s length, and pos is where to start. It returns the match’s ${reports}, or ${base === 1 && reports !== 'shift' ? 0 : -1} if there is none.`,
});

export const wordsOf = told({
  zh: (notation: Notation) => zh(termsOf(notation)),
  en: (notation: Notation) => en(termsOf(notation)),
});
