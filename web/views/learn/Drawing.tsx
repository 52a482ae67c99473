import { useRef } from 'preact/hooks';
import { Bars } from '../../algorithms/CountBars.tsx';
import { SceneFigure } from '../../parts/figure/SceneFigure.tsx';
import { Table } from '../../parts/table/Table.tsx';
import { Listing } from '../../ui/Listing.tsx';
import type { Drawn } from './task.ts';
import { useWords } from './words.tsx';

interface Props {
  drawn: Drawn;
  slid: number;
  /** Given while T can be dragged. It may be asked to go past either end. */
  onSlide: ((by: number) => void) | undefined;
}

/** A drag may begin anywhere in the figure: on a phone, T's row is lower than a finger. */
function useDrag({ slid, onSlide }: Props) {
  const grip = useRef<{ x: number; slid: number; cell: number } | undefined>(undefined);
  if (!onSlide) return {};
  return {
    class: 'dragged',
    onPointerDown({ currentTarget, clientX, pointerId }: PointerEvent) {
      const figure = currentTarget as HTMLElement;
      const [first, second] = Array.from(
        figure.querySelectorAll('.text-row .cell'),
        (it) => it.getBoundingClientRect().x,
      );
      grip.current = { x: clientX, slid, cell: (second ?? 0) - (first ?? 0) };
      figure.setPointerCapture(pointerId);
    },
    onPointerMove({ clientX }: PointerEvent) {
      const from = grip.current;
      if (from) onSlide(from.slid + Math.round((clientX - from.x) / from.cell));
    },
    onLostPointerCapture() {
      grip.current = undefined;
    },
  };
}

/** What stands between a task's prompt and its action. */
export function Drawing(props: Props) {
  const { scene, table, listing, bars } = props.drawn;
  const words = useWords();
  const dragging = useDrag(props);
  return (
    <div class="lesson-drawing">
      {scene && (
        <div {...dragging}>
          <SceneFigure scene={scene} />
        </div>
      )}
      {table && <Table label={words.table} follow={table.lit[0]?.column} {...table} />}
      {listing && <Listing {...listing} />}
      {bars && <Bars bars={bars} />}
    </div>
  );
}
