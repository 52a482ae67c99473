// A guess at the longest equal prefix and suffix: its figure, and what rules it out.

import type { Choice, Question } from '#api/lesson/core.ts';
import { bracketsTouch, type Look } from '../../parts/figure/figure.ts';
import {
  heightOf,
  type Mark,
  type Scene,
  type SceneRow,
  sceneWith,
} from '../../parts/figure/scene.ts';
import { figureWords } from '../../parts/figure/words.ts';
import { numbersOf, patternRow, trialRows, windowOf } from './figures.ts';
import { answerTo, type Material, type Part, quotedOf } from './task.ts';

const zh = {
  whole: (part: Part) => <>前缀、后缀都必须比 {part} 短：取整段就等于没有滑动。</>,
  is: (part: Part, border: Part) => (
    <>
      {part} 的最长相等前后缀是 {border}。
    </>
  ),
  none: (part: Part) => <>{part} 没有比它短的相等前后缀。</>,
  differ: (prefix: Part, suffix: Part) => (
    <>
      前缀是 {prefix}，后缀是 {suffix}，不相等。
    </>
  ),
  longer: (border: Part) => <>还有更长的：{border} 既是前缀，又是后缀。</>,
  part: '对上的',
  length: (count: number) => `${count} 个`,
};

const en: typeof zh = {
  whole: (part) => <>It must be shorter than {part} itself: keeping it all would be no slide.</>,
  is: (part, border) => (
    <>
      The longest prefix-suffix of {part} is {border}.{' '}
    </>
  ),
  none: (part) => <>Nothing shorter than {part} both starts and ends it. </>,
  differ: (prefix, suffix) => (
    <>
      The prefix is {prefix}, but the suffix is {suffix}.
    </>
  ),
  longer: (border) => <>That is not the longest: {border} is both a prefix and a suffix.</>,
  part: 'matched',
  length: String,
};

/** So that a length is not taken for an entry of the table. */
export const lengthLabel = ({ lang }: Material) => ({ zh, en })[lang].length;

/** Names the longest equal prefix and suffix of the part that matched, which is not empty. */
export function borderFact(material: Material, question: Question): Part {
  const words = { zh, en }[material.lang];
  const start = (count: number) => quotedOf(material, 0, count);
  const { agreeing } = answerTo(question).shift;
  const part = start(question.matched);
  return agreeing > 0 ? words.is(part, start(agreeing)) : words.none(part);
}

export function borderFault(material: Material, question: Question, choice: Choice): Part {
  const words = { zh, en }[material.lang];
  const { ruling, value } = choice;
  const from = (offset: number, count = value) => quotedOf(material, offset, count);
  if (ruling === 'stays') return words.whole(from(0, question.matched));
  if (ruling === 'too-far') return words.longer(from(0, answerTo(question).value));
  return words.differ(from(0), from(question.matched - value));
}

interface Options {
  /** Whether all of T is drawn, with its numbers. Otherwise the part stands alone. */
  numbered?: boolean;
  /** Whether the character after the part fails, and the right choice shows which is tried next. */
  fails?: boolean;
}

export function borderScene(
  material: Material,
  question: Question,
  choice: Choice | undefined,
  { numbered, fails }: Options = {},
): Scene {
  const { matched } = question;
  const { lang } = material;
  const words = figureWords[lang];
  const window = windowOf(material, material.facts.m);
  const lookAt = (offset: number): Look =>
    offset < matched ? 'equal' : fails && offset === matched ? 'unequal' : 'untested';
  const upper = patternRow(material, window, 0, lookAt);
  const pointsOn = fails === true && choice?.ruling === 'right';
  const trials = trialRows(material, window, question, choice, {
    ...{ pointsOn, upTo: matched + Number(pointsOn) },
  });

  const span = choice && choice.ruling !== 'too-far' ? choice.value : 0;
  const prefix: Mark = { at: 0, span, text: words.prefix, look: 'bracket' };
  const suffix: Mark = { ...prefix, at: matched - span, text: words.suffix };
  const brackets = bracketsTouch(matched, span, true) ? [[prefix], [suffix]] : [[prefix, suffix]];
  const always = numbered
    ? [numbersOf(material, upper), upper]
    : [{ ...upper, label: { zh, en }[lang].part, marks: upper.marks.slice(0, matched) }];
  const rows: SceneRow[] = [
    ...always,
    ...(span > 0 ? brackets.map((marks): SceneRow => ({ name: 'brackets', marks })) : []),
    ...trials,
  ];
  const tallest = heightOf([...always.map((row) => row.name), 'brackets', 'brackets', 'skipped']);
  return { ...sceneWith(window, rows), height: tallest };
}
