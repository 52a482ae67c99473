// Step 7: next repeats a comparison that must fail, so fill in nextval.

import type { Choice, Question } from '#api/lesson/core.ts';
import { told } from '../../../algorithms/common/telling.ts';
import { nextvalFormula } from '../../../algorithms/kmp/formulas.ts';
import { result } from '../../../parts/figure/notation.tsx';
import { sceneWith } from '../../../parts/figure/scene.ts';
import type { Notation } from '../../../platform/book.ts';
import { counted } from '../../../platform/i18n/format.ts';
import {
  barsOf,
  evidenceOf,
  failingAt,
  knownAt,
  lettersRow,
  numbersOf,
  patternRow,
  tableOf,
  textRow,
  trialRows,
  windowOf,
} from '../figures.ts';
import { ruledOut } from '../rulings.tsx';
import { answerTo, isRight, type Material, type Part, quotedOf, type Task } from '../task.ts';

const zh = ({ T }: Notation) => ({
  prompt: (j: number, to: number) =>
    `回看查找中的一步：${T}[${j}] 与粗框里的“?”失配，查表后换成 ${T}[${to}] 来比。不揭开“?”，你看 ${T}[${to}] 与它相同吗？`,
  choices: ['一定不同', '一定相同', '说不准'],
  same: (j: number, to: number, letter: Part) => (
    <>
      {T}[{j}] 和 {T}[{to}] 都是 {letter}，而“?”已知不是 {letter}。
    </>
  ),
  wasted: '必定再次失配，这次比较是多余的。',
  rule: (first: Part) => (
    <>把多余的比较也跳过，就得到改进的表 nextval，用法与 next 相同。第一格照抄：{first}。</>
  ),
  method: (j: number, to: number) =>
    `像刚才那样，换上的 ${T}[${to}] 与 ${T}[${j}] 相同，必定再次失配，不用比了。${T}[${to}] 失配后该查 nextval[${to}]，所以把这个值直接抄给 nextval[${j}]。如果两个字符不同，照抄 next 即可。`,
  entry: (j: number, to: number) =>
    `next[${j}] = ${to}，即 ${T}[${j}] 失配后换成 ${T}[${to}] 来比。nextval[${j}] 该填几？`,
  note: (j: number, to: number) =>
    `如果 ${T}[${j}] 与 ${T}[${to}] 不同，就填 ${to}；如果相同，就填 nextval[${to}] 的值。`,
  inherits: (j: number, to: number, entry: Part) => (
    <>
      {T}[{j}] 与 {T}[{to}] 相同，换上来也必定失配，直接抄它的 nextval：{entry}。
    </>
  ),
  keeps: (j: number, to: number, entry: Part) => (
    <>
      {T}[{j}] 与 {T}[{to}] 不同，值得一比：{entry}。
    </>
  ),
  general: `记住求法：设 k = next[j]。如果 ${T}[j] 与 ${T}[k] 不同，nextval[j] 就是 k；如果相同，就是 nextval[k]。`,
  closing: (saved: number) => `nextval 填好了。改用它查找，比较次数又少了 ${saved} 次。`,
});

const en: typeof zh = ({ T }) => ({
  prompt: (j, to) =>
    `In your search ${T}[${j}] mismatched the outlined letter, and the table sent ${T}[${to}] to try it. With that letter hidden, can you tell the result?`,
  choices: ['Must differ', 'Must be equal', 'Cannot tell'],
  same: (j, to, letter) => (
    <>
      {T}[{j}] and {T}[{to}] are both {letter}, and we know that the hidden letter is not {letter}.{' '}
    </>
  ),
  wasted: 'That comparison is wasted.',
  rule: (first) => (
    <>
      A better table, nextval, skips such waste and is used just like next. Its first entry is
      copied: {first}.
    </>
  ),
  method: (j, to) =>
    `Just now ${T}[${to}] was bound to fail, because it equals ${T}[${j}]. So nextval[${j}] goes straight to where that failure leads, which is nextval[${to}]. An entry with no such waste stays as it is in next.`,
  entry: (j, to) =>
    `When ${T}[${j}] mismatches, next[${j}] = ${to} tries ${T}[${to}]. What should nextval[${j}] be?`,
  note: (j, to) =>
    `If ${T}[${j}] and ${T}[${to}] differ, write ${to}; if not, copy nextval[${to}].`,
  inherits: (j, to, entry) => (
    <>
      {T}[{to}] equals {T}[{j}], so it would fail too. Go straight to where it leads: {entry}.
    </>
  ),
  keeps: (j, to, entry) => (
    <>
      {T}[{to}] differs from {T}[{j}], so it is worth a try: {entry}.
    </>
  ),
  general: `To remember: let k = next[j]. If ${T}[j] and ${T}[k] differ, nextval[j] is k. If they are equal, it is nextval[k].`,
  closing: (saved) =>
    `nextval is complete. The same search with it makes ${counted(saved, 'comparison')} fewer.`,
});

