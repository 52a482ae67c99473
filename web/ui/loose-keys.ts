import type { RefObject } from 'preact';
import { useContext, useLayoutEffect } from 'preact/hooks';
import { OwnsDocumentContext } from '../platform/host.ts';
import { wasJustUsed } from './just-used.ts';

/**
 * Also sends `onKey` the keys that are pressed outside `box` while it is on the screen: with nothing
 * focused, on a control that has done its work, or anywhere if `everywhere`.
 */
export function useLooseKeys(
  box: RefObject<HTMLElement | null>,
  everywhere: boolean,
  onKey: (event: KeyboardEvent) => void,
): void {
  const ownsDocument = useContext(OwnsDocumentContext);
  useLayoutEffect(() => {
    const element = box.current;
    const scope = ownsDocument ? document.body : element?.closest<HTMLElement>('.chuan');
    if (!element || !scope) return;
    const onLooseKey = (event: KeyboardEvent) => {
      const target = event.target as Element;
      const isLoose = everywhere || target === scope || wasJustUsed(target);
      if (!isLoose || element.contains(target)) return;
      const { top, bottom } = element.getBoundingClientRect();
      if (top < innerHeight && bottom > 0) onKey(event);
    };
    scope.addEventListener('keydown', onLooseKey);
    return () => scope.removeEventListener('keydown', onLooseKey);
  });
}
