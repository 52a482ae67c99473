// A link to a heading is aimed before the embeds above it may have their heights.
import { decode } from '../platform/state/address.ts';

/** What the address points at. A router keeps it at the end of its own path, as in `#/page?id=x`. */
export function jumpTarget(): Element | null {
  const fragment = decode(location.hash.slice(1));
  const named = (id?: string) =>
    id ? (document.getElementById(id) ?? document.getElementsByName(id)[0]) : undefined;
  return named(fragment) ?? named(fragment.split(/[#=]/).at(-1)) ?? null;
}

/** A reload or Back returns to an offset, and not to the heading. */
export function isReturnVisit(): boolean {
  const [visit] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return visit?.type === 'reload' || visit?.type === 'back_forward';
}

/** In ms. Dragging a scroll bar sends no event, so a jump cannot be held for ever. */
const longestJump = 3000;
let heldUntil = 0;

const hold = () => {
  heldUntil = performance.now() + longestJump;
};

/** Calls `starting` before each jump within the page is aimed. */
export function watchJumps(starting: () => void): void {
  const first = { capture: true, passive: true };
  const onClick = (event: Event) => {
    if (!event.composedPath().some((it) => it instanceof HTMLAnchorElement && it.hash)) return;
    starting();
    hold();
  };
  addEventListener('click', onClick, first);
  addEventListener('popstate', starting, first);
  for (const type of ['wheel', 'keydown', 'pointerdown']) {
    addEventListener(type, () => (heldUntil = 0), first);
  }
  if (!isReturnVisit()) hold();
}

/** Aims a jump again, unless the reader has moved on. For an embed whose height came late. */
export function reaim(grown: Element): void {
  const target = performance.now() < heldUntil && jumpTarget();
  if (!target || !isBefore(grown, target)) return;
  target.scrollIntoView();
  hold();
}

export const isBefore = (element: Element, target: Element) =>
  element.compareDocumentPosition(target) === Node.DOCUMENT_POSITION_FOLLOWING;
