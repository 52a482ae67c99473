// Step 5: it depends on T alone, so fill in the book's table.

import type { Choice, Question } from '#api/lesson/core.ts';
import { told } from '../../../algorithms/common/telling.ts';
import { nextFormula } from '../../../algorithms/kmp/formulas.ts';
import { result } from '../../../parts/figure/notation.tsx';
import { within } from '../../../parts/figure/overlay.ts';
import { type SceneRow, sceneWith } from '../../../parts/figure/scene.ts';
import type { Notation } from '../../../platform/book.ts';
import { counted } from '../../../platform/i18n/format.ts';
import { borderFact, borderFault, borderScene, lengthLabel } from '../borders.tsx';
import {
  knownRow,
  numbersOf,
  patternRow,
  tableOf,
  trialRows,
  wholeTable,
  windowOf,
  withTrials,
} from '../figures.ts';
import { answerTo, isRight, type Material, type Part, quotedOf, type Task } from '../task.ts';

const zh = ({ S, T, base, lps }: Notation) => ({
  opening: `对上的那一段总是 ${T} 的开头，所以失配后怎么办只由 ${T} 决定，与 ${S} 无关。那就事先算好，记成一张表。`,
  numbering: `按教材的习惯，把 ${T} 的字符从 ${base} 起编号，j 号字符记作 ${T}[j]。`,
  meaning: {
    next: (j: number, to: number) =>
      `图中 ${T}[${j}] 与 ${S} 的“?”失配，滑动后换成 ${T}[${to}] 来比，就记作 next[${j}] = ${to}。这张表就叫 next，记的是编号，不是滑动的位数。`,
    lps: (j: number, kept: number) =>
      `这张表叫 ${lps}（${lps === 'π' ? '前缀函数' : '“最长前后缀”的英文缩写'}）：${lps}[j] 是从开头到 ${T}[j] 这一段的最长相等前后缀的长度。图中对到 ${T}[${j}]，可保留 ${kept} 个，所以 ${lps}[${j}] = ${kept}。`,
  },
  first: (entry: Part) => (
    <>
      如果第一个字符就失配，没有别的字符可换，只好越过 {S} 的这个字符，从它的下一个重新比起。
      {base - 1} 不是任何字符的编号，就用它表示“越过”：{entry}。
    </>
  ),
  prompt: {
    next: (j: number, part: Part) => (
      <>
        {T}[{j}] 失配时，前面对上的是 {part}。它的最长相等前后缀有几个字符？
      </>
    ),
    lps: (j: number, part: Part) => (
      <>
        从开头到 {T}[{j}] 是 {part}。它的最长相等前后缀有几个字符？
      </>
    ),
  },
  note: (j: number) =>
    `先选长度。滑动后，${T} 开头的这么多个字符不用再比，从下一个比起，所以 next[${j}] ${base === 1 ? '= 长度 + 1' : '就等于长度'}。`,
  next: (kept: number, to: number, entry: Part) => (
    <>
      保留 {kept} 个字符，接着比的就是{kept > 0 ? '紧跟在后' : '开头'}的 {T}[{to}]（粗框），所以{' '}
      {entry}。
    </>
  ),
  lps: (entry: Part, kept: number, after: number | false) => (
    <>
      所以 {entry}。
      {after &&
        `如果 ${T}[${after}] 失配，${kept > 0 ? `就保留 ${kept} 个字符` : '一个也不能保留'}。`}
    </>
  ),
  closing: `表填好了。它只用到 ${T}，不论在哪个主串里找 ${T}，都查这一张。`,
  rule: {
    next: `记住求法：next[j] 等于 ${T}[j] 前面那一段的最长相等前后缀的长度${base === 1 ? '加 1' : ''}；第一格固定是 ${base - 1}。表里是编号，不是滑动的位数。`,
    lps: `记住求法：${lps}[j] 看的那一段包括 ${T}[j] 本身。表里是保留的个数，不是滑动的位数。`,
  },
});

