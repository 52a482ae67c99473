// A control keeps the focus after it has done its work, and with it Space and the arrows. Someone who
// clicked "Random" and then presses Space means "play"; someone who tabbed to it means "press".
const controls = 'button, summary, select, [type=radio], [type=checkbox]';

let used: Element | null = null;

const note = (event: Event) => {
  used = (event.target as Element).closest(controls);
};

/** For the app's root. */
export const watchingUse = {
  onClickCapture: (event: MouseEvent) => event.detail > 0 && note(event),
  onKeyDownCapture(event: KeyboardEvent) {
    if (event.key === 'Enter') note(event);
    else if (event.key === 'Tab') used = null;
  },
  onChangeCapture: (event: Event) => event.target instanceof HTMLSelectElement && note(event),
};

export const wasJustUsed = (target: Element) => target === used;
