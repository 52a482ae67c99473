import { useLayoutEffect, useRef } from 'preact/hooks';

const moves: Record<string, [down: number, right: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** Props for a box of cells with one tab stop: the arrow keys move the pick, and the focus follows. */
export function usePicking(move: (down: number, right: number) => void) {
  const ref = useRef<HTMLFieldSetElement>(null);
  const moved = useRef(false);
  useLayoutEffect(() => {
    if (moved.current) ref.current?.querySelector<HTMLElement>('button[tabindex="0"]')?.focus();
    moved.current = false;
  });
  return {
    ref,
    onKeyDown(event: KeyboardEvent) {
      const step = moves[event.key];
      if (!step || event.altKey || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      event.stopPropagation();
      moved.current = true;
      move(...step);
    },
  };
}
