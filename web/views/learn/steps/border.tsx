// Step 4: what still overlaps is the longest equal prefix and suffix.

import type { Choice, Question } from '#api/lesson/core.ts';
import { told } from '../../../algorithms/common/telling.ts';
import { result } from '../../../parts/figure/notation.tsx';
import type { Notation } from '../../../platform/book.ts';
import { borderFact, borderFault, borderScene, lengthLabel } from '../borders.tsx';
import { answerTo, isRight, type Material, type Part, quotedOf, type Task } from '../task.ts';

const zh = ({ T }: Notation) => ({
  overlap: (border: Part, part: Part) => (
    <>
      对上的 {part} 本来就是 {T} 的开头。滑动之后，它开头的 {border}（叫前缀）正好落在结尾的{' '}
      {border}（叫后缀）下面。
    </>
  ),
  longest: (border: Part, part: Part) => (
    <>
      从开头取几个都叫前缀，从结尾取几个都叫后缀，只是不能取整段。两者相等才不冲突；取最长的，滑得最少，才不会漏掉匹配。我们把{' '}
      {border} 叫作 {part} 的<b>最长相等前后缀</b>，它有几个字符，就能保留几个。
    </>
  ),
  prompt: (part: Part) => <>假如失配前对上的是 {part}。它的最长相等前后缀有几个字符？</>,
  comma: '、',
  note: (prefixes: Part, suffixes: Part) => (
    <>
      前缀有 {prefixes}。<br />
      后缀有 {suffixes}。<br />
      找出两边都有的最长的一个；没有就选 0。
    </>
  ),
  single: '前缀和后缀都要比这一段短。找不到就选 0。',
  slide: (matched: number, kept: number, by: number) => (
    <>不用拖也能算出：{result(`对上 ${matched} 个 − 保留 ${kept} 个 = 右滑 ${by} 位`)}。</>
  ),
});

const en: typeof zh = ({ T }) => ({
  overlap: (border, part) => (
    <>
      The matched part, {part}, is {T}’s own beginning. After that slide, its start {border} (a
      prefix) lies under its end {border} (a suffix).
    </>
  ),
  longest: (border) => (
    <>
      A prefix is the first few letters, and a suffix the last few. A piece that is both, and is not
      the whole, is a <b>prefix-suffix</b>. We keep the longest, here {border}: it gives the
      shortest slide, so we never jump past a match.
    </>
  ),
  prompt: (part) => (
    <>Suppose {part} had matched before a mismatch. How long is its longest prefix-suffix?</>
  ),
  comma: ', ',
  note: (prefixes, suffixes) => (
    <>
      Prefixes: {prefixes}.<br />
      Suffixes: {suffixes}.<br />
      Find the longest that is in both lists. If none is, pick 0.
    </>
  ),
  single: 'It must be shorter than the part itself. If there is none, pick 0.',
  slide: (matched, kept, by) => (
    <>So {result(`${matched} matched − ${kept} kept = slide by ${by}`)}.</>
  ),
});

const wordsOf = told({ zh, en });

export function border(material: Material): Task[] {
  const words = wordsOf(material);
  const [shown, ...others] = material.questions;
  const start = (count: number) => quotedOf(material, 0, count);
  const named = [start(answerTo(shown).value), start(shown.matched)] as const;

  function listing({ matched }: Question): Part {
    if (matched === 1) return words.single;
    const pieces = (from: (count: number) => number) =>
      Array.from({ length: matched - 1 }, (_, k) => [
        k > 0 && words.comma,
        quotedOf(material, from(k + 1), k + 1),
      ]);
    return words.note(
      pieces(() => 0),
      pieces((count) => matched - count),
    );
  }

  const finding = (question: Question): Task => ({
    prompt: words.prompt(start(question.matched)),
    note: listing(question),
    asked: {
      question,
      label: lengthLabel(material),
      reply: (choice: Choice) =>
        isRight(choice)
          ? [
              borderFact(material, question),
              words.slide(question.matched, choice.value, choice.shift.by),
            ]
          : borderFault(material, question, choice),
    },
    draw: (choice) => ({ scene: borderScene(material, question, choice) }),
  });

  return [
    {
      prompt: words.overlap(...named),
      note: words.longest(...named),
      draw: () => ({ scene: borderScene(material, shown, answerTo(shown)) }),
    },
    ...others.map(finding),
  ];
}
