import type { Triple } from '#api/arrays/matrices.ts';
import { windowAt } from '../../parts/grid/window.ts';

interface Props {
  name: string;
  triples: Triple[];
  base: number;
  /** The row to light, or -1. */
  current: number;
  /** A row to keep in view. */
  near?: number;
}

/** A triple whose value is 0 is a place that is still empty. */
export function Triples({ name, triples, base, current, near = current }: Props) {
  const rows = windowAt(Math.max(near, 0), 0, triples.length - 1, 20);
  const gap = (
    <tr>
      <td colSpan={4}>…</td>
    </tr>
  );
  return (
    <table class="rows triples code" data-testid={name}>
      <thead>
        <tr>
          {[name, 'i', 'j', 'e'].map((heading) => (
            <th key={heading} class="number">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {(rows[0] ?? 0) > 0 && gap}
        {rows.map((row) => {
          const [i = 0, j = 0, value = 0] = triples[row] ?? [];
          return (
            <tr key={row} aria-current={row === current}>
              <td class="number hint">[{row + base}]</td>
              {[i + base, j + base, value].map((number) => (
                <td class="number">{value === 0 ? '\u00a0' : number}</td>
              ))}
            </tr>
          );
        })}
        {(rows.at(-1) ?? -1) < triples.length - 1 && gap}
      </tbody>
    </table>
  );
}
