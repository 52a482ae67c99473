// Stepping that holds still. A stage is a play bar and what it steps through. The bar sticks to the
// bottom of the window. After a step, the page moves behind it until the parts that are marked
// `data-watched` are in view.

import { useLayoutEffect, useRef } from 'preact/hooks';
import { ancestorsOf } from '../platform/surroundings.ts';

interface Span {
  top: number;
  bottom: number;
}

const heightOf = ({ top, bottom }: Span) => bottom - top;

const spanning = (spans: Span[]): Span => ({
  top: Math.min(...spans.map(({ top }) => top)),
  bottom: Math.max(...spans.map(({ bottom }) => bottom)),
});

const marginOf = (element: Element, side: 'Top' | 'Bottom') =>
  Number.parseFloat(getComputedStyle(element)[`scrollMargin${side}`]) || 0;

const boxOf = (element: Element): Span => element.getBoundingClientRect();

function withMargins(element: Element): Span {
  const { top, bottom } = boxOf(element);
  return { top: top - marginOf(element, 'Top'), bottom: bottom + marginOf(element, 'Bottom') };
}

/** The box that the bar sticks in, if that is not the window. */
const scrollerOf = (stage: Element) =>
  ancestorsOf(stage).find(
    (it) => !it.matches('html, body') && /auto|scroll|hidden/.test(getComputedStyle(it).overflowY),
  );

const watchedIn = (box: Element) => Array.from(box.querySelectorAll('[data-watched]'));

/** The watched parts of the first `section` that is in view as much as any. */
function mostSeenOf(stage: Element, view: Span): Element[] | undefined {
  const seen = (parts: Element[]) => {
    const span = spanning(parts.map(boxOf));
    return (Math.min(span.bottom, view.bottom) - Math.max(span.top, view.top)) / heightOf(span);
  };
  const sections = Array.from(stage.querySelectorAll('section'), watchedIn);
  return sections.filter(({ length }) => length > 0).sort((a, b) => seen(b) - seen(a))[0];
}

/** How far to scroll so that `parts` are in `view`. Their scroll margins get what room is left. */
function scrollFor(parts: Element[], view: Span): number {
  const needed = spanning(parts.map(boxOf));
  if (needed.top >= view.top && needed.bottom <= view.bottom) return 0;
  const wished = spanning(parts.map(withMargins));
  const nearest = Math.min(Math.max(wished.bottom - view.bottom, 0), wished.top - view.top);
  return Math.min(Math.max(nearest, needed.bottom - view.bottom), needed.top - view.top);
}

/** Keeps the bar at `barTop`, unless that is out of sight or leaves the step no room. */
function settle(stage: HTMLElement, bar: HTMLElement, barTop: number): void {
  const scroller = scrollerOf(stage);
  const isFixedInSize = scroller && getComputedStyle(scroller).overflowY === 'hidden';
  if (isFixedInSize || getComputedStyle(bar).position !== 'sticky') return;
  const frame = scroller ? boxOf(scroller) : { top: 0, bottom: innerHeight };
  const top = frame.top + marginOf(stage, 'Top');
  const barHeight = heightOf(boxOf(bar));
  const lowest = frame.bottom - barHeight;
  const all = watchedIn(stage);
  if (all.length === 0) return;
  const highest = Math.min(top + heightOf(spanning(all.map(boxOf))), lowest);
  const place = barTop > frame.top && barTop < frame.bottom ? Math.max(barTop, highest) : lowest;
  const view = { top, bottom: place };
  // If they do not all fit, one section is followed, and as many as fit are seen below it.
  const followed = (highest === lowest && mostSeenOf(stage, view)) || all;
  const by =
    followed.length < all.length
      ? spanning(followed.map(withMargins)).top - top
      : scrollFor(all, view);

  // The first keeps the bar from rising, and the second from sinking.
  stage.style.minHeight = `${place + barHeight - boxOf(stage).top + by}px`;
  bar.style.bottom = `${lowest - place}px`;
  (scroller ?? globalThis).scrollBy({ top: by, behavior: 'instant' });
  // A bar sticks inside the padding of its box, and above a scroll bar.
  const short = place - boxOf(bar).top;
  if (short > 0.5) bar.style.bottom = `${lowest - place - short}px`;
}

export interface Stage {
  /** For the element of class `stage`, whose first child is the bar. */
  ref: { current: HTMLDivElement | null };
  /** Call it just before the step changes. Playback does not fetch back a reader who scrolled away. */
  follow(byHand?: boolean): void;
}

/** `subject` changes with what is stepped through. While `isBehind`, the step is yet to be drawn. */
export function useStage(subject: unknown, isBehind = false): Stage {
  const ref = useRef<HTMLDivElement>(null);
  /** The tops of the bar before a step that is to be followed, and of the stage after the last. */
  const tops = useRef<{ bar?: number; stage?: number }>({});
  const barOf = (stage: HTMLElement) => stage.firstElementChild as HTMLElement;

  useLayoutEffect(() => {
    const stage = ref.current;
    if (!stage) return;
    function release(): void {
      tops.current.stage = undefined;
      stage?.style.removeProperty('min-height');
      if (stage) barOf(stage).style.removeProperty('bottom');
    }
    function onScroll(): void {
      const held = tops.current.stage;
      if (stage && held !== undefined && Math.abs(boxOf(stage).top - held) > 2) release();
    }
    const stop = new AbortController();
    // A scroll inside a shadow root does not reach the document.
    for (const root of [stage.getRootNode(), document]) {
      root.addEventListener('scroll', onScroll, { capture: true, signal: stop.signal });
    }
    addEventListener('resize', release, { signal: stop.signal });
    return () => {
      stop.abort();
      release();
    };
  }, [subject]);

  useLayoutEffect(() => {
    const [stage, { bar }] = [ref.current, tops.current];
    if (!stage || bar === undefined) return;
    settle(stage, barOf(stage), bar);
    tops.current = { bar: isBehind ? bar : undefined, stage: boxOf(stage).top };
  });

  return {
    ref,
    follow(byHand = true) {
      const isHeld = tops.current.stage !== undefined;
      if (ref.current && (byHand || isHeld)) tops.current.bar = boxOf(barOf(ref.current)).top;
    },
  };
}
