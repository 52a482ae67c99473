import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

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

  useLayoutEffect(() => {
    const element = box.current;
    if (!element?.firstElementChild) return;
    const observer = new ResizeObserver(() =>
      setOverflows(element.scrollWidth > element.clientWidth),
    );
    observer.observe(element);
    observer.observe(element.firstElementChild);
    return () => observer.disconnect();
  }, []);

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
      class="scroller"
      {...(overflows && { role: 'group', 'aria-label': label, tabIndex: 0 })}
    >
      {children}
    </div>
  );
}
