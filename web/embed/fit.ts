// Content that is too high for its box is drawn smaller. Where that would not be readable, it scrolls.

const leastScale = 0.55;
/** In px, once scaled. So a phone's text is never shrunk. */
const leastWidth = 400;
/** A scroll bar changes the layout, which must not take the scroll bar away again. */
const slack = 0.05;

const paper = () => matchMedia('print');

/** Without any transform, and not rounded. */
export const heightOf = (element: Element) =>
  Number.parseFloat(getComputedStyle(element).height) || 0;

/** `content` is the app's root. embed.css acts on what this writes on `box`. */
export function fit(box: HTMLElement, content: HTMLElement): void {
  const [room, height] = [box.clientHeight, heightOf(content)];
  const scale = room / height;
  const least = Math.max(leastScale, leastWidth / box.offsetWidth);
  const mayScroll = content.dataset.fills !== 'true' && !paper().matches;
  if (height <= room + 1 || content.dataset.embed !== 'true') delete box.dataset.fit;
  else if (mayScroll && scale < least + (box.dataset.fit === 'scrolled' ? slack : 0)) {
    box.dataset.fit = 'scrolled';
  } else {
    box.dataset.fit = 'scaled';
    box.style.setProperty('--fit-scale', String(scale));
    box.style.setProperty('--fit-height', `${room}px`);
  }
}

/** Paper has a layout of its own, and no observer reports it. */
export function watchPaper(changed: () => void, signal?: AbortSignal): void {
  paper().addEventListener('change', changed, { signal });
}
