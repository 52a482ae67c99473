import type { ComponentChildren } from 'preact';
import { useContext, useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { OwnsDocumentContext } from '../platform/host.ts';

interface Props {
  /** A redraw in which this has changed waits for the next frame. Other redraws do not. */
  waitsOn: unknown;
  children: ComponentChildren;
}

/** Whether the page has yet to paint. An element or a frame never waits: its host measures it. */
function useOpening(): boolean {
  const isPage = useContext(OwnsDocumentContext) && parent === window;
  const [opening, setOpening] = useState(isPage && document.readyState !== 'complete');
  useLayoutEffect(() => {
    // Not useEffect, which stops waiting for a frame that a slow machine is late with.
    if (opening) requestAnimationFrame(() => setTimeout(() => setOpening(false)));
  }, [opening]);
  return opening;
}

/** Keeps heavy children from holding up what is drawn before them. */
export function AfterPaint({ waitsOn, children }: Props) {
  const [painted, setPainted] = useState(waitsOn);
  useEffect(() => setPainted(waitsOn), [waitsOn]);
  const shown = useRef(children);
  if (painted === waitsOn) shown.current = children;
  return useOpening() ? null : shown.current;
}
