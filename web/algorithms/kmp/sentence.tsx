import type { TableKind } from '#api/names.ts';
import type { Figure } from '../../parts/figure/figure.ts';
import { at, stretchOf } from '../../parts/figure/notation.tsx';
import type { Lang } from '../../platform/i18n/lang.ts';
import { Quoted } from '../../ui/Character.tsx';
import { type Current, isOpen, type Narration, type Progress, type Telling } from '../algorithm.ts';
import { comparisonOf, endingOf, runsOut } from '../common/narration.ts';
import { entryFormula } from './formulas.ts';
import { kmpWords } from './step-words.tsx';

/** Why T slides as far as it does. `s` and `t` are the characters that were just compared. */
export function reasonsOf(figure: Figure, [s, t]: [string, string], lang: Lang) {
  const words = kmpWords[lang];
  const { why, matched, start, base, over } = figure;
  if (!why || matched === 0) return null;
  const { border, quoted } = why;
  const fitting = matched - border;
  const stretch = stretchOf('T', base, base + matched - 1);
  const prefix = quoted && <Quoted text={quoted.slice(0, border)} />;
  return [
    words.known(quoted ? [`${stretch} = `, <Quoted text={quoted} />] : stretch),
    fitting > 1 && words.clashes(fitting - 1),
    border > 0 ? words.border(stretch, border, prefix) : words.noBorder(stretch),
    why.by > fitting && words.repeats(fitting, <Quoted text={t} />, at(over, start + matched, s)),
  ];
}

function moveOf(table: TableKind, step: Current, { figure }: Progress, { facts, lang }: Telling) {
  const words = kmpWords[lang];
  const { fallback, j, nextJ, slide } = step;
  const { base, convention } = facts;
  if (fallback === null) return words.goesOn(nextJ - base, nextJ, convention);
  const entry = entryFormula(table, j, fallback, base);
  // Spelled out, or the entry is easily taken for the distance.
  const distance = figure ? `${j} − ${fallback} = ${slide}` : String(slide);
  if (fallback >= base) return words.fallsBack(entry, distance);
  return table === 'lps' ? words.lpsRestarts : words.restarts(entry, slide);
}

function guessOf({ prediction, figure }: Progress, lang: Lang) {
  const words = kmpWords[lang];
  const guessed = figure?.guessed;
  if (prediction?.guess === undefined || !guessed) return <b>{words.ask}</b>;
  const isTooFar = guessed.fit !== 'clash' && guessed.by > prediction.by;
  const fault = isTooFar || guessed.fit === 'open' ? 'tooFar' : guessed.fit;
  return [<b>{words.wrong(prediction.guess, guessed.by)}</b>, words.wrongBy[fault](guessed)];
}

export const sentenceWith =
  (table: TableKind): Narration<undefined>['step'] =>
  (current, progress, telling) => {
    const { facts, lang } = telling;
    const { prediction } = progress;
    const { equal, found, s, t } = current;
    const comparison = comparisonOf(current, progress, lang);
    if (isOpen(prediction)) return [comparison, guessOf(progress, lang)];
    const figure = telling.explained ? progress.figure : undefined;
    const movesOn =
      found === null ? !equal : figure?.why !== undefined || (facts.all && !runsOut(current));
    return [
      prediction?.stage === 'right' && <b>{kmpWords[lang].right}</b>,
      comparison,
      figure && reasonsOf(figure, [s, t], lang),
      movesOn && moveOf(table, current, progress, telling),
      endingOf(current, lang),
    ];
  };
