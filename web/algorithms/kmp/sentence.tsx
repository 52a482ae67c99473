import type { TableKind } from '#api/names.ts';
import type { Figure } from '../../parts/figure/figure.ts';
import { at, stretchOf } from '../../parts/figure/notation.tsx';
import { tableName } from '../../platform/book.ts';
import { Quoted } from '../../ui/Character.tsx';
import { type Current, isOpen, type Narration, type Progress, type Telling } from '../algorithm.ts';
import { comparisonOf, endingOf, narratingComparisons, runsOut } from '../common/narration.ts';
import { told } from '../common/telling.ts';
import { entryFormula } from './formulas.ts';
import { kmpWords } from './step-words.tsx';

const wordsOf = told(kmpWords);

/** Why T slides as far as it does. `s` and `t` are the characters that were just compared. */
export function slideReasons(figure: Figure, [s, t]: [string, string], telling: Telling) {
  const words = wordsOf(telling);
  const { why, matched, start, base, letters } = figure;
  if (!why || matched === 0) return null;
  const { border, quoted } = why;
  const fitting = matched - border;
  const stretch = stretchOf(letters.lower, base, base + matched - 1);
  const prefix = quoted && <Quoted text={quoted.slice(0, border)} />;
  const against = at(letters.upper, start + matched, s);
  return [
    words.known(quoted ? [`${stretch} = `, <Quoted text={quoted} />] : stretch),
    fitting > 1 && words.clashes(fitting - 1),
    border > 0 ? words.border(stretch, border, prefix) : words.noBorder(stretch),
    why.by > fitting && words.repeats(fitting, <Quoted text={t} />, against),
  ];
}

function moveOf(table: TableKind, step: Current, { figure }: Progress, telling: Telling) {
  const words = wordsOf(telling);
  const { fallback, j, nextJ, slide } = step;
  const { base } = telling.facts;
  if (fallback === null) return words.goesOn(nextJ - base, nextJ);
  const entry = entryFormula(table, j, fallback, telling.facts);
  // Spelled out, or the entry is easily taken for the distance.
  const distance = figure ? `${j} − ${fallback} = ${slide}` : String(slide);
  if (fallback >= base) return words.fallsBack(entry, distance);
  return table === 'lps' ? words.lpsRestarts : words.restarts(entry, slide);
}

function guessOf(table: TableKind, { prediction, figure }: Progress, telling: Telling) {
  const words = wordsOf(telling);
  const guessed = figure?.guessed;
  if (prediction?.guess === undefined || !guessed) return <b>{words.ask}</b>;
  const { guess, right } = prediction;
  const { fit, isSafe, by } = guessed;
  const { facts } = telling;
  if (isSafe && guess < right && fit !== 'clash') {
    // The nearest place that nothing rules out is nextval's.
    return words.safe(guess, facts.hasNext && fit === 'open', tableName(facts, table), right);
  }
  const fault = fit === 'open' || (fit === 'repeat' && guess < right) ? 'tooFar' : fit;
  return [<b>{words.wrong(guess, by)}</b>, words.wrongBy[fault](guessed)];
}

export const narrationWith = (table: TableKind): Narration<undefined> => ({
  ...narratingComparisons,
  step(current, progress, telling) {
    const { prediction, figure } = progress;
    const { equal, found } = current;
    const comparison = comparisonOf(current, progress, telling);
    if (isOpen(prediction)) return [comparison, guessOf(table, progress, telling)];
    const movesOn =
      found === null
        ? !equal
        : figure?.why !== undefined || (telling.facts.all && !runsOut(current));
    return [
      prediction?.stage === 'right' && <b>{wordsOf(telling).right}</b>,
      comparison,
      movesOn && moveOf(table, current, progress, telling),
      endingOf(current, telling),
    ];
  },
  reasons: ({ s, t }, { figure }, telling) => figure && slideReasons(figure, [s, t], telling),
});
