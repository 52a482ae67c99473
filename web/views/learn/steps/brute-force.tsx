// Step 2: make brute force's comparisons, and see what is read again.

import type { Choice, Question } from '#api/lesson/core.ts';
import { told } from '../../../algorithms/common/telling.ts';
import { within } from '../../../parts/figure/overlay.ts';
import { type Mark, type SceneRow, sceneWith } from '../../../parts/figure/scene.ts';
import type { Notation } from '../../../platform/book.ts';
import { counted } from '../../../platform/i18n/format.ts';
import { Quoted } from '../../../ui/Character.tsx';
import { patternRow, textRow, windowOf } from '../figures.ts';
import { answerTo, isRight, type Material, type Part, quotedOf, type Task } from '../task.ts';

const zh = ({ S, T }: Notation) => ({
  prompt: `计算机一次只比一对字符：相同就比下一对，不同就把 ${T} 右滑 1 位重来。粗框里的这一对相同吗？`,
  choices: ['不同', '相同'],
  tally: '次数',
  note: `请你来当计算机。${S} 的每个字符比过几次，都会记在它上方。`,
  pair: (s: Part, t: Part) => (
    <>
      上面是 {s}，下面是 {t}。
    </>
  ),
  equal: '接下来比右边的一对。',
  wasEqual: '上一对相同，接着比这一对。',
  found: `相同。${T} 的字符全都对上了。`,
  mismatch: (isFirst: boolean) =>
    `${isFirst ? '不同，这叫失配。' : '失配。'}接下来 ${T} 右滑 1 位，从它的第一个字符重新比。`,
  lost: (matched: number) => `前面对上的 ${matched} 个字符作废，${S} 要回头重读。`,
  again: `橙色表示 ${S} 的这个字符比了不止一次。`,
  summary: (count: number) =>
    `找到了，一共比较了 ${count} 次。这种办法叫暴力匹配（Brute Force，简称 BF）。`,
  waste: (count: number) =>
    `${S} 中有 ${count} 个字符（橙色）比了不止一次：每次失配，都把刚读过的字符忘掉了。能不能把它们利用起来？`,
});

const en: typeof zh = ({ S, T }) => ({
  prompt: `A computer compares one pair at a time: if equal it goes on, and if not it slides ${T} by 1 and starts over. Is the outlined pair equal?`,
  choices: ['Different', 'Equal'],
  tally: 'reads',
  note: `You are the computer. Each time you read a letter of ${S}, it is counted above it.`,
  pair: (s, t) => (
    <>
      The upper letter is {s}, and the lower is {t}.{' '}
    </>
  ),
  equal: 'So we go on to the following pair. ',
  wasEqual: 'That pair was equal, so on to this one. ',
  found: `Equal, and that was ${T}’s last letter. `,
  mismatch: (isFirst) =>
    `${isFirst ? 'Different: that is called a mismatch.' : 'A mismatch.'} ${T} will slide by 1, and start from its first letter. `,
  lost: (matched) => `The ${matched} matched letters are forgotten, and we go back in ${S}. `,
  again: `Orange marks a letter of ${S} that was read more than once.`,
  summary: (count) => `Found, after ${count} comparisons. This method is called brute force (BF).`,
  waste: (count) =>
    `It read ${counted(count, 'letter')} of ${S} (orange) more than once, because it forgets everything at a mismatch. Could we use what it has already seen?`,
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
  const firstRepeated = questions.find((it) => readsAfter(it.made + 1).includes(2));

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
    const pair = words.pair(
      <Quoted text={solution.textAt(facts.base + start + matched, 1)} />,
      quotedOf(material, matched, 1),
    );
    const again = question === firstRepeated && words.again;
    function reply(choice: Choice): Part {
      if (!isRight(choice)) return pair;
      const outcome = equal
        ? words[found ? 'found' : 'equal']
        : [words.mismatch(start === 0), matched > 1 && words.lost(matched)];
      return [outcome, again];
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
      asked: {
        question,
        reply,
        label: (it) => words.choices[it] ?? '',
        flows: equal && !found && [words.wasEqual, again],
      },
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
