import type { ComponentChildren } from 'preact';
import type { Point } from './Arrow.tsx';

interface Props {
  label: string;
  size: Point;
  /** `group` if parts of it can be picked. */
  role: 'img' | 'group';
  children: ComponentChildren;
}

/** Shrinks a little to fit its box, and past that leaves it to a Scroller. */
export function Figure({ label, size: [width, height], role, children }: Props) {
  return (
    <svg
      class="figure"
      viewBox={`0 0 ${width} ${height}`}
      style={{ '--width': `${width}px` }}
      role={role}
      aria-label={label}
    >
      {children}
    </svg>
  );
}
