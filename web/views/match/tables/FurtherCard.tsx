// The tables of one added algorithm.
import { useRef } from 'preact/hooks';
import { hashRange } from '#api/match/core.ts';
import { CopySheet } from '../../../parts/export/CopySheet.tsx';
import { SavePicture } from '../../../parts/export/SavePicture.tsx';
import type { Value } from '../../../parts/export/sheet.ts';
import { traced } from '../../../parts/export/trace.ts';
import { useCommonWords } from '../../../platform/i18n/common.ts';
import type { Params, Update } from '../../../platform/state/params.ts';
import { Card } from '../../../ui/Card.tsx';
import { bringIntoView } from '../../../ui/focus.ts';
import { Notice } from '../../../ui/Notice.tsx';
import { NumberField } from '../../../ui/NumberField.tsx';
import { Pager } from '../../../ui/Pager.tsx';
import type { FurtherTable, Part } from '../model/further-tables.ts';
import type { Further } from '../model/model.ts';
import { pageColumns } from '../model/tables.ts';
import type { PanelProps } from '../panel.ts';
import { afterNewRun, entryParam, hashParams } from '../state.ts';
import { SceneFigure } from '../why/SceneFigure.tsx';
import { overlayScene } from '../why/scene.ts';
import { useWords } from '../words/words.ts';
import { type GridCell, isSameCell, sheetRows } from './grid.ts';
import { StateFigure } from './StateFigure.tsx';
import { Table } from './Table.tsx';
import { WorkingBox } from './WorkingBox.tsx';

/** More columns than this need the page's whole width. */
const halfWidthColumns = 10;

const isPaged = ({ shown, total }: Part) => shown.length < total;

function translated(table: FurtherTable, terms: Record<string, string>): FurtherTable {
  const worded = (value: Value) => (typeof value === 'string' ? (terms[value] ?? value) : value);
  return {
    ...table,
    corner: terms[table.corner] ?? table.corner,
    columns: table.columns.map((column) => ({ ...column, head: worded(column.head) })),
    rows: table.rows.map((row) => ({ ...row, label: worded(row.label) })),
  };
}

interface Props extends PanelProps {
  further: Further;
  params: Params;
  covered: boolean;
}

export function FurtherCard({ further, frame, state, params, update, covered }: Props) {
  const allWords = useWords();
  const words = allWords.furtherTables;
  const common = useCommonWords();
  const { algorithm, hashing, counts, edges, working, lit, transition, refused } = further;
  const { facts } = frame;
  const { name } = allWords.algorithm(algorithm);
  const tables = further.tables.map((table) => translated(table, words.terms));
  const box = useRef<HTMLDivElement>(null);

  function select(cell: GridCell | undefined): void {
    update({ entry: cell && entryParam({ algorithm, ...cell }) });
    if (cell) bringIntoView(() => box.current);
  }
  const selected = working?.entry;
  const isTransition = working?.of === 'transition';
  const source = isTransition &&
    working.copied !== undefined && { ...working.entry, column: working.copied };

  const changeHash: Update = (patch) => update({ ...patch, ...afterNewRun });
  const pager = ({ of, shown, total }: Part) => (
    <div key={of} class="options">
      <span class="hint">{words.parts[of]}</span>
      <Pager
        page={{ rows: shown, size: pageColumns, total }}
        onMove={(to) =>
          update({
            entry: undefined,
            [of]: of === 'letter' ? to : facts.base + Math.min(to, facts.m - 1),
          })
        }
      />
    </div>
  );
  const partNote = ({ of, shown: [first = 0], shown, total }: Part) =>
    `${words.parts[of]} ${common.pager.shown(first + 1, first + shown.length, total)}`;
  const sheet = (table: FurtherTable) => ({
    notes: [
      [hashing ? `${name} (${allWords.further.variant(further)})` : name],
      ...table.parts.filter(isPaged).map((part) => [partNote(part)]),
    ],
    rows: sheetRows(table),
  });
  const statesPicture = {
    label: words.states,
    fileName: 'chuan-states',
    picture: (dialog: Element) =>
      traced(dialog.closest('.card')?.querySelector('.states') as Element, dialog, words.states),
  };
  const isWide = tables.some(({ columns }) => columns.length > halfWidthColumns);

  return (
    <Card
      class={`tables further ${algorithm} ${isWide ? 'wide' : ''}`}
      title={name}
      actions={
        !covered && (
          <>
            {edges && <SavePicture choices={[statesPicture]} />}
            {tables[0] && <CopySheet sheet={() => tables.map(sheet)} />}
          </>
        )
      }
    >
      {hashing && (
        <div class="options">
          {hashParams.map((field) => (
            <NumberField
              key={field}
              name={field}
              fallback={hashing[field]}
              width={7}
              params={params}
              update={changeHash}
            >
              {words[field]}
            </NumberField>
          ))}
        </div>
      )}
      {hashing &&
        hashParams
          .filter((field) => params[field]?.trim() && state[field] === undefined)
          .map((field) => (
            <Notice key={field}>
              {words.badNumber(words[field], hashRange.max, hashing[field])}
            </Notice>
          ))}
      {tables.length === 0 && refused && <p class="hint">{allWords.further.refused(refused)}</p>}
      {tables.map((table) => {
        const has = (cell: GridCell | undefined) =>
          table.rows.some((row) => row.name === cell?.row);
        const followed = [selected, ...lit].find((cell) => cell && has(cell));
        return (
          <>
            <Table
              label={name}
              grid={table}
              follow={followed?.column}
              selected={selected && has(selected) ? selected : undefined}
              lit={source ? [source] : lit}
              isHidden={(cell) => covered && !isSameCell(cell, selected)}
              onSelect={select}
            />
            {table.parts.filter(isPaged).map(pager)}
          </>
        );
      })}
      <WorkingBox box={box} onClose={() => select(undefined)}>
        {working && (
          <>
            <p>{words.working(working, facts, hashing)}</p>
            {working.overlay && (
              <SceneFigure
                scene={overlayScene(working.overlay, isTransition ? words.read : 'T', allWords.why)}
              />
            )}
          </>
        )}
      </WorkingBox>
      {edges && !covered && (
        <StateFigure
          label={words.states}
          m={facts.m}
          edges={edges}
          marked={isTransition ? { from: working.state, to: working.value } : transition}
        />
      )}
      {tables.length > 0 && (
        <p class="hint">
          {words.meaning(algorithm, facts.base)}
          {algorithm === 'automaton' && (edges ? words.drawn : words.undrawn)}
        </p>
      )}
      {hashing && !covered && <p class="hint">{words.hashes(hashing)}</p>}
      {hashing && counts && !covered && facts.n > 0 && (
        <p data-testid="spurious">{words.spurious(counts.spurious, counts.firstSpurious)}</p>
      )}
      {tables.length > 0 && <p class="hint screen-only">{allWords.tables.selectHint}</p>}
    </Card>
  );
}
