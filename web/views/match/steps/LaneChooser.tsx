import { type Algorithm, algorithms } from '#api/names.ts';
import { entryOf } from '../../../parts/algorithms/list.ts';
import { figure } from '../../../platform/i18n/format.ts';
import type { Frame } from '../model/model.ts';
import { useWords } from '../words/words.ts';

interface Props {
  frame: Frame;
  onChoose(lanes: readonly Algorithm[]): void;
}

export function LaneChooser({ frame: { steps, counts, facts }, onChoose }: Props) {
  const { steps: words, algorithm: wordsOf } = useWords();
  const [first, second] = steps.lanes;
  return (
    <fieldset class="options" aria-label={words.lanes}>
      {algorithms.map((algorithm) => (
        <button
          key={algorithm}
          type="button"
          title={words.alone(wordsOf(algorithm).name)}
          aria-pressed={!second && first?.algorithm === algorithm}
          onClick={() => onChoose([algorithm])}
        >
          {entryOf(algorithm, facts.convention).tab} <b>{figure(counts[algorithm].comparisons)}</b>
        </button>
      ))}
      <button type="button" aria-pressed={Boolean(second)} onClick={() => onChoose(algorithms)}>
        {words.sideBySide}
      </button>
    </fieldset>
  );
}
