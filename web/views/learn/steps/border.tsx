// Step 4: what still overlaps is the longest equal prefix and suffix.

import type { Choice, Question } from '#api/lesson/core.ts';
import { told } from '../../../algorithms/common/telling.ts';
import { result } from '../../../parts/figure/notation.tsx';
import type { Notation } from '../../../platform/book.ts';
import { Quoted } from '../../../ui/Character.tsx';
import { borderFault, borderScene, lengthLabel } from '../borders.tsx';
import { answerTo, isRight, lettersOf, type Material, type Part, type Task } from '../task.ts';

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
  note: (longest: number) =>
    `整段不算，那等于没有滑动。${longest > 0 ? `从长到短试：先看开头 ${longest} 个与结尾 ${longest} 个是否相等。` : ''}都不相等就选 0。`,
  right: (border: Part | false, matched: number, kept: number, by: number) => (
    <>
      {border ? <>前缀和后缀都是 {border}。</> : '没有相等的前缀和后缀。'}
      不用拖也能算出：{result(`对上 ${matched} 个 − 保留 ${kept} 个 = 右滑 ${by} 位`)}。
    </>
  ),
});

const en: typeof zh = ({ T }) => ({
  overlap: (border, part) => (
    <>
      The matched part, {part}, is {T}’s own beginning. After that slide, its start {border} (a
      prefix) lies under its end {border} (a suffix).
    </>
  ),
  longest: (border, part) => (
    <>
      A piece that is both a prefix and a suffix, and not the whole, is a <b>prefix-suffix</b>; the
      two may share letters. The longest one gives the smallest slide, which misses no match. For{' '}
      {part} it is {border}, and those are the letters we keep.
    </>
  ),
  prompt: (part) => (
    <>Suppose {part} had matched before a mismatch. How long is its longest prefix-suffix?</>
  ),
  note: (longest) =>
    `The whole part does not count: that would be no slide. ${longest > 0 ? `Start with length ${longest}: is that prefix also a suffix? If not, try shorter. ` : ''}If none is, pick 0.`,
  right: (border, matched, kept, by) => (
    <>
      {border ? <>It starts and ends with {border}.</> : 'No prefix is also a suffix.'} So{' '}
      {result(`${matched} matched − ${kept} kept = slide by ${by}`)}.
    </>
  ),
});

const wordsOf = told({ zh, en });

export function border(material: Material): Task[] {
  const words = wordsOf(material);
  const [shown, ...others] = material.questions;
  const start = (count: number) => <Quoted text={lettersOf(material, 0, count)} />;
  const named = [start(answerTo(shown).value), start(shown.matched)] as const;

  const finding = (question: Question): Task => ({
    prompt: words.prompt(start(question.matched)),
    note: words.note(question.matched - 1),
    asked: {
      question,
      label: lengthLabel(material),
      reply: (choice: Choice) =>
        isRight(choice)
          ? words.right(
              choice.value > 0 && start(choice.value),
              question.matched,
              choice.value,
              choice.shift.by,
            )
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
