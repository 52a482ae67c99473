// KMP's search, with a task at each mismatch.

import type { Choice, Question } from '#api/lesson/core.ts';
import { told } from '../../algorithms/common/telling.ts';
import { passOf } from '../../algorithms/passes.ts';
import { result } from '../../parts/figure/notation.tsx';
import { type Scene, sceneWith } from '../../parts/figure/scene.ts';
import type { Notation } from '../../platform/book.ts';
import { counted } from '../../platform/i18n/format.ts';
import {
  failingAt,
  numbersOf,
  patternRow,
  tableOf,
  textRow,
  trialRows,
  windowOf,
  withTrials,
} from './figures.ts';
import { ruledOut } from './rulings.tsx';
import { answerTo, isRight, type Material, type Part, type Task } from './task.ts';

const zh = ({ S, T, base, lps }: Notation) => ({
  prompt: {
    next: (j: number) => `比到 ${T}[${j}] 失配了。查表：接着用几号字符去比？`,
    lps: (j: number) => `比到 ${T}[${j}] 失配了。查表：对上的字符中，有几个不用再比？`,
  },
  atFirst: `第一个字符就失配，没有对上的字符，不必查表。${T} 右滑 1 位。`,
  made: (count: number) => `至此比较了 ${count} 次。`,
  known: '黄色虚线框的字符是滑动时保留下来的，没有再比。',
  lookAt: {
    next: (j: number) => `请看表中的 next[${j}]。`,
    lps: (j: number) => `对上的那一段到 ${T}[${j - 1}] 为止，请看表中的 ${lps}[${j - 1}]。`,
  },
  lands: (entry: Part, by: number, kept: number) => (
    <>
      {entry}：{T} 右滑 {by} 位，让 {T}[{base + kept}] 对准 {S} 中刚才失配的字符，从这里接着比。
    </>
  ),
  passes: (entry: Part) => (
    <>
      {entry}，没有这个编号：{T} 整个滑过这个位置，从 {S} 的下一个字符比起。
    </>
  ),
});

const en: typeof zh = ({ S, T, base, lps }) => ({
  prompt: {
    next: (j) =>
      `Comparing gets as far as ${T}[${j}], a mismatch. By the table, which letter is tried in its place?`,
    lps: (j) =>
      `Comparing gets as far as ${T}[${j}], a mismatch. By the table, how many matched letters are kept?`,
  },
  atFirst: `The very first letter mismatches, so there is nothing to look up. ${T} slides by 1.`,
  made: (count) => `${counted(count, 'comparison')} so far. `,
  known: 'Dashed yellow letters were kept in the slide, and not compared again. ',
  lookAt: {
    next: (j) => `Look up next[${j}].`,
    lps: (j) => `What matched ends at ${T}[${j - 1}], so look up ${lps}[${j - 1}].`,
  },
  lands: (entry, by, kept) => (
    <>
      {entry}: {T} slides by {by}, and {T}[{base + kept}] is tried against the same letter of {S}.
    </>
  ),
  passes: (entry) => (
    <>
      {entry}, which is no letter: {T} slides past this place, to the following letter of {S}.
    </>
  ),
});

const wordsOf = told({ zh, en });

/** The entry that is read at a mismatch. */
export const entryRead = ({ facts: { base, convention } }: Material, { matched }: Question) => ({
  row: convention,
  column: base + matched - (convention === 'lps' ? 1 : 0),
});

/** With `helps`, the first look-up is pointed out. */
export function jumps(material: Material, questions: Question[], helps: boolean): Task[] {
  const words = wordsOf(material);
  const { facts } = material;
  const { base, n, m, convention } = facts;
  const window = windowOf(material, n);
  const firstAsked = questions.find(({ choices }) => choices.length > 1);

  return questions.map((question): Task => {
    const { start, matched, known, made } = question;
    const read = entryRead(material, question);
    const isTold = question.choices.length === 1;

    function reply(choice: Choice): Part {
      const { by, agreeing } = choice.shift;
      if (!isRight(choice)) return ruledOut(material, question, choice);
      const name = convention === 'lps' ? facts.lps : convention;
      const entry = result(`${name}[${read.column}] = ${choice.value}`);
      return by > matched ? words.passes(entry) : words.lands(entry, by, agreeing);
    }

    function draw(choice: Choice | undefined) {
      const i = start + matched;
      const upper = textRow(material, window, (offset) => ({
        ...{ look: offset > i ? 'unread' : 'text', current: offset === i },
      }));
      const lower = patternRow(material, window, start, failingAt(question));
      const shown = isTold ? answerTo(question) : choice;
      const trials = trialRows(material, window, question, shown, { pointsOn: true });
      return {
        scene: withTrials(window, [upper, lower, numbersOf(material, lower)], trials),
        table: tableOf(material, { filled: { [convention]: m }, lit: choice ? [read] : [] }),
      };
    }

    const pointsOut = helps && question === firstAsked;
    const note = [
      words.made(made),
      known > 0 && words.known,
      pointsOut && words.lookAt[convention](base + matched),
    ];
    return isTold
      ? { prompt: words.atFirst, note, draw }
      : {
          prompt: words.prompt[convention](base + matched),
          note,
          asked: { question, reply },
          draw,
        };
  });
}

/** T where KMP finds it, and the comparisons of that last pass. */
export function lastPass(material: Material): { scene: Scene; comparisons: number } {
  const { solution, facts } = material;
  const trace = solution.matcher('kmp').trace();
  const { start = 0, known = 0, comparisons = 0 } = passOf(trace, trace.passCount() - 1) ?? {};
  const window = windowOf(material, facts.n);
  const lookAt = (offset: number) => (offset < known ? 'known' : 'equal');
  const rows = [
    textRow(material, window, () => false),
    patternRow(material, window, start - facts.base, lookAt),
  ];
  return { scene: sceneWith(window, rows), comparisons };
}
