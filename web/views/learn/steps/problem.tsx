// Step 1: slide T along S until it fits.

import type { Choice } from '#api/lesson/core.ts';
import { told } from '../../../algorithms/common/telling.ts';
import { within } from '../../../parts/figure/overlay.ts';
import { rulerOf, type SceneRow, sceneWith } from '../../../parts/figure/scene.ts';
import { type Notation, reported } from '../../../platform/book.ts';
import { Quoted } from '../../../ui/Character.tsx';
import { lookOf, patternRow, textRow, trialRows, windowOf } from '../figures.ts';
import { answerTo, isRight, type Material, type Part, quotedOf, type Task } from '../task.ts';

const zh = ({ S, T, reports }: Notation) => ({
  prompt: `要在长字符串 ${S}（主串）里找到短字符串 ${T}（模式串），就像在文章里查一个词。把 ${T} 向右拖，直到上下字符全都相同。`,
  differs: (s: Part, t: Part) => (
    <>
      红色的 {t} 与它上方的 {s} 不同。换个位置再试。
    </>
  ),
  later: '这里也全都相同，不过前面还有一处。我们要找的是第一处。',
  found: (at: number) =>
    `全都相同，这叫匹配。${reports === 'shift' ? `${T} 右滑了 ${at} 位，就说匹配的偏移是 ${at}` : `按上方的编号，${T} 从 ${S} 的${reports === 'index' ? '下标' : '位置'} ${at} 开始出现`}。计算机该怎样找到它呢？`,
});

const en: typeof zh = ({ S, T, reports }) => ({
  prompt: `Let’s find a short pattern (${T}) in a longer text (${S}), like a word on a page. Drag ${T} to the right until every letter matches the one above it.`,
  differs: (s, t) => (
    <>
      The red {t} differs from the {s} above it. Try another place.
    </>
  ),
  later: 'It fits here too, but there is an earlier place. We want the first.',
  found: (at) =>
    `Every letter agrees: that is a match, ${reports === 'shift' ? `at shift ${at} (how far ${T} slid)` : `starting at ${reports} ${at} of ${S}`}. How would a computer find it?`,
});

const wordsOf = told({ zh, en });

export function problem(material: Material): Task[] {
  const words = wordsOf(material);
  const { solution, facts } = material;
  const [question] = material.questions;
  const window = windowOf(material, facts.n);

  function reply(choice: Choice): Part {
    const { by, offset } = choice.shift;
    if (isRight(choice)) return words.found(reported(facts, facts.base + by));
    if (choice.ruling === 'too-far') return words.later;
    return words.differs(
      <Quoted text={solution.textAt(facts.base + by + offset, 1)} />,
      quotedOf(material, offset, 1),
    );
  }

  function draw(choice: Choice | undefined, slid: number) {
    const passed = choice?.ruling === 'too-far' ? answerTo(question) : undefined;
    const rows: SceneRow[] = [
      { name: 'ruler', marks: rulerOf(facts.base, facts.n) },
      textRow(material, window, () => false),
      patternRow(material, window, slid, choice ? lookOf(question, choice) : within(0, 0)),
      ...trialRows(material, window, question, passed),
    ];
    return { scene: sceneWith(window, rows, passed ? [] : ['skipped']) };
  }

  return [{ prompt: words.prompt, asked: { question, slides: true, reply }, draw }];
}
