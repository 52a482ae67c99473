// Step 8: a program builds the table by sliding T against itself.

import type { Choice, Question } from '#api/lesson/core.ts';
import type { BuildStep } from '#api/match/core.ts';
import { unwrap } from '#api/outcome.ts';
import { listingIn, searchCode } from '../../../algorithms/common/code.ts';
import { homeOf } from '../../../algorithms/index.ts';
import { entryFormula, startOf } from '../../../algorithms/kmp/formulas.ts';
import { buildLines } from '../../../algorithms/kmp/tables.ts';
import { at, result } from '../../../parts/figure/notation.tsx';
import { sceneWith } from '../../../parts/figure/scene.ts';
import { tableName } from '../../../platform/book.ts';
import { borderFault, lengthLabel } from '../borders.tsx';
import { trialRows, wholeTable, withTrials } from '../figures.ts';
import { ruledOut } from '../rulings.tsx';
import {
  answerTo,
  isRight,
  lettersOf,
  type Material,
  type Part,
  quotedOf,
  type Task,
} from '../task.ts';
import { againstItself } from './program-figure.ts';
import { wordsOf } from './program-words.tsx';

export function program(material: Material): Task[] {
  const words = wordsOf(material);
  const { solution, facts, questions } = material;
  const { base, convention, T } = facts;
  const name = tableName(facts, convention);
  const source = listingIn(`kmp/${convention}`, facts);
  const turnOf = ({ made }: Question) => unwrap(solution.problem.buildStep(convention, made));

  /** What the turn writes in the table, or reads there. */
  function entryOf({ kind, i, j, nextI, nextJ, entry }: BuildStep): Part {
    if (kind === 'unequal') return result(entryFormula(convention, j, nextJ, facts));
    return result(`${name}[${convention === 'lps' ? i : nextI}] = ${entry}`);
  }

  function predicting(question: Question): Task {
    const turn = turnOf(question);
    const grows = question.ask === 'border';
    const lookUp = !grows && words.lookUp(turn.j);
    function reply(choice: Choice): Part {
      if (grows)
        return isRight(choice)
          ? words.writes(choice.value, entryOf(turn))
          : borderFault(material, question, choice);
      return isRight(choice)
        ? words.fallsBack(choice.shift.agreeing, entryOf(turn))
        : [ruledOut(material, question, choice), lookUp];
    }
    function draw(choice: Choice | undefined) {
      const { window, rows } = againstItself(material, turn, isRight(choice) ? 'done' : 'judged');
      const tried = grows && isRight(choice) ? undefined : choice;
      const trials = trialRows(
        material,
        window,
        question,
        tried,
        grows ? { upTo: question.matched } : { pointsOn: true },
      );
      return { scene: withTrials(window, rows, trials) };
    }
    const part = quotedOf(material, 0, question.matched);
    return {
      prompt: grows ? words.grows(part) : words.falls,
      note: lookUp,
      asked: { question, reply, ...(grows && { label: lengthLabel(material) }) },
      draw,
    };
  }

  function running(question: Question): Task {
    const turn = turnOf(question);
    const { kind, i, j } = turn;
    const letter = (it: number) => at(T, it, lettersOf(material, it - base, 1).join(''));
    const reply = (choice: Choice): Part => [
      j < base
        ? words.beforeStart
        : words.pair(letter(i), letter(j), answerTo(question).value === 1),
      isRight(choice) && words.turns[kind](entryOf(turn)),
    ];
    function draw(choice: Choice | undefined) {
      const state = isRight(choice) ? 'done' : choice ? 'judged' : 'asked';
      const { window, rows } = againstItself(material, turn, state);
      const ran = buildLines({ kind: convention, step: question.made + 1, turn });
      // Of get_lps's last branch, not the test that failed on the way there.
      const body = ran.includes('restart') ? ['none'] : ran.filter((it) => it !== 'test');
      const lit = isRight(choice) ? body : ['test'];
      return { scene: sceneWith(window, rows), listing: { source, lit } };
    }
    return {
      prompt: words.holds(i, j),
      asked: { question, reply, label: (value) => words.choices[value] ?? '' },
      draw,
    };
  }

  function showing(question: Question | undefined) {
    const { window, rows } = againstItself(material, turnOf(question ?? questions[0]), 'asked');
    return sceneWith(window, rows);
  }
  const tests = questions.filter(({ ask }) => ask === 'test');
  const search = searchCode(homeOf('kmp', facts).code, facts);
  return [
    { prompt: words.opening, note: words.pointers, draw: () => ({ scene: showing(questions[0]) }) },
    ...questions.filter(({ ask }) => ask !== 'test').map(predicting),
    {
      prompt: words.code,
      note: words.starts(startOf(convention, facts).first),
      draw: () => ({ scene: showing(tests[0]), listing: { source, lit: ['start'] } }),
    },
    ...tests.map(running),
    {
      prompt: words.built,
      draw: () => ({ table: wholeTable(material) }),
    },
    {
      prompt: words.closing,
      note: words.search,
      draw: () => ({ listing: { ...search, lit: ['test', 'unequal'] } }),
    },
  ];
}
