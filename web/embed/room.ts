// How much height the host has for an embed. Notes grow or scroll, and set no limit. A slide has a
// height of its own, and cuts off the rest.
import { ancestorsOf, watchAncestors } from '../platform/surroundings.ts';

/** In px. Less is a box that is folded shut, or that was already too full. */
const leastRoom = 120;
const trialHeight = 20_000;

/** From the top of the page as it is laid out, which a deck's transforms do not change. */
const topOf = (element: Element | null): number =>
  element instanceof HTMLElement ? element.offsetTop + topOf(element.offsetParent) : 0;

/** The ancestors up to the last that cuts off its content, and below any that scrolls it. */
export function clippedAncestors(embed: Element): HTMLElement[] {
  const boxes: HTMLElement[] = [];
  let clipped = 0;
  for (const ancestor of ancestorsOf(embed)) {
    if (ancestor === document.body || !(ancestor instanceof HTMLElement)) break;
    const { overflowY, display } = getComputedStyle(ancestor);
    if (overflowY === 'auto' || overflowY === 'scroll') break;
    if (display !== 'inline' && display !== 'contents') boxes.push(ancestor);
    if (overflowY !== 'visible') clipped = boxes.length;
  }
  return boxes.slice(0, clipped);
}

/** `translate(-50%, -50%)` centres a box, whose offset then says nothing. */
function scaleIfCentred(box: HTMLElement): number | undefined {
  const { d: scale, f: shift } = new DOMMatrix(getComputedStyle(box).transform);
  const isCentred = [1, scale].some((by) => Math.abs(shift + (by * box.offsetHeight) / 2) < 1);
  return isCentred ? scale : undefined;
}

/** How far the content of `box` passes its top and its bottom. */
function overflowOf(box: HTMLElement, embed: HTMLElement): number {
  const path: Element[] = [embed, ...ancestorsOf(embed)];
  const holder = path[path.indexOf(box) - 1] as HTMLElement;
  const scale = scaleIfCentred(holder);
  if (scale) return holder.offsetHeight - box.clientHeight / scale;
  const isInFlow = (child: Element) =>
    child.getClientRects().length > 0 && !/absolute|fixed/.test(getComputedStyle(child).position);
  const parts = [embed, ...Array.from(box.children)].filter(
    (part): part is HTMLElement =>
      part instanceof HTMLElement && (path.includes(part) || isInFlow(part)),
  );
  const { paddingTop, paddingBottom } = getComputedStyle(box);
  const inside = topOf(box) + box.clientTop;
  const top = Math.min(...parts.map(topOf));
  const bottom = Math.max(...parts.map((part) => topOf(part) + part.offsetHeight));
  const above = inside + Number.parseFloat(paddingTop) - top;
  return (
    Math.max(above, 0) + bottom - (inside + box.clientHeight - Number.parseFloat(paddingBottom))
  );
}

/**
 * Makes `sized`, which is `embed` or fills it, far too high, and sees which box does not give way.
 * With `fills`, that may also be a parent that cuts nothing off.
 */
export function roomFor(
  embed: HTMLElement,
  sized: HTMLElement,
  fills: boolean,
): number | undefined {
  const boxes = clippedAncestors(embed);
  const parent = embed.parentElement;
  if (fills && boxes.length === 0 && parent && parent !== document.body) boxes.push(parent);
  if (boxes.length === 0 || embed.offsetWidth === 0) return undefined;

  const { minHeight } = sized.style;
  sized.style.minHeight = `${trialHeight}px`;
  const bound = [embed, ...boxes].find((box) => box.offsetHeight < trialHeight);
  const room = bound && bound !== embed ? trialHeight - overflowOf(bound, embed) : 0;
  sized.style.minHeight = minHeight;
  return room >= leastRoom ? Math.floor(room) : undefined;
}

/** Calls `changed` when the room may have changed. */
export function watchRoom(embed: Element, changed: () => void, signal: AbortSignal): void {
  watchAncestors(embed, changed, signal);
  // What follows the embed in the page, a heading's font and a picture take their shares late.
  document.addEventListener('readystatechange', changed, { signal });
  document.fonts.addEventListener('loadingdone', changed, { signal });
  document.addEventListener('load', changed, { capture: true, signal });
  addEventListener('resize', changed, { signal });
}
