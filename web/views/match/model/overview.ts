import type { Solution } from '../../../algorithms/solution.ts';
import type { Overview } from './frame.ts';

const mostMarks = 160;

/** How many of the rising `positions` lie before `position`. */
function countBefore(positions: Int32Array, position: number): number {
  let [low, high] = [0, positions.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((positions[middle] as number) < position) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function overviewOf({ positions, facts }: Solution, start: number): Overview {
  const stretch = Math.ceil(facts.n / mostMarks);
  const matchFrom = (position: number) => positions[countBefore(positions, position)];
  const marks: number[] = [];
  for (let mark = positions[0]; mark !== undefined; mark = matchFrom(mark + stretch)) {
    marks.push(mark);
  }
  return {
    marks,
    start,
    earlier: positions[countBefore(positions, start) - 1],
    later: matchFrom(start + 1),
  };
}
