import { isOpen } from '../../../algorithms/algorithm.ts';
import { homes } from '../../../algorithms/index.ts';
import { Moves } from '../../../parts/figure/Moves.tsx';
import type { Frame, Lane } from '../model/frame.ts';
import { laneSentence } from '../words/sentence.ts';
import { useWords } from '../words/words.ts';

interface Props {
  lane: Lane;
  frame: Frame;
  /** Given where the lane is one of several: opens it alone. */
  onExplain?: (() => void) | undefined;
}

export function Narration({ lane, frame, onExplain }: Props) {
  const words = useWords();
  const { current } = lane;
  const sentence = laneSentence(lane, frame.facts, words.lang, frame.steps.chosen.length > 1);
  const moves = current && homes[lane.algorithm].narration.moves(current);
  return (
    <>
      {onExplain && current && current.slide > 0 ? (
        <button type="button" class="sentence" onClick={onExplain}>
          {sentence}
          <span class="sentence-link screen-only">{words.steps.explain}</span>
        </button>
      ) : (
        <p>{sentence}</p>
      )}
      {moves && !isOpen(lane.prediction) && <Moves moves={moves} />}
    </>
  );
}
