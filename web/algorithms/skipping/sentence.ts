import type { ComponentChildren } from 'preact';
import { at, result, slideFormula } from '../../parts/figure/notation.tsx';
import type { Current, Narration, Telling } from '../algorithm.ts';
import { letterFormula } from '../common/letters.tsx';
import { comparisonOf, endingOf, narratingComparisons } from '../common/narration.ts';
import { stepWords } from '../common/step-words.tsx';
import { skipWords } from './step-words.tsx';
import type { Skip } from './steps.ts';

/** Says how one algorithm comes by the slide, after a comparison at j. */
type Rule = (skip: Skip, j: number, telling: Telling) => ComponentChildren;

function badCharacterOf(
  { last: offset, byCharacter }: Skip,
  character: string,
  j: number,
  base: number,
) {
  const last = base + offset;
  return {
    last,
    entry: letterFormula('last[', character, `] = ${last}`),
    rule:
      last < j
        ? slideFormula(j, last, byCharacter)
        : result(`max(1, ${j} − ${last}) = ${byCharacter}`),
  };
}

export const byBadCharacter: Rule = (skip, j, telling) => {
  const { base } = telling.facts;
  if (skip.character === undefined) return stepWords(telling).slidesBy(skip.by);
  const { last, entry, rule } = badCharacterOf(skip, skip.character, j, base);
  const side = last < base ? 'absent' : last > j ? 'right' : 'left';
  return skipWords(telling).badCharacter(entry, side, rule);
};

export const byBothRules: Rule = (skip, j, telling) => {
  const { base } = telling.facts;
  const words = skipWords(telling);
  const { by, character, byCharacter, bySuffix } = skip;
  if (character === undefined) return words.period(result(`gs[${base}] = ${by}`));
  const { entry, rule } = badCharacterOf(skip, character, j, base);
  const suffix = result(`gs[${j}] = ${bySuffix}`);
  return words.bothRules(entry, rule, suffix, byCharacter - bySuffix, by);
};

export const byShift =
  (where: 'readsEnd' | 'readsAfter'): Rule =>
  ({ by, i, character }, _, telling) => {
    const words = skipWords(telling);
    if (character === undefined) return words.nothingAfter;
    const entry = letterFormula('shift[', character, `] = ${by}`);
    return [
      words[where](at(telling.facts.S, i, character), entry),
      stepWords(telling).slidesBy(by),
    ];
  };

function reasonOf({ by, i, character, byCharacter }: Skip, { found }: Current, telling: Telling) {
  const words = skipWords(telling);
  if (by === 1) return false;
  if (byCharacter === by && character)
    return words.characterIsSafe(at(telling.facts.S, i, character));
  return words.suffixIsSafe(found === null);
}

export const narrating = (rule: Rule): Narration<Skip | undefined> => ({
  ...narratingComparisons,
  step(current, progress, telling) {
    const { detail: skip, j } = current;
    return [
      comparisonOf(current, progress, telling),
      skip && rule(skip, j, telling),
      endingOf(current, telling),
    ];
  },
  reasons: (current, _, telling) => current.detail && reasonOf(current.detail, current, telling),
});
