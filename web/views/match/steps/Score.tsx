import { useMemo } from 'preact/hooks';
import { isOpen } from '../../../algorithms/algorithm.ts';
import { kmpWords } from '../../../algorithms/kmp/step-words.tsx';
import { useNotated } from '../../../algorithms/notation.ts';
import type { Lane } from '../model/frame.ts';

interface Props {
  lane: Lane;
  hasQuestions: boolean;
  onAgain(): void;
}

/** Notes the first answer to each prediction, and adds them up at the end. A new key starts afresh. */
export function Score({ lane: { prediction, made, length }, hasQuestions, onAgain }: Props) {
  const words = useNotated(kmpWords);
  const firstAnswers = useMemo(() => new Map<number, string>(), []);
  if (prediction && (firstAnswers.get(made) ?? 'asked') === 'asked') {
    firstAnswers.set(made, prediction.stage);
  }
  if (!hasQuestions) return <p class="score">{words.noQuestion}</p>;
  if (made < length || isOpen(prediction) || firstAnswers.size === 0) return null;
  const right = [...firstAnswers.values()].filter((stage) => stage === 'right').length;
  return (
    <p class="options score" data-testid="score">
      <b role="status">{words.score(right, firstAnswers.size)}</b>
      <button
        type="button"
        onClick={() => {
          firstAnswers.clear();
          onAgain();
        }}
      >
        {words.again}
      </button>
    </p>
  );
}
