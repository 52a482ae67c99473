import { useWords } from './words.tsx';

export interface Onward {
  label: string;
  skips?: true;
  go(): void;
}

interface Props {
  onBack: (() => void) | undefined;
  /** Given while there is something to tell. */
  onTell: (() => void) | undefined;
  onward: Onward | undefined;
}

export function Foot({ onBack, onTell, onward }: Props) {
  const words = useWords();
  return (
    <div class="lesson-foot screen-only">
      <button type="button" aria-disabled={!onBack} onClick={onBack}>
        {words.back}
      </button>
      {onTell && (
        <button type="button" class="quiet" onClick={onTell}>
          {words.tell}
        </button>
      )}
      {onward && (
        <button
          type="button"
          class={onward.skips ? 'lesson-next quiet' : 'lesson-next primary'}
          data-testid="lesson-next"
          onClick={onward.go}
        >
          {onward.label}
        </button>
      )}
    </div>
  );
}
