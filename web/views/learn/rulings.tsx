// What rules out a wrong slide of T, starting from the number that the student chose.

import type { Choice, Question } from '#api/lesson/core.ts';
import { told } from '../../algorithms/common/telling.ts';
import type { Notation } from '../../platform/book.ts';
import { answerTo, type Material, type Part, quotedOf } from './task.ts';

const zh = ({ T, base }: Notation) => ({
  means: {
    slide: (by: number) => `右滑 ${by} 位，`,
    next: (by: number, value: number) =>
      `${value < base ? `${value} 表示越过失配的位置` : `换成 ${T}[${value}] 来比`}，要右滑 ${by} 位，`,
    lps: (by: number, value: number) => `保留 ${value} 个，要右滑 ${by} 位，`,
  },
  stays: {
    slide: (_: number) => '这里已经失配了，至少要右滑 1 位。',
    next: (matched: number) =>
      matched > 0
        ? `${T} 要向右滑，换上的编号一定小于 ${base + matched}。`
        : `${T}[${base}] 前面没有字符可换了。`,
    lps: (matched: number) => `${T} 要向右滑，保留的一定少于对上的 ${matched} 个。`,
  },
  clash: (lower: Part, upper: Part) => (
    <>
      最下面红色的 {lower} 会对着已知的 {upper}。不用再比，就知道不行。
    </>
  ),
  repeats: (failed: Part) => <>换上来的还是 {failed}，肯定又失配。</>,
  tooFar: (right: number, risks: boolean) =>
    `太远了。滑 ${right} 位时，与对上的字符就已经不冲突了${risks ? '，再多滑可能漏掉匹配' : '，应当先停在那里'}。`,
});

const en: typeof zh = ({ T, base }) => ({
  means: {
    slide: (by) => `A slide by ${by} `,
    next: (by, value) =>
      `${value < base ? `${value} means moving past the mismatch:` : `Trying ${T}[${value}] takes`} a slide by ${by}, which `,
    lps: (by, value) => `Keeping ${value} means a slide by ${by}, which `,
  },
  stays: {
    slide: () => 'This place has already failed. Slide by at least 1.',
    next: (matched) =>
      matched > 0
        ? `${T} must slide right, so the new number is less than ${base + matched}. `
        : `There is no letter before ${T}[${base}] to try. `,
    lps: (matched) => `${T} must slide right, so it keeps fewer than the ${matched} that matched. `,
  },
  clash: (lower, upper) => (
    <>
      puts the red {lower} under a known {upper}, so it is ruled out.{' '}
    </>
  ),
  repeats: (failed) => <>tries {failed} where it has just failed. That is wasted too. </>,
  tooFar: (right, risks) =>
    `is too far. A slide by ${right} already fits the matched letters, ${risks ? 'and may be a match' : 'so stop there first'}. `,
});

const wordsOf = told({ zh, en });

export function ruledOut(material: Material, question: Question, choice: Choice): Part {
  const words = wordsOf(material);
  const {
    ruling,
    value,
    shift: { by, offset },
  } = choice;
  const chosen = question.ask === 'slide' ? 'slide' : material.facts.convention;
  if (ruling === 'stays') return words.stays[chosen](question.matched);

  const letter = (at: number) => quotedOf(material, at, 1);
  const means = words.means[chosen](by, value);
  if (ruling === 'clash') return [means, words.clash(letter(offset), letter(by + offset))];
  if (ruling === 'repeats') return [means, words.repeats(letter(offset))];
  const right = answerTo(question).shift;
  // Where the nearer place repeats the character that failed, no match is there to miss.
  return [means, words.tooFar(right.by, right.fit === 'open')];
}
