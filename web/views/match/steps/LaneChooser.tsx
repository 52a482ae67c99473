import type { AddedAlgorithm } from '#api/match/algorithms.ts';
import type { Algorithm } from '#api/names.ts';
import { homeOf } from '../../../algorithms/index.ts';
import { comparedIn } from '../../../algorithms/notation.ts';
import { figure } from '../../../platform/i18n/format.ts';
import type { Frame } from '../model/frame.ts';
import { useWords } from '../words/words.ts';
import { AddAlgorithm } from './AddAlgorithm.tsx';

interface Props {
  frame: Frame;
  onChoose(lanes: readonly Algorithm[]): void;
  onToggle(algorithm: AddedAlgorithm): void;
}

export function LaneChooser({ frame: { steps, counts, added, facts }, onChoose, onToggle }: Props) {
  const { steps: words, algorithm: wordsOf } = useWords();
  const [first, second] = steps.chosen;
  const offered = [
    ...comparedIn(facts).map((algorithm) => ({ algorithm, spent: counts[algorithm].comparisons })),
    ...added.map(({ algorithm, counts }) => ({ algorithm, spent: counts?.spent })),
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
          {homeOf(algorithm, facts).appearance.tab}{' '}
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
      <AddAlgorithm added={added.map((it) => it.algorithm)} onToggle={onToggle} />
    </fieldset>
  );
}