const en: typeof zh = ({ S, T, base, lps }) => ({
  opening: `What matched is always ${T}’s own prefix, so what to do at a mismatch depends on ${T} alone, not on ${S}. Let’s work it out beforehand, in a table.`,
  numbering: `Number ${T}’s letters from ${base}, and write ${T}[j] for letter number j. `,
  meaning: {
    next: (j, to) =>
      `Here ${T}[${j}] mismatches the ? in ${S}, and after the slide we try ${T}[${to}] there. We write that as next[${j}] = ${to}: the table is called next, and holds a letter’s number, not a slide.`,
    lps: (j, kept) =>
      `The table is called ${lps}${lps === 'π' ? ', the prefix function' : ', for longest prefix-suffix'}: ${lps}[j] is the length of the longest prefix-suffix of letters ${base} to j. Here we matched up to ${T}[${j}] and keep ${kept}, so ${lps}[${j}] = ${kept}.`,
  },
  first: (entry) => (
    <>
      If even {T}[{base}] mismatches, no letter is left to try, so {T} moves past that letter of {S}
      . We write {base - 1} for “move past”: {entry}.
    </>
  ),
  prompt: {
    next: (j, part) => (
      <>
        If {T}[{j}] mismatches, {part} has matched. How long is its longest prefix-suffix?
      </>
    ),
    lps: (j, part) => (
      <>
        The part that ends at {T}[{j}] is {part}. How long is its longest prefix-suffix?
      </>
    ),
  },
  note: (j) =>
    `Pick the length. We keep that many letters and try the one after them. Numbers start at ${base}, so next[${j}] is the length${base === 1 ? ' plus 1' : ' itself'}.`,
  next: (kept, to, entry) => (
    <>
      We keep {counted(kept, 'letter')} and try the {kept > 0 ? 'one after' : 'first'}, {T}[{to}]
      (outlined). So {entry}.
    </>
  ),
  lps: (entry, kept, after) => (
    <>
      So {entry}. {after && `If ${T}[${after}] mismatches, we keep ${counted(kept, 'letter')}.`}
    </>
  ),
  closing: `The table is complete. It used only ${T}, so it serves for any text that you search.`,
  rule: {
    next: `To remember: next[j] is the length of the longest prefix-suffix of what comes before ${T}[j]${base === 1 ? ', plus 1' : ''}. The first entry is always ${base - 1}. It tells you which letter to try, not how far to slide.`,
    lps: `To remember: the part that ${lps}[j] looks at includes ${T}[j] itself. An entry is a count of kept letters, not the size of a slide.`,
  },
});

const wordsOf = told({ zh, en });

export function table(material: Material): Task[] {
  const words = wordsOf(material);
  const { solution, facts, questions } = material;
  const { base, m, convention } = facts;
  const filling = (offset: number, isFilled: boolean) =>
    tableOf(material, {
      ...{ filled: { [convention]: offset + Number(isFilled) }, withoutT: true },
      lit: [{ row: convention, column: base + offset }],
    });

  function firstEntry(question: Question): Task {
    const answer = answerTo(question);
    const window = windowOf(material, m + 1);
    const upper = patternRow(material, window, 0, within(0, 0, 0));
    const trials = trialRows(material, window, question, answer);
    const scene = withTrials(
      window,
      [knownRow(material, question), upper, numbersOf(material, upper)],
      trials,
    );
    return {
      prompt: words.first(result(`next[${base}] = ${answer.value}`)),
      draw: () => ({ scene, table: filling(0, true) }),
    };
  }

  function entry(question: Question, offset: number): Task {
    if (question.ask === 'entry') return firstEntry(question);
    const column = solution.problem.column(offset);
    const part = quotedOf(material, 0, question.matched);
    const fails = convention === 'next';
    function reply(choice: Choice): Part {
      const kept = choice.value;
      if (!isRight(choice)) return borderFault(material, question, choice);
      const entry = fails
        ? words.next(kept, column.next, nextFormula(column, kept, base))
        : words.lps(
            result(`${facts.lps}[${column.j}] = ${column.lps}`),
            kept,
            offset < m - 1 && column.j + 1,
          );
      return [borderFact(material, question), entry];
    }
    return {
      prompt: words.prompt[convention](column.j, part),
      note: fails && words.note(column.j),
      asked: { question, reply, label: lengthLabel(material) },
      draw: (choice) => ({
        scene: borderScene(material, question, choice, { numbered: true, fails }),
        table: filling(offset, isRight(choice)),
      }),
    };
  }

  const columnOf = (question: Question) => solution.problem.column(questions.indexOf(question));

  /** An example should keep much, and its entry should not be taken for its slide. */
  function merit(question: Question): number {
    const { by, agreeing } = answerTo(question).shift;
    return agreeing > 0 && by !== columnOf(question)[convention] ? m + agreeing : agreeing;
  }

  /** One mismatch, under as much of S as is known then. */
  function opening(): Task {
    const example = questions
      .filter(({ matched }) => matched > 0 && matched < m)
      .reduce((best, it) => (merit(it) >= merit(best) ? it : best));
    const { matched } = example;
    const column = columnOf(example);
    const window = windowOf(material, m + answerTo(example).shift.by);
    const lower = patternRow(material, window, 0, within(0, matched, matched));
    const rows: SceneRow[] = [
      knownRow(material, example),
      ...[lower, numbersOf(material, lower)],
      ...trialRows(material, window, example, answerTo(example), { pointsOn: true }),
      numbersOf(material, patternRow(material, window, answerTo(example).shift.by, within(0, 0))),
    ];
    return {
      prompt: words.opening,
      note: words.numbering + words.meaning[convention](column.j, column[convention]),
      draw: () => ({
        scene: sceneWith(window, rows),
        table: tableOf(material, {
          filled: { [convention]: 0 },
          example: column.j - base,
          lit: [{ row: convention, column: column.j }],
          withoutT: true,
        }),
      }),
    };
  }

  return [
    opening(),
    ...questions.map(entry),
    {
      prompt: words.closing,
      note: words.rule[convention],
      draw: () => ({ table: wholeTable(material) }),
    },
  ];
}
