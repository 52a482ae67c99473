// The words of step 8.

import { told } from '../../../algorithms/common/telling.ts';
import { result } from '../../../parts/figure/notation.tsx';
import type { Notation } from '../../../platform/book.ts';
import { counted } from '../../../platform/i18n/format.ts';
import type { Part } from '../task.ts';

function termsOf(notation: Notation) {
  const { convention, base, lps } = notation;
  const byLps = convention === 'lps';
  const line = byLps ? `j = ${lps}[j − 1]${base === 1 ? ' + 1' : ''}` : 'j = next[j]';
  return { ...notation, byLps, table: byLps ? lps : 'next', line: result(line) };
}

const zh = ({ S, T, base, byLps, table, line, reports }: ReturnType<typeof termsOf>) => ({
  opening: `程序求 ${table} 表，不必把每种长度都试一遍，而是让 ${T} 在自己下面滑动。上下若能对上一段，那一段正是相等的前缀和后缀。`,
  pointers: `这就像在 ${T} 里查找 ${T}，可以边填表边用表。图中求到了一半：顶上是已填好的几格，下面的 ${T} 已滑过了会冲突的位置。粗框是正要比的一对，上面那个的编号叫 i，下面那个仍叫 j。`,
  grows: (part: Part) => (
    <>
      这一对相同，上下对上的这一段（重叠）就延长到粗框。上一行到粗框为止是 {part}
      ，它的最长相等前后缀有几个字符？
    </>
  ),
  writes: (kept: number, entry: Part) =>
    byLps ? (
      <>
        重叠了 {kept} 个，所以 {entry}。个数不必数，它就是 j{base === 0 && ' + 1'}。然后 i、j 都加
        1，去比下一对。
      </>
    ) : (
      <>
        粗框的下一个字符失配时，可保留这 {kept} 个，所以 {entry}。程序先把 i、j 都加 1，这就正好是{' '}
        {result('next[i] = j')}。
      </>
    ),
  falls: `这一对不同，下面的 ${T} 要向右滑，就像查找时那样查表。${byLps ? '重叠的字符可以保留几个' : 'j 该换成几'}？`,
  lookUp: (j: number) =>
    `要看下面那个 ${T} 的编号：${byLps ? `它对到了 ${j - 1} 号，所以查 ${table}[${j - 1}]` : `失配的是 ${j} 号，所以查 next[${j}]`}。`,
  fallsBack: (kept: number, entry: Part) => (
    <>
      {byLps && `保留 ${kept} 个，接着比它后面的字符：`}i 不动，j 退到 {entry}
      ，然后再比。写成程序，就是 {line}。
    </>
  ),
  code: `这就是求表的程序：m 是 ${T} 的长度，${base === 1 ? '数组的 0 号位置空着不用' : '++ 表示加 1'}${table === 'π' ? '，pi 就是 π' : ''}。下面请你从头执行一遍。`,
  starts: (first: Part) => (
    <>
      亮起的两行先填好 {first}。
      {byLps
        ? `下面的 ${T} 先错开 1 位，因为整段不算。`
        : `j = ${base - 1} 表示 ${T}[i] 下面没有字符可比。`}
    </>
  ),
  holds: (i: number, j: number) =>
    `i = ${i}、j = ${j} 时，${byLps ? '第一个 ' : ''}if 的条件成立吗？`,
  choices: ['不成立', '成立'],
  beforeStart: `j == ${base - 1} 为真，条件就成立，不必再比字符。`,
  pair: (upper: Part, lower: Part, equal: boolean) => (
    <>
      {upper}，{lower}，{equal ? '相同' : '不同'}。
    </>
  ),
  turns: {
    equal: (entry: Part) =>
      byLps ? <>重叠多了一个，填入 {entry}；i、j 都加 1。</> : <>i、j 都加 1，再填入 {entry}。</>,
    unequal: (entry: Part) => (
      <>
        {byLps && '走第二个分支：'}i 不动，j 退到 {entry}。
      </>
    ),
    restart: (entry: Part) =>
      byLps ? (
        <>前面也没有重叠，填入 {entry}；i 加 1。</>
      ) : (
        <>i、j 都加 1；一个字符也没保留，填入 {entry}。</>
      ),
  },
  built: 'i 走到头，表就求完了，和你手算的一样。',
  closing: `查找的程序几乎相同：改为比较 ${S}[i] 与 ${T}[j]，只查表，不填表。`,
  search: `n 是 ${S} 的长度，pos 是查找的起点，从头找就取 ${base}。最后一行的意思是：j 走完了 ${T}，就由 i 倒推 m 个字符，返回匹配的${{ position: '位置', shift: '偏移', index: '下标' }[reports]}；否则返回 ${base === 1 && reports !== 'shift' ? 0 : -1}。`,
});

