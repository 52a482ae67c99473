// The tables of one added algorithm.

import { useRef } from 'preact/hooks';
import type { Part } from '../../../algorithms/algorithm.ts';
import { homes } from '../../../algorithms/index.ts';
import { CopySheet } from '../../../parts/export/CopySheet.tsx';
import { cardPicture } from '../../../parts/export/PictureCard.tsx';
import { SavePicture } from '../../../parts/export/SavePicture.tsx';
import { SceneFigure } from '../../../parts/figure/SceneFigure.tsx';
import { overlayScene } from '../../../parts/figure/scene.ts';
import {
  type GridCell,
  isSameCell,
  pageColumns,
  sheetRows,
  translated,
} from '../../../parts/table/grid.ts';
import { Table } from '../../../parts/table/Table.tsx';
import { useCommonWords } from '../../../platform/i18n/common.ts';
import type { Params, Update } from '../../../platform/state/params.ts';
import { Card } from '../../../ui/Card.tsx';
import { bringIntoView } from '../../../ui/focus.ts';
import { Pager } from '../../../ui/Pager.tsx';
import type { AddedFrame } from '../model/frame.ts';
import type { PanelProps } from '../panel.ts';
import { afterNewRun, entryParam } from '../state.ts';
import { useWords } from '../words/words.ts';
import { WorkingBox } from './WorkingBox.tsx';

/** More columns than this need the page's whole width. */
const halfWidthColumns = 10;

const isPaged = ({ shown, total }: Part) => shown.length < total;

interface Props extends PanelProps {
  added: AddedFrame;
  params: Params;
  covered: boolean;
}

export function AddedCard({
  added,
  frame: { facts },
  state: { present },
  params,
  update,
  covered,
  onPresent,
}: Props) {
  const allWords = useWords();
  const { lang, added: words } = allWords;
  const common = useCommonWords();
  const { algorithm, counts, refused, summary, detail, lit } = added;
  const { cell: selected, working } = added.selected ?? {};
  const { card, variant } = homes[algorithm];
  const { name } = allWords.algorithm(algorithm);
  const tables = added.tables.map((table) => ({ ...translated(table, lang), parts: table.parts }));
  const box = useRef<HTMLDivElement>(null);
  const cardProps = { facts, lang, summary, counts, working, detail, covered };

  function select(cell: GridCell | undefined): void {
    update({ entry: cell && entryParam({ algorithm, ...cell }) });
    if (cell) bringIntoView(() => box.current);
  }
  const changeRun: Update = (patch) => update({ ...patch, ...afterNewRun });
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
  const sheet = (table: (typeof tables)[number]) => ({
    notes: [
      [card.settings ? `${name} (${variant(summary)[lang]})` : name],
      ...table.parts.filter(isPaged).map((part) => [partNote(part)]),
    ],
    rows: sheetRows(table),
  });
  const isWide = tables.some(({ columns }) => columns.length > halfWidthColumns);
  const hasTables = tables.length > 0;

  return (
    <Card
      class={`tables added ${algorithm} ${isWide ? 'wide' : ''}`}
      title={name}
      actions={
        !covered && (
          <>
            {present ? (
              <SavePicture choices={[cardPicture(name, algorithm)]} />
            ) : (
              hasTables && card.actions?.(cardProps)
            )}
            {hasTables && <CopySheet sheet={() => tables.map(sheet)} />}
          </>
        )
      }
    >
      {hasTables && card.settings?.controls(summary, cardProps, params, changeRun)}
      {!hasTables && refused && (
        <p class="hint">{words.refused(allWords.measure(algorithm).pastLimit(refused.max))}</p>
      )}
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
              lit={working?.source ? [working.source] : lit}
              isHidden={(cell) => covered && !isSameCell(cell, selected)}
              onSelect={select}
            />
            {table.parts.filter(isPaged).map(pager)}
          </>
        );
      })}
      {hasTables && !working && <p class="hint select-hint screen-only">{allWords.selectHint}</p>}
      <WorkingBox box={box} onPresent={!present && onPresent} onClose={() => select(undefined)}>
        {working && (
          <>
            <p>{card.worded(working, cardProps)}</p>
            {working.overlay && <SceneFigure scene={overlayScene(working.overlay, lang)} />}
          </>
        )}
      </WorkingBox>
      {hasTables && !present && (
        <>
          {card.figure?.(cardProps)}
          <p class="hint">{card.meaning(cardProps)}</p>
          {card.notes?.(cardProps)}
        </>
      )}
    </Card>
  );
}
