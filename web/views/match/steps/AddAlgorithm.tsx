import { type AddedAlgorithm, addedAlgorithms } from '#api/match/algorithms.ts';
import { homes } from '../../../algorithms/index.ts';
import { DialogButton } from '../../../ui/Dialog.tsx';
import { useWords } from '../words/words.ts';

interface Props {
  added: readonly AddedAlgorithm[];
  onToggle(algorithm: AddedAlgorithm): void;
}

export function AddAlgorithm({ added, onToggle }: Props) {
  const { added: words, algorithm: wordsOf, lang } = useWords();
  return (
    <DialogButton label="+" title={words.add} named>
      {(dialog) => (
        <div class="algorithm-menu">
          {addedAlgorithms.map((algorithm) => (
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
              <span class="hint">{homes[algorithm].idea[lang]}</span>
            </button>
          ))}
        </div>
      )}
    </DialogButton>
  );
}
