import { character } from './Character.tsx';

/** Both ends included. */
export type Stretch = readonly [first: number, last: number];

interface Props {
  label: string;
  length: number;
  /** Positions start at 1. */
  at(position: number): string;
  /** The number over the first cell. */
  base?: number;
  /** What to draw, in order. A gap between them shows as dots. */
  shown: readonly Stretch[];
  marked?: Stretch | undefined;
  /** The class of the marked cells. */
  mark?: string;
}

/** A string as numbered cells, which wrap. */
export function Strip({ label, length, at, base = 1, shown, marked, mark = 'equal' }: Props) {
  const gap = <span class="strip-gap">…</span>;
  const cells = [];
  let next = 1;
  for (const [first, last] of shown) {
    if (first > next && first <= length) cells.push(gap);
    for (next = Math.max(next, first); next <= Math.min(last, length); next++) {
      const isMarked = marked && next >= marked[0] && next <= marked[1];
      // Long numbers would crowd the cells.
      const numbered = next < 1000 || next === marked?.[0] || next === marked?.[1];
      cells.push(
        <span>
          <small>{numbered && next - 1 + base}</small>
          <span class={isMarked ? `cell ${mark}` : 'cell'}>{character(at(next))}</span>
        </span>,
      );
    }
  }
  return (
    <div class="strip" role="img" aria-label={label} translate={false}>
      {cells}
      {next <= length && gap}
    </div>
  );
}
