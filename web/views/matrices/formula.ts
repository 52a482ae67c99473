// The closed forms that the textbooks print. The tests hold them to the core's indices.
import type { MatrixState } from './state.ts';

const plus = (constant: number) =>
  constant === 0 ? '' : ` ${constant < 0 ? '−' : '+'} ${Math.abs(constant)}`;

/** k in terms of i, j and n, for a stored cell or its mirror image. A wider band has no short one. */
export function formulaOf(
  { kind, triangle, halfBand, order, matrixBase, arrayBase }: MatrixState['packing'],
  mirrored: boolean,
) {
  const [line, place] = (order === 'row') !== mirrored ? 'ij' : 'ji';
  if (kind === 'band') {
    return halfBand === 1 ? `2 × ${line} + ${place}${plus(arrayBase - 3 * matrixBase)}` : undefined;
  }
  if ((triangle === 'lower') === (order === 'row')) {
    return `${line} × (${line} ${matrixBase === 1 ? '−' : '+'} 1) / 2 + ${place}${plus(arrayBase - matrixBase)}`;
  }
  const lines = matrixBase === 1 ? `(${line} − 1)` : line;
  return `${lines} × (2 × n − ${line} + ${matrixBase + 1}) / 2 + ${place} − ${line}${plus(arrayBase)}`;
}

/** The cells for which that formula holds. */
export function conditionOf({ kind, triangle }: MatrixState['packing'], mirrored: boolean) {
  if (kind === 'band') return '|i − j| ≤ 1';
  return `i ${(triangle === 'lower' ? '≥<' : '≤>')[+mirrored]} j`;
}
