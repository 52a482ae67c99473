// Going into the presentation and out of it. Each way replaces the control that was pressed.

import type { RefObject } from 'preact';
import { useContext, useLayoutEffect } from 'preact/hooks';
import { OwnsDocumentContext } from '../../platform/host.ts';
import type { Update } from '../../platform/state/params.ts';
import { bringIntoView } from '../../ui/focus.ts';
import { atStep, type MatchState } from './state.ts';

/** Returns the function that starts or stops presenting. */
export function usePresenting(
  root: RefObject<HTMLElement | null>,
  state: MatchState,
  update: Update,
) {
  const { present, step, at } = state;
  function toggle(): void {
    // A presentation does not begin at the finished result.
    const start = !present && step === undefined && at === undefined && atStep(0);
    update({ present: !present, ...start }, 'new-entry');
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
