// The parts that the sentences of several algorithms are made of.

import { rankOf } from '../../parts/figure/figure.ts';
import { pointerMoves } from '../../parts/figure/Moves.tsx';
import type { Lang } from '../../platform/i18n/lang.ts';
import type { Current, Narration, Progress } from '../algorithm.ts';
import { stepWords } from './step-words.tsx';

/** For an algorithm whose every step is a comparison. */
export const narratingComparisons: Omit<Narration<unknown>, 'step'> = {
  opening({ leftward }, { facts, lang }) {
    const first = rankOf(leftward, facts.m, 0);
    return stepWords[lang].start(facts.pos + first, facts.base + first);
  },
  closing: ({ passCount, length }, { lang }, terms) =>
    stepWords[lang].finished(passCount, terms.length > 1 ? `${terms.join(' + ')} = ` : '', length),
  moves: pointerMoves,
};

/** The two characters, and then the match, or how i and j go on within the pass. */
export function comparisonOf(current: Current, { leftward }: Progress, lang: Lang) {
  const words = stepWords[lang];
  const { equal, found } = current;
  return [
    words.compared(current),
    found === null ? equal && (leftward ? words.retreat : words.advance) : words.found(found),
  ];
}

/** Whether the run ends here for want of more text. */
export const runsOut = ({ stop }: Current) => stop !== null && stop !== 'found';

export function endingOf({ stop }: Current, lang: Lang) {
  if (stop === 'text-ended') return stepWords[lang].textEnded;
  return stop === 'too-short' && stepWords[lang].tooShort;
}
