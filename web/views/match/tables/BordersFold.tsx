import type { ComponentChildren, RefObject } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { BorderWorking } from '../../../algorithms/kmp/BorderWorking.tsx';
import { useBorderWords } from '../../../algorithms/kmp/border-words.tsx';
import { stretchOf } from '../../../parts/figure/notation.tsx';
import type { Grid, GridCell } from '../../../parts/table/grid.ts';
import { Table } from '../../../parts/table/Table.tsx';
import { Disclose } from '../../../ui/controls.tsx';
import { bringIntoView } from '../../../ui/focus.ts';
import type { BordersFrame } from '../model/frame.ts';
import type { PanelProps } from '../panel.ts';
import { foldingBorders } from '../state.ts';

interface ToggleProps extends PanelProps {
  /** That of all of T. */
  working: RefObject<HTMLDivElement | null>;
}

export function BordersToggle({ state, update, working }: ToggleProps) {
  function toggle(open: boolean): void {
    // They and the builder each need to be next to the table.
    update(open ? { borders: true, build: undefined, 'build-step': undefined } : foldingBorders);
    if (open) bringIntoView(() => working.current);
  }
  return (
    <Disclose quiet open={state.borders} onToggle={toggle}>
      {useBorderWords().title}
    </Disclose>
  );
}

interface Props extends ToggleProps {
  borders: BordersFrame;
  covered: boolean;
  /** Turns the pages of a long table. */
  pager: ComponentChildren;
}

function Prefixes({ frame: { tables, facts }, borders, update, pager }: Props) {
  const words = useBorderWords();
  const { base, T } = facts;
  const { prefix, repetitions } = borders;
  const working = useRef<HTMLDivElement>(null);
  // The address holds only the column.
  const [row, setRow] = useState('period');
  function select(cell: GridCell | undefined): void {
    update({ borders: true, 'prefix-length': cell && cell.column - base + 1 });
    if (!cell) return;
    setRow(cell.row);
    bringIntoView(() => working.current);
  }
  const grid: Grid = {
    corner: 'j',
    columns: tables.columns.map(({ j }) => ({ key: j, head: j })),
    rows: [
      {
        label: `${T}[j]`,
        look: 'characters',
        values: tables.columns.map(({ character }) => ({ typed: character })),
      },
      ...(['period', 'repeats'] as const).map((name) => ({
        ...{ name, label: words.rows[name] },
        values: repetitions.map((it) => it[name]),
      })),
    ],
  };
  const selected = prefix && { row, column: base + prefix.length - 1 };
  return (
    <>
      <h3>{words.prefixes}</h3>
      <p class="hint">{words.prefixesHint}</p>
      <Table
        {...{ grid, selected }}
        label={words.prefixes}
        follow={tables.focus}
        lit={[]}
        onSelect={select}
      />
      {pager}
      <div ref={working} aria-live="polite">
        {selected && (
          <div class="aside border-working" data-testid="prefix-borders">
            <BorderWorking borders={prefix} name={stretchOf(T, base, selected.column)} />
          </div>
        )}
      </div>
    </>
  );
}

export function BordersFold(props: Props) {
  const words = useBorderWords();
  return (
    <div class="borders" data-testid="borders">
      {props.covered ? (
        <p class="hint">{words.covered}</p>
      ) : (
        <>
          <div ref={props.working} class="aside border-working">
            <p class="hint">{words.meaning}</p>
            <BorderWorking borders={props.borders.whole} name={props.frame.facts.T} />
          </div>
          <Prefixes {...props} />
        </>
      )}
    </div>
  );
}
