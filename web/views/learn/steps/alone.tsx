// Step 9: a new pattern, unaided.

import type { Choice, Question } from '#api/lesson/core.ts';
import { told } from '../../../algorithms/common/telling.ts';
import { comparedIn } from '../../../algorithms/notation.ts';
import { result } from '../../../parts/figure/notation.tsx';
import { type Notation, tableName } from '../../../platform/book.ts';
import { borderFault, borderScene } from '../borders.tsx';
import { barsOf, evidenceOf, tableOf } from '../figures.ts';
import { jumps, lastPass } from '../jumps.tsx';
import { ruledOut } from '../rulings.tsx';
import { isRight, type Material, type Part, type Task } from '../task.ts';

const zh = ({ T }: Notation) => ({
  fresh: `换一个模式串 ${T}，这次没有提示。`,
  second: '再填 nextval。',
  entry: (name: string) => `${name} 该填几？`,
  tooLong: '相等的前后缀必须比这一段短。',
  closing: '找到了。求表、查表、滑动，这就是手算 KMP 的全过程。',
  onward: '图中的数字是比较次数。接下来可以做几道练习，或到“匹配”页逐步看这个例子。',
});

const en: typeof zh = ({ T }) => ({
  fresh: `Here is a new pattern ${T}, and no hints. `,
  second: 'Now fill in nextval. ',
  entry: (name) => `What is ${name}?`,
  tooLong: 'An equal prefix and suffix must be shorter than the part itself.',
  closing: 'Found. Fill in the table, look up, slide: that is all of KMP by hand.',
  onward:
    'The bars count comparisons. Now try some questions, or step through this search in the Match view.',
});

const wordsOf = told({ zh, en });

export function alone(material: Material): Task[] {
  const words = wordsOf(material);
  const { facts, questions } = material;
  const { base, m, convention } = facts;

  function entry(question: Question, number: number): Task {
    const offset = number % m;
    const row = question.ask === 'nextval' ? 'nextval' : convention;
    const name = `${tableName(facts, row)}[${base + offset}]`;
    function reply(choice: Choice): Part {
      if (isRight(choice)) return result(`${name} = ${choice.value}`);
      if (row !== 'lps') return ruledOut(material, question, choice);
      return choice.ruling === 'stays' ? words.tooLong : borderFault(material, question, choice);
    }
    function draw(choice: Choice | undefined) {
      const isFilled = isRight(choice);
      const filled = { [convention]: m, [row]: offset + Number(isFilled) };
      const lit = [{ row, column: base + offset }];
      const isDrawn = choice && !isFilled && choice.ruling !== 'stays';
      return {
        table: tableOf(material, { filled, asks: !isFilled, lit }),
        evidence:
          row === 'lps' && isDrawn
            ? borderScene(material, question, choice)
            : evidenceOf(material, question, choice),
      };
    }
    return {
      prompt: [offset === 0 && (number === 0 ? words.fresh : words.second), words.entry(name)],
      asked: { question, reply, flows: offset < m - 1 },
      draw,
    };
  }

  const searched = questions.filter(({ ask }) => ask === 'jump');
  const bars = barsOf(material, ...comparedIn({ ...facts, hasNext: convention === 'next' }));
  return [
    ...questions.filter(({ ask }) => ask !== 'jump').map(entry),
    ...jumps(material, searched, false),
    {
      prompt: words.closing,
      note: words.onward,
      draw: () => ({ scene: lastPass(material).scene, bars }),
    },
  ];
}
