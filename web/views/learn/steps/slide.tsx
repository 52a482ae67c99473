// Step 3: the least slide that does not clash with the part that matched.

import type { Choice } from '#api/lesson/core.ts';
import { told } from '../../../algorithms/common/telling.ts';
import { within } from '../../../parts/figure/overlay.ts';
import { sceneWith } from '../../../parts/figure/scene.ts';
import type { Notation } from '../../../platform/book.ts';
import { counted } from '../../../platform/i18n/format.ts';
import { Quoted } from '../../../ui/Character.tsx';
import { knownAt, lookOf, patternRow, textRow, trialRows, windowOf } from '../figures.ts';
import { ruledOut } from '../rulings.tsx';
import { answerTo, isRight, lettersOf, type Material, type Part, type Task } from '../task.ts';

/** Past this many columns, the start of S is left out. */
const roomyColumns = 14;

const zh = ({ S, T }: Notation) => ({
  prompt: (part: Part) => (
    <>
      回看刚才的一次失配：已经知道 {S} 的这一段是 {part}。把 {T}{' '}
      向右拖，停在第一个与这一段不冲突的位置。
    </>
  ),
  note: '冲突，就是上下对着两个不同的字符。“?”是暂时盖住的字符，它下面放什么都不算冲突。',
  before: '失配时',
  right: (by: number, kept: number) =>
    (by > 1 ? `滑得更少都会冲突，所以可以一次右滑 ${by} 位。` : '右滑 1 位就不冲突。') +
    (kept > 0
      ? `重叠的 ${kept} 个字符已知相同，不必再比，直接从第一个“?”比起。`
      : '这一段不必再读，直接从第一个“?”比起。'),
});

const en: typeof zh = ({ S, T }) => ({
  prompt: (part) => (
    <>
      Look back at this mismatch: we had learnt that {S} has {part} here. Drag {T} to the first
      place where it does not clash with those letters.
    </>
  ),
  note: 'A clash is a letter under a different one. Each ? is covered for now, so nothing clashes with it.',
  before: 'was',
  right: (by, kept) =>
    (by > 1 ? `Any less would clash, so ${T} can slide ${by} at once. ` : 'A slide of 1 fits. ') +
    (kept > 0
      ? `We already know that ${counted(kept, 'letter agrees', 'letters agree')}, so comparing goes on at the first ?.`
      : 'Nothing is read again: comparing goes on at the first ?.'),
});

const wordsOf = told({ zh, en });

export function slide(material: Material): Task[] {
  const words = wordsOf(material);
  const [question] = material.questions;
  const { start, matched } = question;
  const end = start + matched + material.facts.m;
  const from = Math.min(start, Math.max(end - roomyColumns, 0));
  const window = windowOf(material, end - from, from);

  const reply = (choice: Choice) =>
    isRight(choice)
      ? words.right(choice.value, choice.shift.agreeing)
      : ruledOut(material, question, choice);

  function draw(choice: Choice | undefined, slid: number) {
    const failed = within(0, matched, matched);
    const tried = choice && (choice.ruling === 'stays' ? failed : lookOf(choice));
    const passed = choice?.ruling === 'too-far' ? answerTo(question) : undefined;
    const rows = [
      {
        ...patternRow(material, window, start, failed),
        name: 'skipped',
        label: words.before,
      } as const,
      textRow(material, window, knownAt(question)),
      patternRow(material, window, start + slid, tried ?? within(0, 0)),
      ...trialRows(material, window, question, passed),
    ];
    return { scene: sceneWith(window, rows, passed ? [] : ['skipped']) };
  }

  return [
    {
      prompt: words.prompt(<Quoted text={lettersOf(material, 0, matched)} />),
      note: words.note,
      asked: { question, slides: true, reply },
      draw,
    },
  ];
}
