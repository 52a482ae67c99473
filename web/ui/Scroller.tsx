import type { ComponentChildren } from 'preact';
import { useCallback, useLayoutEffect, useRef, useState } from 'preact/hooks';

interface Props {
  label: string;
  /** When this changes, the descendant marked `data-follow` is brought into view. */
  follow?: string | number | undefined;
  /** One element. */
  children: ComponentChildren;
}

/** Lets wide content scroll sideways by itself. It takes the focus only while it overflows. */
export function Scroller({ label, follow, children }: Props) {
  const box = useRef<HTMLDivElement>(null);
  const [overflows, setOverflows] = useState(false);
  const [more, setMore] = useState(false);
  const measure = useCallback(() => {
    const { scrollLeft = 0, scrollWidth = 0, clientWidth = 0 } = box.current ?? {};
    setOverflows(scrollWidth > clientWidth);
    setMore(scrollLeft + clientWidth + 2 < scrollWidth);
  }, []);

  useLayoutEffect(() => {
    const element = box.current;
    if (!element?.firstElementChild) return;
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    observer.observe(element.firstElementChild);
    return () => observer.disconnect();
  }, [measure]);

  // Not scrollIntoView, which would scroll the page too.
  useLayoutEffect(() => {
    const element = box.current;
    const target = overflows && follow !== undefined && element?.querySelector('[data-follow]');
    if (!element || !target) return;
    const outer = element.getBoundingClientRect();
    const inner = target.getBoundingClientRect();
    const margin = outer.width / 3;
    if (inner.left < outer.left + margin || inner.right > outer.right - inner.width) {
      element.scrollLeft += inner.left - outer.left - outer.width * 0.6;
    }
  }, [follow, overflows]);

  return (
    <div
      ref={box}
      class={more ? 'scroller more' : 'scroller'}
      onScroll={measure}
      {...(overflows && { role: 'group', 'aria-label': label, tabIndex: 0 })}
    >
      {children}
    </div>
  );
}
