import { useState } from 'preact/hooks';
import { character } from '../../../ui/Character.tsx';
import { Scroller } from '../../../ui/Scroller.tsx';
import type { Frame } from '../model/model.ts';
import type { Cell } from '../state.ts';
import { useWords } from '../words/words.ts';
import type { TableRow } from './rows.ts';

interface Props {
  frame: Frame;
  rows: TableRow[];
  /** Values show only when selected, or while they are built. */
  covered: boolean;
  onSelect(cell: Cell | undefined): void;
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

export function Table({ frame: { tables, facts }, rows, covered, onSelect }: Props) {
  const words = useWords().tables;
  const { columns, lit, derivation, build, focus } = tables;
  // The table is one tab stop, and the arrow keys move within it.
  const [stop, setStop] = useState({ field: 'next', j: facts.base as number });
  const stopField = rows.some(({ field }) => field === stop.field) ? stop.field : 'next';
  const stopJ = columns.some(({ j }) => j === stop.j) ? stop.j : columns[0]?.j;

  const progress = build?.progress;
  const marked = progress ? [progress.entry] : lit;

  return (
    <Scroller label={words.title} follow={focus}>
      <table
        class="values"
        translate={false}
        onKeyDown={(event) => {
          if (event.key !== 'Escape' || !derivation) return moveFocus(event);
          event.preventDefault();
          onSelect(undefined);
        }}
      >
        <thead>
          <tr>
            <th scope="row">{progress ? words.position : 'j'}</th>
            {columns.map(({ j }) => (
              <th key={j} scope="col" data-follow={j === focus || undefined}>
                {j}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          <tr class="characters">
            <th scope="row">T[j]</th>
            {columns.map((column) => (
              <td key={column.j}>{character(column.character)}</td>
            ))}
          </tr>
          {rows.map((row) => (
            <tr key={row.name} data-testid={`row-${row.name}`}>
              <th scope="row">{words.rows[row.field]}</th>
              {columns.map((column) => {
                const { j } = column;
                const { field, source } = row;
                const selected = derivation?.row.field === field && derivation.column.j === j;
                const isLit = marked.some((cell) => cell.row === field && cell.j === j);
                const isHidden =
                  build?.kind === source ? j > (progress?.written ?? j) : covered && !selected;
                return (
                  <td key={j} class={isLit ? `lit ${source}` : undefined}>
                    <button
                      type="button"
                      tabIndex={field === stopField && j === stopJ ? 0 : -1}
                      aria-pressed={selected}
                      onFocus={() => setStop({ field, j })}
                      onClick={() => onSelect(selected ? undefined : { row, j })}
                    >
                      {isHidden ? '?' : column[field]}
                    </button>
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
