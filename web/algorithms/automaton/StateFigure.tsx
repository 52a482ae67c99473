import { Arrow, type Point } from '../../ui/Arrow.tsx';
import { Figure } from '../../ui/Figure.tsx';
import { glyphOf } from '../../ui/glyph.ts';
import { Scroller } from '../../ui/Scroller.tsx';
import type { Edge, Transition } from './tables.ts';

const pitch = 58;
const radius = 14;
const middle = 58;

const xOf = (state: number) => radius + 10 + state * pitch;
/** A longer way back runs deeper, so that the arcs nest. */
const depthOf = ({ from, to }: Edge) =>
  6 + 18 * Math.sqrt(Math.max(from - to, 0)) + 3 * (from - to);

function pathOf(edge: Edge): { from: Point; to: Point; by?: Point; label: Point } {
  const [start, end] = [xOf(edge.from), xOf(edge.to)];
  const between = (start + end) / 2;
  if (end > start) {
    return {
      from: [start + radius, middle],
      to: [end - radius, middle],
      label: [between - 2, middle - 11],
    };
  }
  if (end === start) {
    const y = middle - radius + 3;
    return {
      from: [start + 9, y],
      to: [start - 9, y],
      by: [start, y - 52],
      label: [start, y - 36],
    };
  }
  const y = middle + radius - 1;
  const depth = depthOf(edge);
  return {
    from: [start - 4, y],
    to: [end + 4, y],
    by: [between, y + 2 * depth],
    label: [between, y + depth],
  };
}

interface Props {
  label: string;
  m: number;
  edges: Edge[];
  /** The transition just made, or selected. */
  marked: Transition | undefined;
}

export function StateFigure({ label, m, edges, marked }: Props) {
  const height = middle + radius + Math.max(...edges.map(depthOf)) + 12;
  return (
    <Scroller label={label} follow={marked?.to}>
      <div class="states" data-testid="states">
        <Figure label={label} size={[xOf(m) + radius + 10, height]} role="img">
          {Array.from({ length: m + 1 }, (_, state) => (
            <g
              class={state === marked?.to ? 'picked' : undefined}
              data-follow={state === marked?.to || undefined}
            >
              <circle cx={xOf(state)} cy={middle} r={radius} />
              {state === m && (
                <circle class="accepting" cx={xOf(state)} cy={middle} r={radius - 3} />
              )}
              <text x={xOf(state)} y={middle}>
                {state}
              </text>
            </g>
          ))}
          {edges.map((edge) => (
            <Arrow
              {...pathOf(edge)}
              class={
                edge.from === marked?.from && edge.to === marked.to ? 'second taken' : undefined
              }
            />
          ))}
          {edges.map((edge) => {
            const [x, y] = pathOf(edge).label;
            return (
              <>
                <circle class="clearing" cx={x} cy={y} r={7} />
                <text x={x} y={y}>
                  {glyphOf(edge.character).shown}
                </text>
              </>
            );
          })}
        </Figure>
      </div>
    </Scroller>
  );
}
