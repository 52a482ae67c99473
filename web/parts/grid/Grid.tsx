// A matrix and the line of memory that holds it. A pick in either shows in both.
import type { ComponentChildren } from 'preact';
import { Scroller } from '../../ui/Scroller.tsx';
import { usePicking } from './picking.ts';

export interface Cell {
  text: ComponentChildren;
  /** For a screen reader. It ends with `text`, outside round brackets, for voice control. */
  name: string;
  /** `before`: stored before the picked one. `absent`: not stored. `twin`: shares the picked one's storage. */
  kind?: 'before' | 'absent' | 'twin' | undefined;
  picked: boolean;
  value?: number | undefined;
  pick(): void;
}

function CellButton({ text, name, kind, picked, value, pick }: Cell) {
  return (
    <button
      type="button"
      class={kind ? `slot ${kind}` : 'slot'}
      aria-label={value ? `${name}, ${value}` : name}
      aria-pressed={picked}
      tabIndex={picked ? 0 : -1}
      data-follow={picked || undefined}
      onClick={pick}
    >
      {text}
      {value ? <b> {value}</b> : null}
    </button>
  );
}

interface GridProps {
  label: string;
  rows: number[];
  columns: number[];
  cellAt(i: number, j: number): Cell;
  /** Changes with the pick. */
  follow: string;
  move(down: number, right: number): void;
}

export function Grid({ label, rows, columns, cellAt, follow, move }: GridProps) {
  return (
    <fieldset class="grid" aria-label={label} {...usePicking(move)}>
      <Scroller label={label} follow={follow}>
        <table>
          <tbody>
            <tr>
              <td class="corner" />
              {columns.map((j) => (
                <th key={j} scope="col">
                  {j}
                </th>
              ))}
            </tr>
            {rows.map((i) => (
              <tr key={i}>
                <th scope="row">{i}</th>
                {columns.map((j) => (
                  <td key={j}>
                    <CellButton {...cellAt(i, j)} />
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
    </fieldset>
  );
}

interface MemoryProps {
  label: string;
  cells: (Cell & { place: string })[];
  /** Whether there is more before the cells, and after them. */
  more: [boolean, boolean];
  move(by: number): void;
}

export function Memory({ label, cells, more, move }: MemoryProps) {
  const gap = <span class="strip-gap">…</span>;
  return (
    <fieldset
      class="memory"
      aria-label={label}
      {...usePicking((down, right) => move(down + right))}
    >
      {more[0] && gap}
      {cells.map((cell) => (
        <span key={cell.place}>
          <small>{cell.place}</small>
          <CellButton {...cell} />
        </span>
      ))}
      {more[1] && gap}
    </fieldset>
  );
}
