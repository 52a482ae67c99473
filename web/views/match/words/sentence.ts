import { sentenceOf } from '../../../algorithms/progress.ts';
import type { Facts } from '../../../algorithms/solution.ts';
import type { Lang } from '../../../platform/i18n/lang.ts';
import type { Lane } from '../model/frame.ts';

const summedUpTo = 12;

/** It gives the reasons for a slide where the lane has a figure to show them in, unless `brief`. */
export function laneSentence(lane: Lane, facts: Facts, lang: Lang, brief = false) {
  const { rows, passCount, figure } = lane;
  const isWhole = rows.length === passCount && passCount <= summedUpTo;
  const explained = !brief && figure !== undefined;
  return sentenceOf(lane, { facts, lang, explained }, isWhole ? rows.map((row) => row.made) : []);
}
