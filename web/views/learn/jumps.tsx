// KMP's search, with a task at each mismatch.

import type { Choice, Question } from '#api/lesson/core.ts';
import { told } from '../../algorithms/common/telling.ts';
import { passOf } from '../../algorithms/passes.ts';
import type { Look } from '../../parts/figure/figure.ts';
import { result } from '../../parts/figure/notation.tsx';
import { type Scene, sceneWith } from '../../parts/figure/scene.ts';
import { type Notation, tableName } from '../../platform/book.ts';
import { counted } from '../../platform/i18n/format.ts';
import {
  failingAt,
  numbersOf,
  patternRow,
  textRow,
  trialRows,
  wholeTable,
  windowOf,
  withTrials,
} from './figures.ts';
import { ruledOut } from './rulings.tsx';
import { isRight, type Material, type Part, type Task } from './task.ts';

const zh = ({ S, T, base, lps }: Notation) => ({
  fails: (j: number) => `往下比，${T}[${j}] 失配了。`,
  failsAgain: (j: number) => `还是 ${S} 的这个字符，换上的 ${T}[${j}] 又失配了。`,
  asks: {
    next: `查表：换成几号字符来比（${base - 1} 表示越过）？`,
    lps: '查表：对上的字符可以保留几个？',
  },
  atFirst: `往下比，${T} 的第一个字符就失配了。没有对上的字符，不必查表，右滑 1 位即可。`,
  made: (count: number) => `至此比较了 ${count} 次。`,
  known: '黄色的字符是滑动时保留的，没有再比。',
  lookAt: {
    next: (j: number) => `请看表中的 next[${j}]。`,
    lps: (j: number) => `对上的那一段到 ${T}[${j}] 为止，请看表中的 ${lps}[${j}]。`,
  },
  lands: (entry: Part, by: number, kept: number) => (
    <>
      {entry}：{T} 右滑 {by} 位，让 {T}[{base + kept}] 对准 {S} 中刚才失配的字符，从这里接着比。
    </>
  ),
  passes: (entry: Part) => (
    <>
      {entry}，表示越过：{T} 右滑 1 位，改比 {S} 的下一个字符。
    </>
  ),
});

const en: typeof zh = ({ S, T, base, lps }) => ({
  fails: (j) => `We compare until ${T}[${j}] mismatches. `,
  failsAgain: (j) => `${T}[${j}] mismatches too, at the same letter of ${S}. `,
  asks: {
    next: `Which number does the table give (${base - 1} means move past)?`,
    lps: 'How many matched letters does the table say to keep?',
  },
  atFirst: `Now ${T}’s very first letter mismatches. Nothing has matched, so there is nothing to look up: we slide by 1.`,
  made: (count) => `${counted(count, 'comparison')} so far. `,
  known: 'Yellow letters were kept in the slide, and not compared again. ',
  lookAt: {
    next: (j) => `Look up next[${j}].`,
    lps: (j) => `What matched ends at ${T}[${j}], so look up ${lps}[${j}].`,
  },
  lands: (entry, by, kept) => (
    <>
      {entry}: {T} slides by {by}, and we resume with {T}[{base + kept}] at the same letter of {S}.
    </>
  ),
  passes: (entry) => (
    <>
      {entry}, which means move past: {T} slides by 1, and we move on to the following letter of {S}
      .
    </>
  ),
});

const wordsOf = told({ zh, en });

/** The entry that is read at a mismatch. */
const entryRead = ({ facts: { base, convention } }: Material, { matched }: Question) => ({
  row: convention,
  column: base + matched - (convention === 'lps' ? 1 : 0),
});

/** A wrong look-up is ruled out, and the right entry is pointed at. */
const wrongJump = (material: Material, question: Question, choice: Choice): Part => [
  ruledOut(material, question, choice),
  wordsOf(material).lookAt[material.facts.convention](entryRead(material, question).column),
];

/** S over T, with T's numbers. The pair at T's offset `current` is outlined. */
function searching(
  material: Material,
  start: number,
  lookAt: (offset: number) => Look,
  current: number,
) {
  const window = windowOf(material, material.facts.n);
  const upper = textRow(material, window, (offset) => ({ current: offset === start + current }));
  const lower = patternRow(material, window, start, lookAt, current);
  return { window, rows: [upper, lower, numbersOf(material, lower)] };
}

/** Begins with `opening`. Its note is a rule: the first look-up applies it, and the rest repeat it. */
export function jumps(material: Material, opening: Pick<Task, 'prompt' | 'note'>): Task[] {
  const words = wordsOf(material);
  const { base, convention } = material.facts;
  const questions = material.questions.filter(({ ask }) => ask === 'jump');
  const firstAsked = questions.find(({ choices }) => choices.length > 1);

  function jump(question: Question, number: number): Task {
    const { start, matched, known, made } = question;
    const last = questions[number - 1];
    const failsAgain = last && last.start + last.matched === start + matched;
    const read = entryRead(material, question);

    function reply(choice: Choice): Part {
      if (!isRight(choice)) return wrongJump(material, question, choice);
      const { by, agreeing } = choice.shift;
      const entry = result(
        `${tableName(material.facts, convention)}[${read.column}] = ${choice.value}`,
      );
      return by > matched ? words.passes(entry) : words.lands(entry, by, agreeing);
    }

    function draw(choice: Choice | undefined) {
      const { window, rows } = searching(material, start, failingAt(question), matched);
      const trials = trialRows(material, window, question, choice, { pointsOn: true });
      const table = wholeTable(material, choice && [read]);
      return { scene: withTrials(window, rows, trials), table };
    }

    const pointsOut = opening.note !== undefined && question === firstAsked;
    const note = [
      words.made(made),
      known > 0 && words.known,
      pointsOut
        ? words.lookAt[convention](read.column)
        : question.choices.length > 1 && opening.note,
    ];
    if (question.choices.length === 1) return { prompt: words.atFirst, note, draw };
    return {
      prompt: words[failsAgain ? 'failsAgain' : 'fails'](base + matched) + words.asks[convention],
      note,
      asked: { question, reply },
      draw,
    };
  }

  const { window, rows } = searching(material, 0, () => 'untested', 0);
  const draw = () => ({ scene: withTrials(window, rows, []), table: wholeTable(material) });
  return [{ ...opening, draw }, ...questions.map(jump)];
}

/** T where KMP finds it, and the comparisons of that last pass. */
export function lastPass(material: Material): { scene: Scene; comparisons: number } {
  const { solution, facts } = material;
  const trace = solution.matcher('kmp').trace();
  const { start = 0, known = 0, comparisons = 0 } = passOf(trace, trace.passCount() - 1) ?? {};
  const lookAt = (offset: number) => (offset < known ? 'known' : 'equal');
  const { window, rows } = searching(material, start - facts.base, lookAt, -Infinity);
  return { scene: sceneWith(window, rows), comparisons };
}
