import type { ComponentChildren } from 'preact';
import { at, result, slideFormula } from '../../parts/figure/notation.tsx';
import type { Lang } from '../../platform/i18n/lang.ts';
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

export const byBadCharacter: Rule = (skip, j, { facts: { base }, lang }) => {
  if (skip.character === undefined) return stepWords[lang].slidesBy(skip.by);
  const { last, entry, rule } = badCharacterOf(skip, skip.character, j, base);
  const side = last < base ? 'absent' : last > j ? 'right' : 'left';
  return skipWords[lang].badCharacter(entry, side, rule);
};

export const byBothRules: Rule = (skip, j, { facts: { base }, lang }) => {
  const words = skipWords[lang];
  const { by, character, byCharacter, bySuffix } = skip;
  if (character === undefined) return words.period(result(`gs[${base}] = ${by}`));
  const { entry, rule } = badCharacterOf(skip, character, j, base);
  const suffix = result(`gs[${j}] = ${bySuffix}`);
  return words.bothRules(entry, rule, suffix, byCharacter - bySuffix, by);
};

export const byShift =
  (where: 'readsEnd' | 'readsAfter'): Rule =>
  ({ by, i, character }, _, { lang }) => {
    const words = skipWords[lang];
    if (character === undefined) return words.nothingAfter;
    const entry = letterFormula('shift[', character, `] = ${by}`);
    return [words[where](at('S', i, character), entry), stepWords[lang].slidesBy(by)];
  };

function reasonOf({ by, i, character, byCharacter }: Skip, { found }: Current, lang: Lang) {
  const words = skipWords[lang];
  if (by === 1) return false;
  if (byCharacter === by && character) return words.characterIsSafe(at('S', i, character));
  return words.suffixIsSafe(found === null);
}

export const narrating = (rule: Rule): Narration<Skip | undefined> => ({
  ...narratingComparisons,
  step(current, progress, telling) {
    const { detail: skip, j } = current;
    const { lang, explained } = telling;
    return [
      comparisonOf(current, progress, lang),
      skip && [rule(skip, j, telling), explained && reasonOf(skip, current, lang)],
      endingOf(current, lang),
    ];
  },
});
