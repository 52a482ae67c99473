import type { ComponentChildren } from 'preact';
import type { Step } from '#api/match/types.ts';
import { algorithmList } from '../../../parts/algorithms/list.ts';
import type { Lane } from '../model/lanes.ts';
import type { Frame } from '../model/model.ts';
import { useWords } from '../words/words.ts';

const summedUpTo = 12;

export function PointerMoves({ i, j, nextI, nextJ }: Pick<Step, 'i' | 'j' | 'nextI' | 'nextJ'>) {
  return (
    <p class="moves" translate={false}>
      <span>{`i: ${i} → ${nextI}`}</span> <span>{`j: ${j} → ${nextJ}`}</span>
    </p>
  );
}

/** What one algorithm does at the clock, in words. */
export function Narration({ lane, frame: { facts, steps } }: { lane: Lane; frame: Frame }) {
  const words = useWords().narration;
  const { algorithm, current, rows, length } = lane;
  if (length === 0) return <p>{words.nothingToCompare}</p>;
  if (steps.step === 0) return <p>{words.start(facts.pos, facts.base)}</p>;
  if (!current) {
    const whole = rows.length === lane.passCount && rows.length > 1 && rows.length <= summedUpTo;
    const terms = whole ? `${rows.map((row) => row.made).join(' + ')} = ` : '';
    return <p>{words.finished(lane.passCount, terms, length)}</p>;
  }

  const ranOut = lane.made === length && (facts.all || current.found === null);
  const { table, listing } = algorithmList[algorithm];
  /** How each loop goes on from the end of a pass. */
  const moves: Record<typeof listing.name, (step: Step) => ComponentChildren> = {
    bf: (step) => words.bfSlides(step.nextI < step.i, !ranOut),
    kmp({ fallback, j, nextJ, slide }) {
      if (fallback === null) return words.kmpGoesOn(nextJ - facts.base, nextJ);
      const entry = `${table}[${j}] = ${fallback}`;
      return fallback < facts.base
        ? words.kmpRestarts(entry, slide)
        : words.kmpFallsBack(entry, slide);
    },
  };
  function move(step: Step) {
    if (step.found === null && step.equal) return words.advance;
    if (step.found !== null && (ranOut || !facts.all)) return null;
    return moves[listing.name](step);
  }

  return (
    <>
      <p>
        {words.compared(current)}
        {current.found !== null && words.found(current.found)}
        {move(current)}
        {ranOut && (facts.stopEarly ? words.tooShort : words.textEnded)}
      </p>
      <PointerMoves {...current} />
    </>
  );
}
