import { useState } from 'preact/hooks';
import { character } from '../../ui/Character.tsx';
import { Scroller } from '../../ui/Scroller.tsx';
import type { Value } from '../export/sheet.ts';
import { type Grid, type GridCell, isSameCell } from './grid.ts';

interface Props {
  label: string;
  grid: Grid;
  /** The column to keep in view. */
  follow: number | undefined;
  /** The row in which Tab first stops, if not the first. */
  mainRow?: string;
  selected?: GridCell | undefined;
  lit: GridCell[];
  isHidden?(cell: GridCell): boolean;
  /** Without it, the table is only to be looked at. */
  onSelect?: ((cell: GridCell | undefined) => void) | undefined;
}

const moves: Record<string, [rows: number, columns: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

function moveFocus(event: KeyboardEvent): void {
  const [down, right] = moves[event.key] ?? [];
  const cell = (event.target as Element).closest('td');
  if (down === undefined || right === undefined || !cell || event.altKey) return;
  event.preventDefault();
  event.stopPropagation();
  const { rowIndex } = cell.parentElement as HTMLTableRowElement;
  const row = cell.closest('table')?.rows[rowIndex + down];
  row?.cells[cell.cellIndex + right]?.querySelector('button')?.focus();
}

const drawn = (value: Value) => (typeof value === 'object' ? character(value.typed) : value);

export function Table({ label, grid, follow, mainRow, selected, lit, isHidden, onSelect }: Props) {
  const { corner, columns, rows } = grid;
  // The table is one tab stop, and the arrow keys move within it.
  const [stop, setStop] = useState<Partial<GridCell>>({ row: mainRow });
  const names = rows.flatMap(({ name }) => name ?? []);
  const stopRow = names.find((name) => name === stop.row) ?? names[0];
  const stopColumn = (columns.find(({ key }) => key === stop.column) ?? columns[0])?.key;

  function drawButton(cell: GridCell, value: Value) {
    const isThis = (other: GridCell | undefined) => isSameCell(cell, other);
    const shown = isHidden?.(cell) ? '?' : drawn(value);
    return (
      <td key={cell.column} class={lit.some(isThis) ? `lit ${cell.row}` : undefined}>
        {onSelect ? (
          <button
            type="button"
            tabIndex={cell.row === stopRow && cell.column === stopColumn ? 0 : -1}
            aria-pressed={isThis(selected)}
            onFocus={() => setStop(cell)}
            onClick={() => onSelect(isThis(selected) ? undefined : cell)}
          >
            {shown}
          </button>
        ) : (
          shown
        )}
      </td>
    );
  }

  return (
    <Scroller label={label} follow={follow}>
      <table
        class="values"
        translate={false}
        onKeyDown={(event) => {
          if (event.key !== 'Escape' || !selected) return moveFocus(event);
          event.preventDefault();
          onSelect?.(undefined);
        }}
      >
        <thead>
          <tr>
            <th scope="row">{drawn(corner)}</th>
            {columns.map(({ key, head }) => (
              <th
                key={key}
                scope="col"
                class={typeof head === 'object' ? 'letter' : undefined}
                data-follow={key === follow || undefined}
              >
                {drawn(head)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ name, label, look, values }) => (
            <tr key={name ?? label} class={look} data-testid={name && onSelect && `row-${name}`}>
              <th scope="row" class={typeof label === 'object' ? 'letter' : undefined}>
                {drawn(label)}
              </th>
              {columns.map(({ key }, k) => {
                const value = values[k] ?? '';
                return name ? (
                  drawButton({ row: name, column: key }, value)
                ) : (
                  <td key={key} class="given">
                    {drawn(value)}
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}
