// The parts that the sentences of several algorithms are made of.

import { rankOf } from '../../parts/figure/figure.ts';
import { pointerMoves } from '../../parts/figure/Moves.tsx';
import { reported } from '../../platform/book.ts';
import type { Current, Narration, Progress, Telling } from '../algorithm.ts';
import { stepWords } from './step-words.tsx';

/** For an algorithm whose every step is a comparison. */
export const narratingComparisons: Omit<Narration<unknown>, 'step' | 'reasons'> = {
  opening({ leftward }, telling) {
    const { facts } = telling;
    const first = rankOf(leftward, facts.m, 0);
    return stepWords(telling).start(facts.pos + first, facts.base + first);
  },
  afresh: (current, progress, telling) => [
    comparisonOf(current, progress, telling),
    stepWords(telling).afresh(current.slide, !runsOut(current)),
    endingOf(current, telling),
  ],
  closing: ({ passCount, length }, telling, terms) =>
    stepWords(telling).finished(
      passCount,
      terms.length > 1 ? `${terms.join(' + ')} = ` : '',
      length,
    ),
  moves: pointerMoves,
};

/** The two characters, and then the match, or how i and j go on within the pass. */
export function comparisonOf(current: Current, { leftward }: Progress, telling: Telling) {
  const words = stepWords(telling);
  const { equal, found } = current;
  return [
    words.compared(current),
    found === null
      ? equal && (leftward ? words.retreat : words.advance)
      : words.found(reported(telling.facts, found)),
  ];
}

/** Whether the run ends here for want of more text. */
export const runsOut = ({ stop }: Current) => stop !== null && stop !== 'found';

export function endingOf({ stop }: Current, telling: Telling) {
  if (stop === 'text-ended') return stepWords(telling).textEnded;
  return stop === 'too-short' && stepWords(telling).tooShort;
}
