// Step 8: a program builds the table by sliding T against itself.

import type { Choice, Question } from '#api/lesson/core.ts';
import { told } from '../../../algorithms/common/telling.ts';
import { shownBuild } from '../../../algorithms/kmp/build.ts';
import { turnFormula } from '../../../algorithms/kmp/formulas.ts';
import { type Build, buildAt, type Turn } from '../../../algorithms/kmp/tables.ts';
import { result } from '../../../parts/figure/notation.tsx';
import { type Scene, sceneOf } from '../../../parts/figure/scene.ts';
import type { Notation } from '../../../platform/book.ts';
import { Quoted } from '../../../ui/Character.tsx';
import { borderFault } from '../borders.tsx';
import { tableOf, trialRows, withTrials } from '../figures.ts';
import { entryRead } from '../jumps.tsx';
import { ruledOut } from '../rulings.tsx';
import { isRight, lettersOf, type Material, type Part, type Task } from '../task.ts';

/** Enough for the longest T, and for the lower one to reach past it. */
const mostColumns = 13;

const zh = ({ T, lps, convention }: Notation) => ({
  opening: `程序不必逐个长度去试，而是让 ${T} 在自己下面滑动。上下重叠又相同的部分，正是相等的前缀和后缀。`,
  pointers: `这就像在 ${T} 里查找 ${T}。正在比较的两个字符，上一行的编号叫 i，下一行的编号叫 j。`,
  grows: (part: Part) => (
    <>i 和 j 指着的字符相同，重叠的部分（带颜色）长了一个。{part} 的最长相等前后缀有几个字符？</>
  ),
  writes: (entry: Part) => (
    <>数一数重叠的部分就知道了，于是填入 {entry}。然后 i、j 一起后移一位。</>
  ),
  falls: `i 和 j 指着的字符不同，这和查找时的失配一样。查已经填好的表：${convention === 'lps' ? '重叠的字符中，有几个可以保留' : 'j 该退到几'}？`,
  line: (entry: Part, code: Part) => (
    <>
      i 不动，j 退到 {entry}，下一行的 {T} 随之右滑。写成程序，就是 {code}。
    </>
  ),
  code: `把相同、不同两种情况写成程序：m 是 ${T} 的长度，++ 表示加 1${lps === 'π' && convention === 'lps' ? '，pi 就是 π' : ''}。点“继续”逐步执行，亮起的是刚执行的行。`,
});

const en: typeof zh = ({ T, lps, convention }) => ({
  opening: `A program does not try every length: it slides ${T} under itself. Where the two overlap and agree, a prefix equals a suffix.`,
  pointers: `It is a search for ${T} in ${T}. Of the two letters being compared, i is the number of the upper and j that of the lower.`,
  grows: (part) => (
    <>
      The letters at i and j are equal, so the coloured overlap grows by one. How long is the
      longest equal prefix and suffix of {part}?
    </>
  ),
  writes: (entry) => (
    <>The overlap tells you, so write {entry}. Then i and j both move on by one.</>
  ),
  falls: `The letters at i and j differ, just like a mismatch in a search. By the table so far, ${convention === 'lps' ? 'how many overlapping letters are kept' : 'what does j fall back to'}?`,
  line: (entry, code) => (
    <>
      i stays, and j falls back to {entry}, which slides the lower {T}. In code that is {code}.
    </>
  ),
  code: `Here are both cases as code: m is ${T}’s length, ${lps === 'π' && convention === 'lps' ? 'pi is π, ' : ''}and ++ adds 1. Press Continue to run it, and watch which lines light up.`,
});

const wordsOf = told({ zh, en });

export function program(material: Material): Task[] {
  const words = wordsOf(material);
  const { solution, facts, lang, questions } = material;
  const { base, convention } = facts;
  const length = solution.problem.buildLength(convention);
  const after = (turns: number) => buildAt(solution, convention, length, turns, mostColumns);
  const sceneAt = ({ figure }: Build) =>
    (figure && sceneOf(figure, lang, { brief: true })) as Scene;
  const tableAt = ({ progress }: Build, lit = progress ? [progress.entry] : []) =>
    tableOf(material, {
      ...{ lit, withoutT: true },
      filled: { [convention]: (progress?.written ?? base) - base + 1 },
    });

  function predicting(question: Question): Task {
    const [before, made] = [after(question.made), after(question.made + 1)];
    const grows = question.ask === 'border';
    const turn = made.turn as Turn;
    const entry = turnFormula(convention, turn, facts);
    const scene = sceneAt(made);

    function reply(choice: Choice): Part {
      if (!isRight(choice)) return (grows ? borderFault : ruledOut)(material, question, choice);
      if (grows)
        return words.writes(
          convention === 'lps' ? entry : result(`next[${turn.nextI}] = ${turn.entry}`),
        );
      const { source } = shownBuild(made, material).listing;
      return words.line(entry, result(/j = \w+\[.*(?=;)/.exec(source)?.[0] ?? ''));
    }

    function draw(choice: Choice | undefined) {
      const tried = grows && isRight(choice) ? undefined : choice;
      const trials = trialRows(material, scene, question, tried, {
        ...(grows ? { upTo: question.matched } : { pointsOn: true }),
      });
      const lit = choice && !grows ? [entryRead(material, question)] : [];
      return {
        scene: withTrials(scene, scene.rows, trials),
        table: isRight(choice) ? tableAt(made) : tableAt(before, lit),
      };
    }

    const part = <Quoted text={lettersOf(material, 0, question.matched)} />;
    return { prompt: grows ? words.grows(part) : words.falls, asked: { question, reply }, draw };
  }

  function running(turns: number): Task {
    const build = after(turns);
    const { sentence, listing } = shownBuild(build, material);
    const done = turns === length && shownBuild({ ...build, turn: undefined }, material).sentence;
    return {
      prompt: turns === 0 ? words.code : sentence,
      note: done,
      draw: () => ({ scene: sceneAt(build), table: tableAt(build), listing }),
    };
  }

  const first = sceneAt(
    after((questions.find((it) => it.ask === 'border') ?? questions[0]).made + 1),
  );
  return [
    { prompt: words.opening, note: words.pointers, draw: () => ({ scene: first }) },
    ...questions.map(predicting),
    ...Array.from({ length: length + 1 }, (_, turns) => running(turns)),
  ];
}