const wordsOf = told({ zh, en });

/** How to work out the entry at this offset, which is not the first. */
export function nextvalHint(material: Material, offset: number): string {
  const { j, next } = material.solution.problem.column(offset);
  return wordsOf(material).note(j, next);
}

/** Why that entry is what it is. */
export function nextvalReason(material: Material, offset: number): Part {
  const column = material.solution.problem.column(offset);
  return wordsOf(material)[column.inherited ? 'inherits' : 'keeps'](
    column.j,
    column.next,
    nextvalFormula(column),
  );
}

function repeating(material: Material, question: Question): Task {
  const words = wordsOf(material);
  const { start, matched } = question;
  const { j, next } = material.solution.problem.column(matched);
  const same = words.same(j, next, quotedOf(material, matched, 1));
  const window = windowOf(material, material.facts.n);
  function draw(choice: Choice | undefined) {
    const upper = textRow(material, window, (offset) => ({
      ...knownAt(question)(offset),
      current: offset === start + matched,
    }));
    const lower = patternRow(material, window, start, failingAt({ ...question, known: 0 }));
    const ruling = choice ? 'repeats' : 'right';
    const trials = trialRows(
      material,
      window,
      question,
      { ...answerTo(question), ruling },
      { pointsOn: true },
    );
    return { scene: sceneWith(window, [upper, lower, numbersOf(material, lower), ...trials]) };
  }
  return {
    prompt: words.prompt(j, next),
    asked: {
      ...{ question, label: (value) => words.choices[value] ?? '' },
      reply: (choice) => [same, isRight(choice) && words.wasted],
    },
    draw,
  };
}

export function nextval(material: Material): Task[] {
  const words = wordsOf(material);
  const { solution, facts } = material;
  const [repeat, ...entries] = material.questions;
  const wasted = solution.problem.column(repeat.matched);
  const filled = (count: number) => ({ next: facts.m, nextval: count });

  function entry(question: Question, offset: number): Task {
    const column = solution.problem.column(offset);
    const { j, next, inherited } = column;
    const own = { row: 'nextval', column: j };
    if (offset === 0) {
      return {
        prompt: words.rule(result(`nextval[${j}] = ${answerTo(question).value}`)),
        note: words.method(wasted.j, wasted.next),
        draw: () => ({ table: tableOf(material, { filled: filled(1), lit: [own] }) }),
      };
    }
    const letters = [j, next].map((it) => ({ row: lettersRow, column: it }));
    const source = inherited ? { row: 'nextval', column: next } : { row: 'next', column: j };
    const reply = (choice: Choice) =>
      isRight(choice)
        ? nextvalReason(material, offset)
        : [ruledOut(material, question, choice), words.note(j, next)];
    return {
      prompt: words.entry(j, next),
      note: words.note(j, next),
      asked: { question, reply },
      draw: (choice) => ({
        table: isRight(choice)
          ? tableOf(material, { filled: filled(offset + 1), lit: [own, source] })
          : tableOf(material, { filled: filled(offset), asks: true, lit: [own, ...letters] }),
        evidence: evidenceOf(material, question, choice),
      }),
    };
  }

  const { kmp, nextval } = solution.counts;
  return [
    repeating(material, repeat),
    ...entries.map(entry),
    {
      prompt: words.closing(kmp.comparisons - nextval.comparisons),
      note: words.general,
      draw: () => ({
        table: tableOf(material, { filled: filled(facts.m) }),
        bars: barsOf(material, 'bf', 'kmp', 'nextval'),
      }),
    },
  ];
}
