// What the skipping algorithms' tables mean, and the working of an entry.

import { result, stretchOf } from '../../parts/figure/notation.tsx';
import type { Notation } from '../../platform/book.ts';
import { letterFormula, otherLetter, subject } from '../common/letters.tsx';
import { told } from '../common/telling.ts';
import type { Facts } from '../solution.ts';
import type { LetterWorking, SuffixWorking } from './tables.ts';

/** The part of T in which a table looks for a character. */
export type Reach = 'all' | 'not-the-end';

const searchedIn = ({ m, base, T }: Facts, reach: Reach) =>
  reach === 'all' || m === 1 ? T : stretchOf(T, base, base + m - 2);

/** `other` stands for a character that T lacks. */
function entryFormula(it: LetterWorking, { base }: Facts, reach: Reach, other: string) {
  const { row, character, last, value } = it;
  const whole = reach === 'all' ? 'm + 1' : 'm';
  const distance = `${last < base ? whole : `${last + value} − ${last}`} = ${value}`;
  const worked = `] = ${row === 'last' ? value : distance}`;
  return character
    ? letterFormula(`${row}[`, character, worked)
    : result(`${row}[${other}${worked}`);
}

const suffixFormula = ({ row, j, value }: SuffixWorking) => result(`${row}[${j}] = ${value}`);

const zh = ({ T, base }: Notation) => ({
  last: `last[c] 是字符 c 在 ${T} 中最后出现的位置，不出现则为 ${base - 1}。`,
  badCharacter: `${T}[j] 与主串中的 c 失配时，右滑 max(1, j − last[c]) 位。`,
  bothRules: `gs[j] 是 ${T}[j] 失配时好后缀规则给出的右滑距离，可由 ss 求得；ss[j] 是以 ${T}[j] 结尾、与 ${T} 的后缀相同的最长一段的长度。`,
  horspool: `shift[c] 是 c 在 ${T} 中最后一次出现处（末位不算）到末位的距离，不出现则为 m。`,
  sunday: `shift[c] 是 c 在 ${T} 中最后一次出现处到末位的距离加 1，不出现则为 m + 1。`,
  letter(it: LetterWorking, facts: Facts, reach: Reach) {
    const searched = searchedIn(facts, reach);
    const formula = entryFormula(it, facts, reach, otherLetter.zh);
    const name = subject.zh(it.character);
    return it.last < facts.base ? (
      <>
        {name}不在 {searched} 中{it.character && '（末位不算）'}，所以 {formula}。
      </>
    ) : (
      <>
        {searched} 中最右的 {name}是 {T}[{it.last}]，
        {it.row === 'shift' && `要把它滑到位置 ${it.last + it.value}，`}所以 {formula}。
      </>
    );
  },
  ss: (it: SuffixWorking) => (
    <>
      让 {T}[{it.j}] 对准 {T} 的末位，从右向左连续相等的字符有 {it.value} 个，所以{' '}
      {suffixFormula(it)}。
    </>
  ),
  gs: (it: SuffixWorking, { m }: Facts) => (
    <>
      {T}[{it.j}] 失配时，
      {it.matched > 0
        ? `好后缀是 ${stretchOf(T, it.j + 1, base + m - 1)}。右滑后须与它相符，且`
        : '还没有字符匹配。右滑后'}
      失配处不能仍是同一个字符。满足要求的最小距离是 {suffixFormula(it)}。
    </>
  ),
});

const en: typeof zh = ({ T, base }) => ({
  last: `last[c] is the last position of c in ${T}, or ${base - 1} if it has none. `,
  badCharacter: `When ${T}[j] fails against c, ${T} slides by max(1, j − last[c]).`,
  bothRules: `gs[j] is the good-suffix rule’s slide when ${T}[j] fails. It is built from ss[j], the length of the longest suffix of ${T} that ends at ${T}[j].`,
  horspool: `shift[c] is the distance from ${T}’s end back to the nearest earlier c, or m if there is none.`,
  sunday: `shift[c] is the distance from just after ${T} back to its last c, or m + 1 if there is none.`,
  letter(it, facts, reach) {
    const searched = searchedIn(facts, reach);
    const formula = entryFormula(it, facts, reach, otherLetter.en);
    return it.last < facts.base ? (
      <>
        {subject.en(it.character)} is not in {searched}
        {it.character && ' (the last character does not count)'}, so {formula}.
      </>
    ) : (
      <>
        The last {subject.en(it.character)} in {searched} is {T}[{it.last}]
        {it.row === 'shift' && `, which must slide to position ${it.last + it.value}`}, so {formula}
        .
      </>
    );
  },
  ss: (it) => (
    <>
      Put {T}[{it.j}] under {T}’s end, and count the equal pairs from right to left:{' '}
      {suffixFormula(it)}.
    </>
  ),
  gs: (it, { m }) => (
    <>
      When {T}[{it.j}] fails,{' '}
      {it.matched > 0
        ? `the good suffix is ${stretchOf(T, it.j + 1, base + m - 1)}. A slide must agree with it, and`
        : 'nothing has matched. A slide'}{' '}
      must not put the same character where it failed. The least that does so is {suffixFormula(it)}
      .{it.matched > 0 && ` Levitin calls this d₂(${it.matched}).`}
    </>
  ),
});

export const tableWords = told({ zh, en });
