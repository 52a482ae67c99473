import { pointerMoves } from '../../parts/figure/Moves.tsx';
import { at, result, stretchOf } from '../../parts/figure/notation.tsx';
import type { Notation } from '../../platform/book.ts';
import { counted, figure } from '../../platform/i18n/format.ts';
import type { Narration } from '../algorithm.ts';
import { comparisonOf, endingOf, narratingComparisons } from '../common/narration.ts';
import { stepWords } from '../common/step-words.tsx';
import { told } from '../common/telling.ts';
import type { Roll, Valued } from './hashing.ts';

const windowOf = ({ terms: [first], m }: Roll, S: string) =>
  stretchOf(S, first?.i ?? 0, (first?.i ?? 0) + m - 1);
/** A character with its value, unless that is its own digit. */
const valued = (term: Valued | undefined, { digits }: Roll, S: string) =>
  term && [at(S, term.i, term.character), !digits && ` (${term.value})`];

function hashFormula({ before, terms, m, radix, modulus, highPower, hash }: Roll) {
  const end = terms.at(-1);
  const powers = terms.map(({ i, value }) => {
    const exponent = (end?.i ?? i) - i;
    return exponent > 0 ? `${value}×${radix}${exponent > 1 ? `^${exponent}` : ''}` : String(value);
  });
  if (terms.length < m) powers.splice(-1, 0, '…');
  const sum = before
    ? `${radix} × (${before.hash} − ${before.leaving.value} × ${highPower}) + ${end?.value}`
    : powers.join(' + ');
  return result(`(${sum}) mod ${modulus} = ${hash}`);
}

const zh = ({ S, T }: Notation) => ({
  opening: '先求出模式串的散列值，再求第一个窗口的。',
  closing: (windows: number, comparisons: number) =>
    `已结束。共求 ${figure(windows)} 个窗口的散列值，比较字符 ${figure(comparisons)} 次。`,
  hashed: (roll: Roll) => (
    <>
      窗口 {windowOf(roll, S)} 的散列值为 {hashFormula(roll)}，
    </>
  ),
  rolled: (roll: Roll) => (
    <>
      窗口右滑时，移出 {valued(roll.before?.leaving, roll, S)}（权 h = {roll.highPower}），移入{' '}
      {valued(roll.terms.at(-1), roll, S)}。
    </>
  ),
  hit: (hash: number) => (
    <>
      与 {T} 的散列值 {hash} <b>相等</b>；不同的串也可能如此，还须逐个比较。
    </>
  ),
  miss: (hash: number) => (
    <>
      与 {T} 的散列值 {hash} <b>不等</b>，不可能匹配，直接右滑 1 位。
    </>
  ),
  spuriousHit: (
    <>
      散列值相等而串不等，这是一次<b>伪命中</b>。
    </>
  ),
});

const en: typeof zh = ({ S, T }) => ({
  opening: `${T}’s hash comes first, and then that of the first window.`,
  closing: (windows, comparisons) =>
    `Finished after hashing ${counted(windows, 'window')}, with ${counted(comparisons, 'comparison')}.`,
  hashed: (roll) => (
    <>
      The hash of {windowOf(roll, S)} is {hashFormula(roll)}.{' '}
    </>
  ),
  rolled: (roll) => (
    <>
      Out goes {valued(roll.before?.leaving, roll, S)}, of weight h = {roll.highPower}, and in comes{' '}
      {valued(roll.terms.at(-1), roll, S)}.
    </>
  ),
  hit: (hash) => (
    <>
      That <b>equals</b> {T}’s hash, {hash}, so the characters are compared.{' '}
    </>
  ),
  miss: (hash) => (
    <>
      That <b>differs</b> from {T}’s hash, {hash}, so there is no match here. {T} slides by 1.{' '}
    </>
  ),
  spuriousHit: (
    <>
      Only the hashes were equal: a <b>spurious hit</b>.{' '}
    </>
  ),
});

const wordsOf = told({ zh, en });

export const narration: Narration<Roll | undefined> = {
  opening: (_, telling) => wordsOf(telling).opening,
  step(current, progress, telling) {
    const words = wordsOf(telling);
    const { detail: roll, equal, slide } = current;
    const said = roll
      ? [words.hashed(roll), words[equal ? 'hit' : 'miss'](roll.patternHash)]
      : [
          comparisonOf(current, progress, telling),
          slide > 0 && [!equal && words.spuriousHit, stepWords(telling).slidesBy(slide)],
        ];
    return [said, endingOf(current, telling)];
  },
  afresh: narratingComparisons.afresh,
  reasons: ({ detail: roll }, _, telling) => roll?.before && wordsOf(telling).rolled(roll),
  closing: ({ passCount, total }, telling) => wordsOf(telling).closing(passCount, total),
  moves: (current) => (current.detail ? undefined : pointerMoves(current)),
};
