// What rules out a wrong slide of T, however it was chosen.

import type { Choice, Question } from '#api/lesson/core.ts';
import { told } from '../../algorithms/common/telling.ts';
import type { Notation } from '../../platform/book.ts';
import { Quoted } from '../../ui/Character.tsx';
import { answerTo, lettersOf, type Material, type Part } from './task.ts';

const zh = ({ T }: Notation) => ({
  stays: `这样 ${T} 就没有向右滑，而原来的位置已经不行了。`,
  clash: (by: number, lower: Part, upper: Part) => (
    <>
      右滑 {by} 位，{T} 的 {lower} 会对着已知的 {upper}。不用再比，就知道不行。
    </>
  ),
  repeats: (by: number, failed: Part) => (
    <>
      右滑 {by} 位，又是拿 {failed} 去比，而 {failed} 刚刚失配：还是白比。
    </>
  ),
  tooFar: (by: number, right: number, risks: boolean) =>
    `右滑 ${by} 位太远了。右滑 ${right} 位就与对上的字符不冲突${risks ? '，跳过它可能漏掉匹配' : '，应当先停在那里'}。`,
});

const en: typeof zh = ({ T }) => ({
  stays: `That does not move ${T} to the right, and its old place has already failed.`,
  clash: (by, lower, upper) => (
    <>
      A slide of {by} puts {T}’s {lower} under a known {upper}. It is ruled out with no comparison.
    </>
  ),
  repeats: (by, failed) => (
    <>
      A slide of {by} tries {failed} where {failed} has just failed. That is wasted too.
    </>
  ),
  tooFar: (by, right, risks) =>
    `A slide of ${by} is too far. A slide of ${right} already fits what matched, ${risks ? 'and skipping it could miss a match' : 'so stop there first'}.`,
});

const wordsOf = told({ zh, en });

export function ruledOut(material: Material, question: Question, { ruling, shift }: Choice): Part {
  const words = wordsOf(material);
  const letter = (offset: number) => <Quoted text={lettersOf(material, offset, 1)} />;
  const { by, offset } = shift;
  if (ruling === 'stays') return words.stays;
  if (ruling === 'clash') return words.clash(by, letter(offset), letter(by + offset));
  if (ruling === 'repeats') return words.repeats(by, letter(offset));
  const right = answerTo(question).shift;
  return words.tooFar(by, right.by, right.fit === 'open');
}
