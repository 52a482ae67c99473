import { type FurtherAlgorithm, furtherAlgorithms } from '#api/match/algorithms.ts';
import { DialogButton } from '../../../ui/Dialog.tsx';
import { useWords } from '../words/words.ts';

interface Props {
  added: readonly FurtherAlgorithm[];
  onToggle(algorithm: FurtherAlgorithm): void;
}

export function AddAlgorithm({ added, onToggle }: Props) {
  const { further: words, algorithm: wordsOf } = useWords();
  return (
    <DialogButton label="+" title={words.add} named>
      {(dialog) => (
        <div class="algorithm-menu">
          {furtherAlgorithms.map((algorithm) => (
            <button
              key={algorithm}
              type="button"
              class={algorithm}
              onClick={() => {
                dialog.close();
                onToggle(algorithm);
              }}
            >
              <b>{wordsOf(algorithm).name}</b>
              {added.includes(algorithm) && <b class="removal">{words.remove}</b>}
              <span class="hint">{words.ideas[algorithm]}</span>
            </button>
          ))}
        </div>
      )}
    </DialogButton>
  );
}
