// What one algorithm does at the clock, in words.
import type { ComponentChildren } from 'preact';
import { isFurther } from '#api/match/algorithms.ts';
import type { Step } from '#api/match/types.ts';
import { Quoted } from '../../../ui/Character.tsx';
import { type Figure, rankOf } from '../model/figure.ts';
import type { Lane } from '../model/lanes.ts';
import type { Frame } from '../model/model.ts';
import { isOpen } from '../model/prediction.ts';
import { at, entryFormula, stretchOf } from '../words/shared.tsx';
import type { Words } from '../words/words.ts';
import { furtherSentence } from './further-sentence.tsx';

const summedUpTo = 12;

/** `s` and `t` are the characters that were just compared. */
export function reasonsOf(figure: Figure, [s, t]: [string, string], words: Words['why']) {
  const { why, table, matched, start, base, over } = figure;
  if (!why || matched === 0) return null;
  if (!table) return why.reread > 0 && words.rereads(stretchOf('S', start + 1, start + why.reread));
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

function moveOf({ table, figure }: Lane, step: Step, base: number, isLast: boolean, words: Words) {
  const { fallback, i, j, nextI, nextJ, slide } = step;
  const { narration } = words;
  if (!table) return narration.bfSlides(nextI < i, !isLast);
  if (fallback === null) return narration.kmpGoesOn(nextJ - base, nextJ);
  const entry = entryFormula(table, j, fallback, base);
  // Spelled out, or the entry is easily taken for the distance.
  const distance = figure ? `${j} − ${fallback} = ${slide}` : String(slide);
  if (fallback >= base) return narration.kmpFallsBack(entry, distance);
  return table === 'lps' ? narration.lpsRestarts : narration.kmpRestarts(entry, slide);
}

function guessOf({ prediction, figure }: Lane, words: Words['why']) {
  const guessed = figure?.guessed;
  if (prediction?.guess === undefined || !guessed) return <b>{words.ask}</b>;
  const isTooFar = guessed.fit !== 'clash' && guessed.by > prediction.by;
  const fault = isTooFar || guessed.fit === 'open' ? 'tooFar' : guessed.fit;
  return [<b>{words.wrong(prediction.guess, guessed.by)}</b>, words.wrongBy[fault](guessed)];
}

/** It gives the reasons for a slide where the lane has a figure to show them in, unless `brief`. */
export function sentenceOf(
  lane: Lane,
  { facts, steps }: Frame,
  allWords: Words,
  brief = false,
): ComponentChildren {
  const words = allWords.narration;
  const { algorithm, current, rows, length, prediction } = lane;
  const { further } = allWords;
  if (length === 0) return words.nothingToCompare;
  if (steps.step === 0) {
    if (algorithm === 'automaton') return further.startState;
    const first = rankOf(algorithm, facts.m, 0);
    return algorithm === 'rabin-karp'
      ? further.startHash
      : words.start(facts.pos + first, facts.base + first);
  }
  if (!current) {
    if (algorithm === 'automaton') return further.finishedReading(length);
    if (algorithm === 'rabin-karp') return further.finishedHashing(lane.passCount, lane.total);
    const whole = rows.length === lane.passCount && rows.length > 1 && rows.length <= summedUpTo;
    const terms = whole ? `${rows.map((row) => row.made).join(' + ')} = ` : '';
    return words.finished(lane.passCount, terms, length);
  }
  const figure = brief ? undefined : lane.figure;
  if (isFurther(algorithm)) return furtherSentence(lane, current, facts, allWords, Boolean(figure));

  const { equal, found, s, t } = current;
  const outcome = [words.compared(current), found !== null && words.found(found)];
  if (isOpen(prediction)) return [outcome, guessOf(lane, allWords.why)];
  const ranOut = lane.made === length && (facts.all || found === null);
  const movesOn = found === null ? !equal : figure?.why !== undefined || (facts.all && !ranOut);
  return [
    prediction?.stage === 'right' && <b>{allWords.why.right}</b>,
    outcome,
    equal && found === null && words.advance,
    figure && reasonsOf(figure, [s, t], allWords.why),
    movesOn && moveOf(lane, current, facts.base, ranOut, allWords),
    ranOut && (facts.stopEarly ? words.tooShort : words.textEnded),
  ];
}
