import type { ComponentChildren } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { Derivation } from '../../../algorithms/kmp/Derivation.tsx';
import { fallbackGrid } from '../../../algorithms/kmp/grid.ts';
import { extraRows, extraRowsIn, tableRows } from '../../../algorithms/kmp/rows.ts';
import { useTableWords } from '../../../algorithms/kmp/table-words.tsx';
import { CopySheet } from '../../../parts/export/CopySheet.tsx';
import { type GridCell, isSameCell, sheetRows } from '../../../parts/table/grid.ts';
import { Table } from '../../../parts/table/Table.tsx';
import type { Engine } from '../../../platform/engine.ts';
import { Card } from '../../../ui/Card.tsx';
import { Check, Disclose, MoreButton } from '../../../ui/controls.tsx';
import { bringIntoView } from '../../../ui/focus.ts';
import { IconButton } from '../../../ui/Icon.tsx';
import { useLooseKeys } from '../../../ui/loose-keys.ts';
import { handleKey } from '../../../ui/playback.ts';
import type { FrameRequest } from '../model/frame.ts';
import type { PanelProps } from '../panel.ts';
import { cellParam, foldingBorders } from '../state.ts';
import { useWords } from '../words/words.ts';
import { BordersFold, BordersToggle } from './BordersFold.tsx';
import { Builder } from './Builder.tsx';
import { SaveTables } from './SaveTables.tsx';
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

function ExtraRows({ frame, state, update }: PanelProps) {
  const words = useTableWords().tables;
  return extraRowsIn(frame.facts).map((row) => (
    <Check
      key={row}
      checked={state.rows.includes(row)}
      onChange={(checked) => {
        const rows = extraRows.filter((it) => (it === row ? checked : state.rows.includes(it)));
        update({ rows: rows.join() || undefined });
      }}
    >
      {words.extraRows[row]}
    </Check>
  ));
}

interface Props extends PanelProps {
  engine: Engine;
  request: FrameRequest;
  code: boolean;
  covered: boolean;
  /** For checking the reader's answer. The form stands between the table and a value's working. */
  checker?: Record<'toggle' | 'form', ComponentChildren> | undefined;
}

export function TablesCard(props: Props) {
  const { frame, state, update, narrow, covered, checker, onPresent } = props;
  const { selectHint } = useWords();
  const tableWords = useTableWords();
  const words = tableWords.tables;
  const { columns, derivation, lit, focus, bestColumn, borders } = frame.tables;
  const { m, base, convention } = frame.facts;
  const { present } = state;
  // There is room to present only one of them.
  const build = present && derivation ? undefined : frame.tables.build;
  const working = useRef<HTMLDivElement>(null);
  function select(cell: GridCell | undefined): void {
    update({ cell: cell && cellParam(cell.row, cell.column) });
    if (cell) bringIntoView(() => working.current);
  }
  const bordersWorking = useRef<HTMLDivElement>(null);
  const openedByHand = useRef(false);
  function toggleBuilder(open: boolean): void {
    openedByHand.current = true;
    const closed = { cell: undefined, ...foldingBorders };
    update({ build: open && convention, 'build-step': open && 0, ...closed });
  }
  const [more, setMore] = useState(narrow ? state.borders : state.rows.length > 0);

  const grid = fallbackGrid(columns, state.rows, frame.facts, tableWords);
  const sheet = () => ({
    notes:
      columns.length < m ? [[words.window(columns[0]?.j ?? 0, columns.at(-1)?.j ?? 0, m)]] : [],
    rows: sheetRows(grid),
  });
  const selected = derivation && { row: derivation.row.name, column: derivation.column.j };
  const progress = build?.progress;
  const isBuilt = (row: string) =>
    tableRows.some(({ name, source }) => name === row && source === build?.kind);
  /** Covered values show only when selected, or while they are built. */
  function isHidden({ row, column }: GridCell): boolean {
    if (isBuilt(row)) return column > (progress?.written ?? column);
    return covered && !isSameCell({ row, column }, selected);
  }
  const builtRows = grid.rows.filter(({ name }) => !name || isBuilt(name));

  const table = {
    ...{ label: words.title, follow: focus, isHidden, lit: progress ? [progress.entry] : lit },
    grid: progress ? { ...grid, corner: words.position } : grid,
  };
  const builtTable = { ...table, grid: { ...table.grid, rows: builtRows } };

  // A presenter walks along the row, value by value.
  const walk = (by: number) => {
    const column = (selected?.column ?? Number.NaN) + by;
    return (
      !!selected && column >= base && column < base + m && (() => select({ ...selected, column }))
    );
  };
  const [back, forward] = [walk(-1), walk(1)];
  const keys = { PageUp: back, ArrowLeft: back, PageDown: forward, ArrowRight: forward };
  useLooseKeys(working, present, (event) => present && handleKey(event, keys));

  const meaning = (
    <p class="hint" data-testid="meaning">
      {words.meaning}
    </p>
  );
  const isWide = build || columns.length > halfWidthColumns || columns.length < m;
  const pager = columns.length < m && <Pager {...props} />;
  // On a phone it is under ⋯: a third link in the foot would push the counts down.
  const bordersToggle = <BordersToggle {...props} working={bordersWorking} />;
  const save = <SaveTables {...props} />;
  return (
    <Card
      class={`tables ${isWide ? 'wide' : ''} ${build ? 'building' : ''}`}
      title={words.title}
      actions={
        present ? (
          save
        ) : (
          <>
            {checker?.toggle}
            {m > 0 && <MoreButton label={words.more} open={more} onToggle={setMore} />}
          </>
        )
      }
    >
      <Table
        {...(present && build ? builtTable : table)}
        mainRow="next"
        selected={selected}
        onSelect={select}
      />
      {pager}
      {m === 0 && <p class="hint">{words.emptyHint}</p>}
      {m > 0 && !present && !checker?.form && (
        <div class="card-foot screen-only">
          <button
            type="button"
            class="quiet lead select-hint"
            onClick={() => select({ row: convention, column: bestColumn })}
          >
            {selectHint}
          </button>
          <Disclose quiet open={build !== undefined} onToggle={toggleBuilder}>
            {words.build}
          </Disclose>
          {!narrow && bordersToggle}
        </div>
      )}
      {m > 0 && more && !present && (
        <div class="aside screen-only">
          {narrow && meaning}
          <div class="options">
            <ExtraRows {...props} />
            {!covered && <CopySheet sheet={sheet} />}
            {save}
          </div>
          {narrow && bordersToggle}
        </div>
      )}
      {checker?.form && (
        <div onInput={() => bringIntoView(() => working.current)}>{checker.form}</div>
      )}
      <WorkingBox box={working} onClose={() => select(undefined)} onPresent={!present && onPresent}>
        {derivation && <Derivation derivation={derivation} base={base} />}
      </WorkingBox>
      {m > 0 && !narrow && !present && meaning}
      {build && (
        <Builder {...props} build={build} takeFocus={openedByHand.current}>
          {narrow && !present && <Table {...builtTable} />}
        </Builder>
      )}
      {borders && !present && (
        <BordersFold {...props} {...{ borders, pager }} working={bordersWorking} />
      )}
    </Card>
  );
}
