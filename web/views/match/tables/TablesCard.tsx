import { useRef } from 'preact/hooks';
import { Derivation } from '../../../algorithms/kmp/Derivation.tsx';
import { fallbackGrid } from '../../../algorithms/kmp/grid.ts';
import { extraRows, tableRows } from '../../../algorithms/kmp/rows.ts';
import { useTableWords } from '../../../algorithms/kmp/table-words.tsx';
import { CopySheet } from '../../../parts/export/CopySheet.tsx';
import { type GridCell, isSameCell, sheetRows } from '../../../parts/table/grid.ts';
import { Table } from '../../../parts/table/Table.tsx';
import { Card } from '../../../ui/Card.tsx';
import { Check, Disclose } from '../../../ui/controls.tsx';
import { bringIntoView } from '../../../ui/focus.ts';
import { IconButton } from '../../../ui/Icon.tsx';
import type { PanelProps } from '../panel.ts';
import { cellParam } from '../state.ts';
import { useWords } from '../words/words.ts';
import { Builder } from './Builder.tsx';
import { WorkingBox } from './WorkingBox.tsx';

/** More columns than this need the page's whole width. */
const halfWidthColumns = 14;

function Pager({ frame: { tables, facts }, update }: PanelProps) {
  const words = useTableWords().tables;
  const first = tables.columns[0]?.j ?? facts.base;
  const last = tables.columns.at(-1)?.j ?? facts.base;
  const end = facts.base + facts.m - 1;
  const goTo = (column: number) =>
    update({ column: Math.min(Math.max(Math.round(column), facts.base), end) });
  return (
    <div class="options">
      <IconButton
        icon="back"
        label={words.earlier}
        idle={first === facts.base}
        onClick={() => goTo(first - 1)}
      />
      <IconButton
        icon="forward"
        label={words.later}
        idle={last === end}
        onClick={() => goTo(last + 1)}
      />
      <label class="number-field">
        {words.goTo}
        <input
          type="number"
          min={facts.base}
          max={end}
          onInput={({ currentTarget }) => currentTarget.value && goTo(currentTarget.valueAsNumber)}
        />
      </label>
      <span class="hint">{words.window(first, last, facts.m)}</span>
    </div>
  );
}

interface Props extends PanelProps {
  code: boolean;
  covered: boolean;
  /** Opens a slide in the large lane, if the steps are drawn. */
  onExplain: (() => void) | undefined;
}

export function TablesCard(props: Props) {
  const { frame, state, update, covered, onExplain } = props;
  const { selectHint } = useWords();
  const tableWords = useTableWords();
  const words = tableWords.tables;
  const { columns, derivation, build, lit, focus } = frame.tables;
  const { m, base } = frame.facts;
  const working = useRef<HTMLDivElement>(null);
  function select(cell: GridCell | undefined): void {
    update({ cell: cell && cellParam(cell.row, cell.column) });
    if (cell) bringIntoView(() => working.current);
  }
  const openedByHand = useRef(false);

  const grid = fallbackGrid(columns, state.rows, tableWords);
  const sheet = () => ({
    notes:
      columns.length < m ? [[words.window(columns[0]?.j ?? 0, columns.at(-1)?.j ?? 0, m)]] : [],
    rows: sheetRows(grid),
  });
  const selected = derivation && { row: derivation.row.name, column: derivation.column.j };
  const progress = build?.progress;
  /** Covered values show only when selected, or while they are built. */
  function isHidden({ row, column }: GridCell): boolean {
    const isBuilt = tableRows.some(({ name, source }) => name === row && source === build?.kind);
    if (isBuilt) return column > (progress?.written ?? column);
    return covered && !isSameCell({ row, column }, selected);
  }

  return (
    <Card
      class={
        build || columns.length > halfWidthColumns || columns.length < m ? 'tables wide' : 'tables'
      }
      title={words.title}
      actions={
        m > 0 && (
          <>
            <Disclose
              quiet
              open={build !== undefined}
              onToggle={(open) => {
                openedByHand.current = true;
                update({
                  build: open && state.convention,
                  'build-step': open && 0,
                  cell: undefined,
                });
              }}
            >
              {words.build}
            </Disclose>
            {!covered && <CopySheet sheet={sheet} />}
          </>
        )
      }
    >
      <Table
        label={words.title}
        grid={progress ? { ...grid, corner: words.position } : grid}
        follow={focus}
        mainRow="next"
        lit={progress ? [progress.entry] : lit}
        {...{ selected, isHidden }}
        onSelect={select}
      />
      {columns.length < m && <Pager {...props} />}
      {m > 0 && (
        <p class="hint" data-testid="meaning">
          {words.meaning(base)}
        </p>
      )}
      {onExplain && !build && (
        <button type="button" class="quiet see-why" onClick={onExplain}>
          {words.seeWhy}
        </button>
      )}
      <div class="table-foot hint screen-only">
        <span>{m > 0 ? selectHint : words.emptyHint}</span>
        {extraRows.map((row) => (
          <Check
            key={row}
            checked={state.rows.includes(row)}
            onChange={(checked) => {
              const rows = extraRows.filter((it) =>
                it === row ? checked : state.rows.includes(it),
              );
              update({ rows: rows.join() || undefined });
            }}
          >
            {words.extraRows[row]}
          </Check>
        ))}
      </div>
      <WorkingBox box={working} onClose={() => select(undefined)}>
        {derivation && <Derivation derivation={derivation} base={base} />}
      </WorkingBox>
      {build && <Builder {...props} build={build} takeFocus={openedByHand.current} />}
    </Card>
  );
}
