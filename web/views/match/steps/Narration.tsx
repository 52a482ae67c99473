import type { Step } from '#api/match/types.ts';
import type { Lane } from '../model/lanes.ts';
import type { Lookup } from '../model/lookup.ts';
import type { Frame } from '../model/model.ts';
import { isOpen } from '../model/prediction.ts';
import { sentenceOf } from '../why/sentence.tsx';
import { useWords } from '../words/words.ts';

type Pointers = Pick<Step, 'i' | 'j' | 'nextI' | 'nextJ'> & { transition?: Lookup['transition'] };

/** The automaton has a state in place of j. */
export function PointerMoves({ i, j, nextI, nextJ, transition }: Pointers) {
  const { unmoved } = useWords().narration;
  const move = (name: string, from: number, to: number) => (
    <span>{from === to ? `${name} = ${from}${unmoved}` : `${name}: ${from} → ${to}`}</span>
  );
  return (
    <p class="moves" translate={false}>
      {move('i', i, nextI)}{' '}
      {transition ? move('q', transition.from, transition.to) : move('j', j, nextJ)}
    </p>
  );
}

interface Props {
  lane: Lane;
  frame: Frame;
  /** Given where the lane is one of several: opens it alone. */
  onExplain?: (() => void) | undefined;
}

export function Narration({ lane, frame, onExplain }: Props) {
  const words = useWords();
  const { current } = lane;
  const sentence = sentenceOf(lane, frame, words, frame.steps.chosen.length > 1);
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
      {current && !isOpen(lane.prediction) && !lane.lookup?.roll && (
        <PointerMoves {...current} transition={lane.lookup?.transition} />
      )}
    </>
  );
}
