// Step 4: what still overlaps is the longest equal prefix and suffix.

import type { Choice, Question } from '#api/lesson/core.ts';
import { told } from '../../../algorithms/common/telling.ts';
import type { Notation } from '../../../platform/book.ts';
import { Quoted } from '../../../ui/Character.tsx';
import { borderFault, borderScene } from '../borders.tsx';
import { answerTo, isRight, lettersOf, type Material, type Part, type Task } from '../task.ts';

const zh = ({ T }: Notation) => ({
  overlap: (border: Part, part: Part) => (
    <>
      滑动之后，还有 {border} 上下重叠。它既是 {part} 的开头（叫前缀），又是它的结尾（叫后缀）。
    </>
  ),
  longest: (border: Part, part: Part) => (
    <>
      滑得最少，重叠就最长，所以 {border} 叫作 {part} 的<b>最长相等前后缀</b>
      。前缀、后缀都不能取整段，那等于没有滑动。
    </>
  ),
  prompt: (part: Part) => <>假如对上的是 {part}，然后失配。它的最长相等前后缀有几个字符？</>,
  note: '点一个数，图中就画出这么长的前缀和后缀。',
  right: (border: Part | false, matched: number, kept: number, by: number) => (
    <>
      {border ? <>前缀和后缀都是 {border}。</> : '没有相等的前缀和后缀，长度记为 0。'}
      不用试着拖，就知道 {T} 该右滑{' '}
      <span class="formula">{`${matched} − ${kept} = ${by}`} 位。</span>
    </>
  ),
});

const en: typeof zh = ({ T }) => ({
  overlap: (border, part) => (
    <>
      After that slide, {border} still overlaps. It is both a start of {part} (a prefix) and an end
      of it (a suffix).
    </>
  ),
  longest: (border, part) => (
    <>
      The least slide keeps the most, so {border} is the <b>longest equal prefix and suffix</b> of{' '}
      {part}. The whole of it does not count: that would be no slide at all.
    </>
  ),
  prompt: (part) => (
    <>
      Suppose {part} had matched before the mismatch. How long is its longest equal prefix and
      suffix?
    </>
  ),
  note: 'Pick a length to see the prefix and the suffix that are so long.',
  right: (border, matched, kept, by) => (
    <>
      {border ? <>It starts and ends with {border}.</> : 'No prefix is also a suffix.'} So {T}{' '}
      slides by <span class="formula">{`${matched} − ${kept} = ${by}`}</span>, and you need not try
      each place.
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
    note: words.note,
    asked: {
      question,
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
