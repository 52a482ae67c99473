// Step 3: the least slide that does not clash with the part that matched.

import type { Choice } from '#api/lesson/core.ts';
import { told } from '../../../algorithms/common/telling.ts';
import { within } from '../../../parts/figure/overlay.ts';
import { sceneWith } from '../../../parts/figure/scene.ts';
import type { Notation } from '../../../platform/book.ts';
import { counted } from '../../../platform/i18n/format.ts';
import { ellipsis, knownAt, lookOf, patternRow, textRow, trialRows, windowOf } from '../figures.ts';
import { ruledOut } from '../rulings.tsx';
import { answerTo, isRight, type Material, type Part, quotedOf, type Task } from '../task.ts';

/** Past this many columns, the start of S gives way to an ellipsis. */
const roomyColumns = 14;

const zh = ({ S, T }: Notation) => ({
  prompt: (part: Part) => (
    <>
      回看刚才的一次失配，对上的一段是 {part}（绿色）。把最下面的 {T} 至少右滑 1
      位，一旦绿色字符下面的字符都对得上，就停。
    </>
  ),
  note: `${S} 从失配处起先用“?”盖住，看看只凭对上的这一段能知道什么。上下字符对不上，叫作冲突；对着“?”不算。`,
  before: `${T} 原位`,
  right: (by: number, kept: number) =>
    (by > 1 ? `少于 ${by} 位的滑法都会冲突，所以可以一次滑 ${by} 位。` : '右滑 1 位就不冲突。') +
    (kept > 0
      ? `黄色的 ${kept} 个字符已知相同，可以保留，不必再比；接着比第一个“?”就行。`
      : '这一段不必再读，接着比第一个“?”就行。'),
});

const en: typeof zh = ({ S, T }) => ({
  prompt: (part) => (
    <>
      Look back at a mismatch that came after {part} had matched. Slide the bottom {T} right by at
      least 1, and stop as soon as no green letter has a different letter under it.
    </>
  ),
  note: `Two letters clash if they line up but differ. The rest of ${S} is hidden (?), to see how much the matched letters alone can tell us.`,
  before: `old ${T}`,
  right: (by, kept) =>
    (by > 1
      ? `Any less would clash, so ${T} can slide by ${by} at once. `
      : 'A slide by 1 fits. ') +
    (kept > 0
      ? `We keep ${counted(kept, 'letter')} (yellow) that we already know to match, and resume at the first hidden letter.`
      : 'No matched letter is read again: we resume at the first hidden letter.'),
});

const wordsOf = told({ zh, en });

export function slide(material: Material): Task[] {
  const words = wordsOf(material);
  const [question] = material.questions;
  const { start, matched } = question;
  const end = start + matched + material.facts.m;
  const from = Math.max(Math.min(start - 1, end - roomyColumns), 0);
  const window = windowOf(material, end - from, from);

  const reply = (choice: Choice) =>
    isRight(choice)
      ? words.right(choice.value, choice.shift.agreeing)
      : ruledOut(material, question, choice);

  function draw(choice: Choice | undefined, slid: number) {
    const failed = within(0, matched, matched);
    const tried = choice && (choice.ruling === 'stays' ? failed : lookOf(question, choice));
    const passed = choice?.ruling === 'too-far' ? answerTo(question) : undefined;
    const rows = [
      {
        ...patternRow(material, window, start, failed),
        name: 'skipped',
        label: words.before,
      } as const,
      textRow(material, window, (it) =>
        from > 0 && it === from ? ellipsis : knownAt(question)(it),
      ),
      patternRow(material, window, start + slid, tried ?? within(0, 0)),
      ...trialRows(material, window, question, passed),
    ];
    return { scene: sceneWith(window, rows, passed ? [] : ['skipped']) };
  }

  return [
    {
      prompt: words.prompt(quotedOf(material, 0, matched)),
      note: words.note,
      asked: { question, slides: true, reply },
      draw,
    },
  ];
}
