import { isOpen } from '../../../algorithms/algorithm.ts';
import { homes } from '../../../algorithms/index.ts';
import { reasonsOf, sentenceOf } from '../../../algorithms/progress.ts';
import type { Facts } from '../../../algorithms/solution.ts';
import type { Lang } from '../../../platform/i18n/lang.ts';
import type { Lane } from '../model/frame.ts';

const summedUpTo = 12;

export function laneSentence(lane: Lane, facts: Facts, lang: Lang) {
  const { rows, passCount } = lane;
  const isWhole = rows.length === passCount && passCount <= summedUpTo;
  return sentenceOf(lane, { facts, lang }, isWhole ? rows.map((row) => row.made) : []);
}

/** With its reasons, for where nothing can be unfolded. */
export const wholeSentence = (lane: Lane, facts: Facts, lang: Lang) => [
  laneSentence(lane, facts, lang),
  reasonsOf(lane, { facts, lang }),
];

/** Nothing while they would give a prediction away. */
export const laneMoves = ({ algorithm, current, prediction }: Lane) =>
  current && !isOpen(prediction) ? homes[algorithm].narration.moves(current) : undefined;
