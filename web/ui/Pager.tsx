import { useCommonWords } from '../platform/i18n/common.ts';
import { IconButton } from './Icon.tsx';

export interface Page {
  /** The offsets of the rows to draw. */
  rows: number[];
  size: number;
  total: number;
}

/** The page that holds the row at `offset`. */
export function pageAt(offset: number, total: number, size: number): Page {
  const first = Math.floor(Math.max(Math.min(offset, total - 1), 0) / size) * size;
  const rows = Array.from({ length: Math.min(size, total - first) }, (_, k) => first + k);
  return { rows, size, total };
}

export function Pager({ page, onMove }: { page: Page; onMove(offset: number): void }) {
  const words = useCommonWords().pager;
  const { rows, size, total } = page;
  if (total <= size) return null;
  const first = rows[0] ?? 0;
  const moves = { first: 0, back: first - size, forward: first + size, last: total - 1 };
  const move = (icon: keyof typeof moves, idle: boolean) => (
    <IconButton icon={icon} label={words[icon]} idle={idle} onClick={() => onMove(moves[icon])} />
  );
  return (
    <div class="options">
      {move('first', first === 0)}
      {move('back', first === 0)}
      {move('forward', first + size >= total)}
      {move('last', first + size >= total)}
      <span class="hint" role="status">
        {words.shown(first + 1, first + rows.length, total)}
      </span>
    </div>
  );
}
