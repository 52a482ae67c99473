import type { Algorithm } from '#api/names.ts';
import { homes } from '../../../algorithms/index.ts';
import type { Point } from '../../../algorithms/solution.ts';

export const bounds = ['bfBound', 'kmpBound', 'bfAverage'] as const;
export type Series = (typeof bounds)[number] | Algorithm;

export const isAlgorithm = (name: Series): name is Algorithm => name in homes;

/** (n − m + 1)·m means nothing while T is longer than S, and only two cases have an average. */
export const isDefined = (name: Series, point: Point) =>
  isAlgorithm(name) || name === 'kmpBound' || point[name] > 0;

const box = { left: 40, right: 268, top: 8, bottom: 140 };

/** Round values from 0 to just past `most`. */
function ticksUpTo(most: number): number[] {
  const power = 10 ** Math.floor(Math.log10(Math.max(most / 4, 1)));
  const step = power * ([1, 2, 5].find((factor) => factor * power * 4 >= most) ?? 10);
  return Array.from({ length: Math.max(Math.ceil(most / step), 1) + 1 }, (_, k) => k * step);
}

export function Line({ name, points }: { name: Series; points: string[] }) {
  const marker = isAlgorithm(name) && homes[name].appearance.marker;
  return (
    <g class={`series ${name}`}>
      <polyline points={points.join(' ')} />
      {marker && <path d={points.map((point) => `M${point}${marker}`).join('')} />}
    </g>
  );
}

interface Props {
  algorithms: Algorithm[];
  points: Point[];
  label: string;
  shorten(value: number): string;
}

export function Plot({ algorithms, points, label, shorten }: Props) {
  // The bounds are drawn first, under the rest.
  const series = [...bounds, ...algorithms];
  const widest = Math.max(points.at(-1)?.n ?? 0, 1);
  const xTicks = ticksUpTo(widest).filter((tick) => tick <= widest);
  const yTicks = ticksUpTo(
    Math.max(...points.flatMap((point) => series.map((it) => point[it] ?? 0))),
  );
  const x = (n: number) => box.left + (n / widest) * (box.right - box.left);
  const y = (count: number) => box.bottom - (count / (yTicks.at(-1) ?? 1)) * (box.bottom - box.top);

  return (
    <svg class="plot" viewBox="0 0 290 160" role="img" aria-label={label}>
      <path
        class="grid"
        d={yTicks.map((tick) => `M${box.left} ${y(tick)}H${box.right}`).join('')}
      />
      {yTicks.map((tick) => (
        <text x={box.left - 6} y={y(tick) + 4} text-anchor="end">
          {shorten(tick)}
        </text>
      ))}
      {xTicks.map((tick) => (
        <text x={x(tick)} y={box.bottom + 17} text-anchor="middle">
          {shorten(tick)}
        </text>
      ))}
      <text x={box.right + 10} y={box.bottom + 4}>
        n
      </text>
      {series.map((name) => (
        <Line
          key={name}
          name={name}
          points={points
            .filter((point) => isDefined(name, point))
            .map((point) => `${x(point.n).toFixed(1)},${y(point[name] ?? 0).toFixed(1)}`)}
        />
      ))}
    </svg>
  );
}
