import { pointerMoves } from '../../parts/figure/Moves.tsx';
import { at, result, stretchOf } from '../../parts/figure/notation.tsx';
import { counted, figure } from '../../platform/i18n/format.ts';
import type { Narration } from '../algorithm.ts';
import { comparisonOf, endingOf } from '../common/narration.ts';
import { stepWords } from '../common/step-words.tsx';
import type { Roll, Valued } from './hashing.ts';

const windowOf = ({ terms: [first], m }: Roll) =>
  stretchOf('S', first?.i ?? 0, (first?.i ?? 0) + m - 1);
/** A character with its value, unless that is its own digit. */
const valued = (term: Valued | undefined, { digits }: Roll) =>
  term && [at('S', term.i, term.character), !digits && ` (${term.value})`];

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

const zh = {
  opening: '先求出模式串的散列值，再求第一个窗口的。',
  closing: (windows: number, comparisons: number) =>
    `已结束。共求 ${figure(windows)} 个窗口的散列值，比较字符 ${figure(comparisons)} 次。`,
  hashed: (roll: Roll, explained: boolean) => (
    <>
      {explained && roll.before && (
        <>
          移出 {valued(roll.before.leaving, roll)}（权 h = {roll.highPower}），移入{' '}
          {valued(roll.terms.at(-1), roll)}，
        </>
      )}
      窗口 {windowOf(roll)} 的散列值为 {hashFormula(roll)}，
    </>
  ),
  hit: (hash: number) => (
    <>
      与 T 的散列值 {hash} <b>相等</b>；不同的串也可能如此，还须逐个比较。
    </>
  ),
  miss: (hash: number) => (
    <>
      与 T 的散列值 {hash} <b>不等</b>，不可能匹配，直接右滑 1 位。
    </>
  ),
  spuriousHit: (
    <>
      散列值相等而串不等，这是一次<b>伪命中</b>。
    </>
  ),
};

const en: typeof zh = {
  opening: 'T’s hash comes first, and then that of the first window.',
  closing: (windows, comparisons) =>
    `Finished after hashing ${counted(windows, 'window')}, with ${counted(comparisons, 'comparison')}.`,
  hashed: (roll, explained) => (
    <>
      {explained && roll.before && (
        <>
          Out goes {valued(roll.before.leaving, roll)}, of weight h = {roll.highPower}, and in comes{' '}
          {valued(roll.terms.at(-1), roll)}.{' '}
        </>
      )}
      The hash of {windowOf(roll)} is {hashFormula(roll)}.{' '}
    </>
  ),
  hit: (hash) => (
    <>
      That <b>equals</b> T’s hash, {hash}, so the characters are compared.{' '}
    </>
  ),
  miss: (hash) => (
    <>
      That <b>differs</b> from T’s hash, {hash}, so there is no match here. T slides by 1.{' '}
    </>
  ),
  spuriousHit: (
    <>
      Only the hashes were equal: a <b>spurious hit</b>.{' '}
    </>
  ),
};

const wordsIn = { zh, en };

export const narration: Narration<Roll | undefined> = {
  opening: (_, { lang }) => wordsIn[lang].opening,
  step(current, progress, { lang, explained }) {
    const words = wordsIn[lang];
    const { detail: roll, equal, slide } = current;
    const said = roll
      ? [words.hashed(roll, explained), words[equal ? 'hit' : 'miss'](roll.patternHash)]
      : [
          comparisonOf(current, progress, lang),
          slide > 0 && [!equal && words.spuriousHit, stepWords[lang].slidesBy(slide)],
        ];
    return [said, endingOf(current, lang)];
  },
  closing: ({ passCount, total }, { lang }) => wordsIn[lang].closing(passCount, total),
  moves: (current) => (current.detail ? undefined : pointerMoves(current)),
};
