import type { ComponentChildren } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';

interface Props {
  /** A redraw in which this has changed waits until the rest is painted. Other redraws do not. */
  waitsOn: unknown;
  children: ComponentChildren;
}

/** Keeps heavy children from holding up what is drawn before them. */
export function AfterPaint({ waitsOn, children }: Props) {
  const [painted, setPainted] = useState(waitsOn);
  useEffect(() => setPainted(waitsOn), [waitsOn]);
  const shown = useRef(children);
  if (painted === waitsOn) shown.current = children;
  return shown.current;
}
