import type { RefObject } from 'preact';

/** The ref of a control that appears in place of the one that was just used. */
export const takeFocus = (control: HTMLElement | null) => control?.focus();

/** Gives the focus to a part of `root` that is about to be drawn, and shows it. */
export function focusSoon(
  root: RefObject<HTMLElement | null>,
  selector: string,
  block?: ScrollLogicalPosition,
): void {
  bringIntoView(() => {
    const part = root.current?.querySelector<HTMLElement>(selector);
    part?.focus({ preventScroll: true });
    return part;
  }, block);
}

/** For a part that the reader has just asked for, and that is about to be drawn. */
export function bringIntoView(
  find: () => Element | null | undefined,
  block: ScrollLogicalPosition = 'nearest',
): void {
  requestAnimationFrame(() => find()?.scrollIntoView({ block }));
}
