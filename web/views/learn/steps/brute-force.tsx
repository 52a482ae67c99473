// Step 2: make brute force's comparisons, and see what is read again.

import type { Choice, Question } from '#api/lesson/core.ts';
import { told } from '../../../algorithms/common/telling.ts';
import { within } from '../../../parts/figure/overlay.ts';
import { type Mark, type SceneRow, sceneWith } from '../../../parts/figure/scene.ts';
import type { Notation } from '../../../platform/book.ts';
import { counted } from '../../../platform/i18n/format.ts';
import { Quoted } from '../../../ui/Character.tsx';
import { patternRow, textRow, windowOf } from '../figures.ts';
import { answerTo, isRight, lettersOf, type Material, type Part, type Task } from '../task.ts';

const zh = ({ S, T }: Notation) => ({
  prompt: `计算机一次只能比一对字符：相同就比下一对，不同就把 ${T} 右滑 1 位、从头再比。黑框里的这一对相同吗？`,
  choices: ['不同', '相同'],
  tally: '比过',
  note: `请你来当计算机。${S} 上方的数字记下每个字符比过几次。`,
  pair: (s: Part, t: Part) => (
    <>
      上面是 {s}，下面是 {t}。
    </>
  ),
  equal: '相同，接着比下一对。',
  found: `相同。${T} 的字符全都对上了。`,
  mismatch: `不同，这叫失配。${T} 右滑 1 位，从头再比。`,
  again: (matched: number) => `前面对上的 ${matched} 个字符就这样作废了。`,
  summary: (count: number) => `找到了，一共比较了 ${count} 次。这种办法叫暴力匹配，简称 BF。`,
  waste: (count: number) =>
    `${S} 中有 ${count} 个字符（虚线框）比了不止一次：每次失配，都把刚读过的字符忘掉了。能不能把它们利用起来？`,
});

const en: typeof zh = ({ S, T }) => ({
  prompt: `A computer compares one pair at a time: if equal it goes on, and if not it slides ${T} by 1 and starts over. Is the outlined pair equal?`,
  choices: ['Different', 'Equal'],
  tally: 'reads',
  note: `You are the computer. The numbers over ${S} count how often each letter is read.`,
  pair: (s, t) => (
    <>
      It is {s} over {t}.{' '}
    </>
  ),
  equal: 'Equal, so on to the next pair.',
  found: `Equal, and that was ${T}’s last letter.`,
  mismatch: `Different: that is a mismatch. ${T} slides by 1 and starts over. `,
  again: (matched) => `The ${matched} letters that matched are forgotten.`,
  summary: (count) => `Found, after ${count} comparisons. This method is called brute force (BF).`,
  waste: (count) =>
    `It read ${counted(count, 'letter')} of ${S} (dotted) more than once, because at each mismatch it forgets what it has seen. Could we use that instead?`,
});

const wordsOf = told({ zh, en });

const offsetOf = ({ start, matched }: Question) => start + matched;

export function bruteForce(material: Material): Task[] {
  const words = wordsOf(material);
  const { solution, facts, questions } = material;
  const window = windowOf(material, facts.n);
  const readsAfter = (made: number) =>
    Array.from(
      { length: facts.n },
      (_, offset) => questions.slice(0, made).filter((it) => offsetOf(it) === offset).length,
    );

  function sceneAfter(made: number, lower: SceneRow, current = -1) {
    const reads = readsAfter(made);
    const marks = reads.flatMap((count, at): Mark | [] =>
      count > 0 ? { at, text: String(count), look: 'entry' } : [],
    );
    const upper = textRow(material, window, (offset) => ({
      look: (reads[offset] ?? 0) > 1 ? 'again' : 'text',
      current: offset === current,
    }));
    return sceneWith(window, [{ name: 'entries', label: words.tally, marks }, upper, lower]);
  }

  function comparing(question: Question): Task {
    const { start, matched, made } = question;
    const equal = answerTo(question).value === 1;
    const found = equal && matched === facts.m - 1;
    // It waits where a student should see what is lost.
    const loses = !equal && matched > 1;
    const pair = words.pair(
      <Quoted text={solution.textAt(facts.base + start + matched, 1)} />,
      <Quoted text={lettersOf(material, matched, 1)} />,
    );
    function reply(choice: Choice): Part {
      if (!isRight(choice)) return pair;
      if (equal) return found ? words.found : words.equal;
      return [words.mismatch, loses && words.again(matched)];
    }
    function draw(choice: Choice | undefined) {
      const judged = equal ? within(0, matched + 1) : within(0, matched, matched);
      const lookAt = choice ? judged : within(0, matched);
      const lower = patternRow(material, window, start, lookAt, matched);
      return { scene: sceneAfter(made + Number(isRight(choice)), lower, start + matched) };
    }
    return {
      prompt: [words.prompt, <span class="unseen">{pair}</span>],
      note: words.note,
      asked: { question, reply, label: (it) => words.choices[it] ?? '', flows: !loses && !found },
      draw,
    };
  }

  const total = questions.length;
  const lower = patternRow(material, window, questions.at(-1)?.start ?? 0, within(0, facts.m));
  return [
    ...questions.map(comparing),
    {
      prompt: words.summary(total),
      note: words.waste(readsAfter(total).filter((count) => count > 1).length),
      draw: () => ({ scene: sceneAfter(total, lower) }),
    },
  ];
}