const en: typeof zh = ({ S, T, base, byLps, table, line, reports }) => ({
  opening: `To build ${table}, a program does not try every length: it slides ${T} under itself. Where the two overlap and agree, a prefix equals a suffix.`,
  pointers: `Let’s jump in partway: the top row is the table so far, and the lower ${T} has slid past the places that clash. In the outlined pair, i is the upper letter’s number, and j is the lower’s.`,
  grows: (part) => (
    <>
      This pair is equal, so the overlap grows by one. How long is the longest prefix-suffix of{' '}
      {part}, the upper row so far?
    </>
  ),
  writes: (kept, entry) =>
    byLps ? (
      <>
        The overlap is {kept} long, so {entry}. No need to count: it is j{base === 0 && ' + 1'}.
        Then i and j both go up by 1.
      </>
    ) : (
      <>
        If the letter after the outlined one mismatches, we keep {kept}, so {entry}. Once i and j go
        up by 1, that is just {result('next[i] = j')}.
      </>
    ),
  falls: `This pair differs, so the lower ${T} slides on, and we use the table as we did when searching. ${byLps ? 'How many overlapping letters do we keep' : 'What does j become'}?`,
  lookUp: (j) =>
    `The lower ${T} ${byLps ? `matched up to its letter ${j - 1}, so read ${table}[${j - 1}]` : `failed at its letter ${j}, so read next[${j}]`} in the top row.`,
  fallsBack: (kept, entry) => (
    <>
      {byLps && `We keep ${counted(kept, 'letter')}. `}i stays, j goes back to {entry}, and we
      compare again. In code: {line}.
    </>
  ),
  code: `Here is the program: m is ${T}’s length, ${table === 'π' ? 'pi is π, ' : ''}and ${base === 1 ? 'element 0 of each array is unused' : '++ adds 1'}. You will run it from the start.`,
  starts: (first) => (
    <>
      The highlighted lines set {first}.{' '}
      {byLps
        ? `The lower ${T} starts one place to the right, as all of ${T} does not count.`
        : `While j is ${base - 1}, no letter is under ${T}[i].`}
    </>
  ),
  holds: (i, j) => `With i = ${i}, j = ${j}, is the ${byLps ? 'first ' : ''}test true?`,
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
    unequal: (entry) => (
      <>
        {byLps && 'Second branch: '}i stays, and j goes back to {entry}.
      </>
    ),
    restart: (entry) =>
      byLps ? (
        <>Nothing overlaps, so {entry}. i goes up.</>
      ) : (
        <>i and j go up. Nothing is kept, so {entry}.</>
      ),
  },
  built: 'i has reached the end. The program has built the same table as you did.',
  closing: `The search is nearly the same code: it compares ${S}[i] with ${T}[j], and only reads the table.`,
  search: `n is ${S}’s length, and pos is where the search starts, usually ${base}. The last line says: if all m letters matched, the match began m letters before i, so return its ${reports}; if not, return ${base === 1 && reports !== 'shift' ? 0 : -1}.`,
});

export const wordsOf = told({
  zh: (notation: Notation) => zh(termsOf(notation)),
  en: (notation: Notation) => en(termsOf(notation)),
});
