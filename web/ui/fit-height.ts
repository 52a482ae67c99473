/** What `field-sizing: content` does, where the browser lacks it. A `long` box keeps its own size. */
export function fitHeight(box: HTMLTextAreaElement): void {
  if (CSS.supports('field-sizing', 'content')) return;
  box.style.height = '';
  if (box.classList.contains('long') || box.scrollHeight <= box.clientHeight) return;
  const borders = box.offsetHeight - box.clientHeight;
  box.style.height = `${box.scrollHeight + borders}px`;
}
