import { useContext, useLayoutEffect, useState } from 'preact/hooks';
import { OwnsDocumentContext } from '../platform/host.ts';

/** Whether the page has yet to paint. Never so in an element or an iframe, which its host measures. */
export function useOpening(): boolean {
  const isPage = useContext(OwnsDocumentContext) && parent === window;
  const [opening, setOpening] = useState(isPage && document.readyState !== 'complete');
  useLayoutEffect(() => {
    // Not useEffect, which stops waiting for a paint that a slow machine is late with.
    if (opening) requestAnimationFrame(() => setTimeout(() => setOpening(false)));
  }, [opening]);
  return opening;
}
