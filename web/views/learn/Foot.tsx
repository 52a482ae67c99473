import { useWords } from './words.tsx';

export interface Onward {
  kind: 'onward' | 'skip' | 'again' | 'toPractice';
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
  const skips = onward?.kind === 'skip';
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
          class={skips ? 'lesson-next quiet' : 'lesson-next primary'}
          data-testid="lesson-next"
          // The second half of a double tap on Continue must not skip what that led to.
          onClick={({ detail }) => (detail < 2 || !skips) && onward.go()}
        >
          {words[onward.kind]}
        </button>
      )}
    </div>
  );
}
