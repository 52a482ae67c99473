// Going into the presentation and out of it. Each way replaces the control that was pressed.

import type { RefObject } from 'preact';
import { useContext, useLayoutEffect } from 'preact/hooks';
import { OwnsDocumentContext } from '../platform/host.ts';
import { bringIntoView } from './focus.ts';

/** Returns the function that starts or stops presenting. `change` is to turn `present` over. */
export function usePresenting(
  root: RefObject<HTMLElement | null>,
  present: boolean,
  change: () => void,
) {
  function toggle(): void {
    change();
    bringIntoView(() => {
      const taker = root.current?.querySelector<HTMLElement>(
        present ? '.present' : '[tabindex="-1"]:not(button)',
      );
      taker?.focus({ preventScroll: true });
      return present ? taker : root.current?.closest('.chuan');
    });
  }

  // An element leaves Escape to its host, and to its own dialog.
  const hearsEscape = useContext(OwnsDocumentContext) && present;
  useLayoutEffect(() => {
    if (!hearsEscape) return;
    const onKey = (event: KeyboardEvent) =>
      event.key === 'Escape' && !event.defaultPrevented && !event.isComposing && toggle();
    document.addEventListener('keydown', onKey);
    return () => document.removeEventListener('keydown', onKey);
  });
  return toggle;
}
