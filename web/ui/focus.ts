/** The ref of a control that appears in place of the one that was just used. */
export const takeFocus = (control: HTMLElement | null) => control?.focus();

/** For a part that the reader has just asked for, and that is about to be drawn. */
export function bringIntoView(
  find: () => Element | null | undefined,
  block: ScrollLogicalPosition = 'nearest',
): void {
  requestAnimationFrame(() => find()?.scrollIntoView({ block }));
}
