import { comparedAlgorithms, type FurtherAlgorithm } from '#api/match/algorithms.ts';
import type { Algorithm } from '#api/names.ts';
import { entryOf } from '../../../parts/algorithms/list.ts';
import { figure } from '../../../platform/i18n/format.ts';
import type { Frame } from '../model/model.ts';
import { useWords } from '../words/words.ts';
import { AddAlgorithm } from './AddAlgorithm.tsx';

interface Props {
  frame: Frame;
  onChoose(lanes: readonly Algorithm[]): void;
  onToggle(algorithm: FurtherAlgorithm): void;
}

export function LaneChooser({
  frame: { steps, counts, further, facts },
  onChoose,
  onToggle,
}: Props) {
  const { steps: words, algorithm: wordsOf } = useWords();
  const [first, second] = steps.chosen;
  const offered = [
    ...comparedAlgorithms.map((algorithm) => ({ algorithm, spent: counts[algorithm].comparisons })),
    ...further.map(({ algorithm, counts }) => ({ algorithm, spent: counts?.spent })),
  ];
  return (
    <fieldset class="options" aria-label={words.lanes}>
      {offered.map(({ algorithm, spent }) => (
        <button
          key={algorithm}
          type="button"
          title={words.alone(wordsOf(algorithm).name)}
          aria-pressed={!second && first === algorithm}
          onClick={() => onChoose([algorithm])}
        >
          {entryOf(algorithm, facts.convention).tab}{' '}
          <b>{spent === undefined ? '—' : figure(spent)}</b>
        </button>
      ))}
      <button
        type="button"
        aria-pressed={Boolean(second)}
        onClick={() => onChoose(offered.map((it) => it.algorithm))}
      >
        {words.sideBySide}
      </button>
      <AddAlgorithm added={further.map((it) => it.algorithm)} onToggle={onToggle} />
    </fieldset>
  );
}
