import type { ComponentChildren, RefObject } from 'preact';
import { useCommonWords } from '../../../platform/i18n/common.ts';
import { IconButton } from '../../../ui/Icon.tsx';
import { useWords } from '../words/words.ts';

interface Props {
  box: RefObject<HTMLDivElement | null>;
  onClose(): void;
  /** Given unless it is being presented. */
  onPresent: (() => void) | false;
  children: ComponentChildren;
}

/** Holds the working of the value that is selected in its card, if there is one. */
export function WorkingBox({ box, onClose, onPresent, children }: Props) {
  const words = useCommonWords();
  const { present } = useWords();
  function close(): void {
    box.current?.parentElement?.querySelector<HTMLElement>('[aria-pressed=true]')?.focus();
    onClose();
  }
  return (
    <div ref={box} aria-live="polite">
      {children && (
        <div class="aside derivation" data-testid="derivation">
          <IconButton icon="close" label={words.close} onClick={close} />
          {children}
          {onPresent && (
            <button
              type="button"
              class="quiet present"
              aria-label={present.working}
              onClick={onPresent}
            >
              {present.start}
            </button>
          )}
        </div>
      )}
    </div>
  );
}
