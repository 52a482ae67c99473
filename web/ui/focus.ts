/** The ref of a control that appears in place of the one that was just used. */
export const takeFocus = (control: HTMLElement | null) => control?.focus();
