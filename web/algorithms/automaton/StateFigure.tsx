import { Arrow, type Point } from '../../ui/Arrow.tsx';
import { Figure } from '../../ui/Figure.tsx';
import { glyphOf } from '../../ui/glyph.ts';
import { Scroller } from '../../ui/Scroller.tsx';
import type { Edge, Transition } from './tables.ts';

const pitch = 58;
const radius = 14;
const middle = 58;
const below = middle + radius - 1;
const trackGap = 20;
const bend = 7;

const xOf = (state: number) => radius + 10 + state * pitch;

/**
 * The ways back to one state all read one character, and share a track under the states. Returns
 * each such state's track, from 1. Tracks that overlap differ, so no line crosses a label.
 */
function tracksOf(edges: Edge[]): Map<number, number> {
  const farthest = new Map<number, number>();
  for (const { from, to } of edges) {
    if (from > (farthest.get(to) ?? to)) farthest.set(to, from);
  }
  const laid: (Transition & { track: number })[] = [];
  for (const [to, from] of [...farthest].sort(
    ([a, aFrom], [b, bFrom]) => aFrom - a - (bFrom - b),
  )) {
    const taken = laid.filter((it) => it.to <= from && to <= it.from).map((it) => it.track);
    let track = 1;
    while (taken.includes(track)) track++;
    laid.push({ from, to, track });
  }
  return new Map(laid.map(({ to, track }) => [to, track]));
}

interface Route {
  /** The way to the arrow's start, if it has one. */
  lead?: string;
  arrow: { from: Point; to: Point; by?: Point };
  label: Point;
}

function routeOf(edge: Edge, track: number): Route {
  const [start, end] = [xOf(edge.from), xOf(edge.to)];
  if (end > start) {
    return {
      arrow: { from: [start + radius, middle], to: [end - radius, middle] },
      label: [start + pitch / 2 - 2, middle - 11],
    };
  }
  if (end === start) {
    const y = middle - radius + 3;
    return {
      arrow: { from: [start + 9, y], to: [start - 9, y], by: [start, y - 52] },
      label: [start, y - 36],
    };
  }
  const y = below + 4 + track * trackGap;
  const [down, up] = [start - 5, end + 5];
  return {
    lead: `M${down} ${below}V${y - bend}q0 ${bend} ${-bend} ${bend}H${up + bend}q${-bend} 0 ${-bend} ${-bend}`,
    arrow: { from: [up, y - bend], to: [up, below] },
    label: [start - 21, y - 8],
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
  const tracks = tracksOf(edges);
  const height = below + 12 + Math.max(0, ...tracks.values()) * trackGap;
  const routes = edges
    .map((edge) => ({
      ...{ ...routeOf(edge, tracks.get(edge.to) ?? 0), character: edge.character },
      isTaken: edge.from === marked?.from && edge.to === marked.to,
    }))
    // Last, or the others on its track would cover it.
    .sort((a, b) => Number(a.isTaken) - Number(b.isTaken));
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
          {routes.map(({ lead, arrow, label: [x, y], character, isTaken }) => (
            <>
              <Arrow {...arrow} lead={lead} class={isTaken ? 'second taken' : undefined} />
              <text x={x} y={y}>
                {glyphOf(character).shown}
              </text>
            </>
          ))}
        </Figure>
      </div>
    </Scroller>
  );
}
