import type { RefObject } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';

/** It calls back in the next frame: a size that changes in an observer's own turn is reported as an error. */
export const observerOfSizes = (changed: () => void) =>
  new ResizeObserver(() => requestAnimationFrame(changed));

/** What is hidden has no width, and may still be printed. */
const hiddenWidth = 60;

/**
 * An element's width in its own em, so that layout follows the reader's font size. It is undefined in
 * the first render, which is never painted.
 */
export function useWidth(element: RefObject<HTMLElement | null>): number | undefined {
  const [width, setWidth] = useState<number | undefined>(undefined);
  useLayoutEffect(() => {
    const target = element.current;
    if (!target) return;
    const measure = () => {
      const measured = target.clientWidth / Number.parseFloat(getComputedStyle(target).fontSize);
      setWidth((last) => measured || last || hiddenWidth);
    };
    measure();
    const observer = observerOfSizes(measure);
    observer.observe(target);
    return () => observer.disconnect();
  }, [element]);
  return width;
}
