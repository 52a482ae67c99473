import type { ComponentChildren, RefObject } from 'preact';
import { useCommonWords } from '../../../platform/i18n/common.ts';
import { IconButton } from '../../../ui/Icon.tsx';

interface Props {
  box: RefObject<HTMLDivElement | null>;
  onClose(): void;
  children: ComponentChildren;
}

/** Holds the working of the value that is selected in its card, if there is one. */
export function WorkingBox({ box, onClose, children }: Props) {
  const words = useCommonWords();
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
        </div>
      )}
    </div>
  );
}
