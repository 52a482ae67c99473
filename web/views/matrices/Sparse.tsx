import { useLayoutEffect, useMemo } from 'preact/hooks';
import type { SparseFacts } from '#api/arrays/matrices.ts';
import { borrow, withText } from '#api/text.ts';
import { unwrapParsed } from '#api/text-error.ts';
import { PictureCard } from '../../parts/export/PictureCard.tsx';
import { Grid } from '../../parts/grid/Grid.tsx';
import { ValueField } from '../../parts/grid/ValueField.tsx';
import { clamp, windowAt } from '../../parts/grid/window.ts';
import { useGridWords } from '../../parts/grid/words.ts';
import { useErrorWording } from '../../platform/i18n/text-errors.ts';
import type { Update } from '../../platform/state/params.ts';
import type { ViewProps } from '../../platform/view.ts';
import { Segments } from '../../ui/controls.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { Scroller } from '../../ui/Scroller.tsx';
import { TextField } from '../../ui/TextField.tsx';
import { BaseChoice, KindChoice } from './Choices.tsx';
import { Links } from './Links.tsx';
import { type MatrixState, openingMatrix } from './state.ts';
import { Transpose } from './Transpose.tsx';
import { Triples } from './Triples.tsx';
import { useWords } from './words.ts';

function spell(
  { triples, rowLists, columnLists }: SparseFacts,
  form: MatrixState['form'],
  base: number,
): string {
  const rows = rowLists.map(() => columnLists.map(() => 0));
  for (const [i, j, value] of triples) (rows[i] as number[])[j] = value;
  const listed = [
    [rows.length, columnLists.length],
    ...triples.map(([i, j, value]) => [i + base, j + base, value]),
  ];
  return (form === 'rows' ? rows : listed).map((numbers) => numbers.join(' ')).join('\n');
}

interface StructuresProps {
  facts: SparseFacts;
  state: MatrixState;
  update: Update;
  set(i: number, j: number, value: number): void;
}

/** Indices count from 0 here, and get their base when shown. */
function Structures({ facts, state, update, set }: StructuresProps) {
  const words = useWords().sparse;
  const gridWords = useGridWords();
  const { triples, rowLists, columnLists } = facts;
  const base = state.packing.matrixBase;
  const [lastRow, lastColumn] = [rowLists.length - 1, columnLists.length - 1];
  const i = clamp(state.i === undefined ? (triples[0]?.[0] ?? 0) : state.i - base, 0, lastRow);
  const j = clamp(state.j === undefined ? (triples[0]?.[1] ?? 0) : state.j - base, 0, lastColumn);
  const [rows, columns] = [windowAt(i, 0, lastRow, 12), windowAt(j, 0, lastColumn, 12)];
  const placeOf = (row: number, column: number) =>
    triples.findIndex((it) => it[0] === row && it[1] === column);
  const valueAt = (row: number, column: number) => triples[placeOf(row, column)]?.[2] ?? 0;
  const pick = (row: number, column: number) =>
    update({ i: clamp(row, 0, lastRow) + base, j: clamp(column, 0, lastColumn) + base });
  const nameOf = (row: number, column: number) => `(${row + base}, ${column + base})`;
  const before = rowLists[i]?.filter((column) => column < j).at(-1);
  const above = columnLists[j]?.filter((row) => row < i).at(-1);
  const pointers = [
    before === undefined ? `rhead[${i + base}]` : `${nameOf(i, before)}.right`,
    above === undefined ? `chead[${j + base}]` : `${nameOf(above, j)}.down`,
  ] as const;

  return (
    <div class="answers uneven">
      <PictureCard title={`${words.grid} · ${words.triples}`} name="triples">
        <div class="slices">
          <Grid
            label={words.grid}
            rows={rows.map((row) => row + base)}
            columns={columns.map((column) => column + base)}
            follow={`${i},${j}`}
            move={(down, right) => pick(i + down, j + right)}
            cellAt={(row, column) => {
              const at = [row - base, column - base] as const;
              const value = valueAt(...at);
              return {
                text: value,
                name: `M${nameOf(...at)}: ${value}`,
                kind: value === 0 ? 'absent' : undefined,
                picked: at[0] === i && at[1] === j,
                pick: () => pick(...at),
              };
            }}
          />
          <div>
            <Triples name="data" triples={triples} base={base} current={placeOf(i, j)} />
            <p class="hint code">{`mu = ${rowLists.length}, nu = ${columnLists.length}, tu = ${triples.length}`}</p>
          </div>
        </div>
        <p class="hint">
          <span class="screen-only">{gridWords.hint}</span>
          {(rows.length <= lastRow || columns.length <= lastColumn) && gridWords.window}
        </p>
        <div class="options">
          <ValueField
            key={nameOf(i, j)}
            name={`M${nameOf(i, j)}`}
            value={valueAt(i, j)}
            onChange={(value) => set(i, j, value)}
          />
        </div>
      </PictureCard>
      <PictureCard title={words.links} name="orthogonal-list">
        <Scroller label={words.links} follow={`${i},${j}`}>
          <Links
            {...{ facts, rows, columns, base }}
            picked={[i, j]}
            label={words.linksLabel(triples.length)}
          />
        </Scroller>
        <p data-testid="pointers" aria-live="polite">
          {(valueAt(i, j) === 0 ? words.link : words.unlink)(...pointers)}
        </p>
        <p class="hint">{words.linksHint}</p>
      </PictureCard>
    </div>
  );
}

export function Sparse({
  engine: { core },
  update,
  panels,
  notices,
  state,
}: ViewProps & { state: MatrixState }) {
  const allWords = useWords();
  const words = allWords.sparse;
  const wordError = useErrorWording();
  const { matrix, form } = state;
  const base = state.packing.matrixBase;
  const open = useMemo(
    () => () => withText(core, matrix, (text) => core.readSparse(text, form === 'triples', base)),
    [core, matrix, form, base],
  );
  const read = useMemo(open, [open]);
  const sparse = 'value' in read ? read.value : undefined;
  useLayoutEffect(() => () => sparse?.delete(), [sparse]);
  const facts = useMemo(() => sparse?.facts(), [sparse]);
  const edit: Update = (patch) => update({ kind: 'sparse', step: undefined, ...patch });
  const otherForm = form === 'rows' ? 'triples' : 'rows';

  /** The opening example is rewritten to suit, but what the reader typed is only read anew. */
  function readAs(to: MatrixState['form'], toBase: number): void {
    const isOpening = facts && spell(facts, 'rows', base) === openingMatrix;
    edit({
      matrix: isOpening ? spell(facts, to, toBase) : matrix,
      form: to,
      'matrix-base': toBase,
      i: undefined,
      j: undefined,
    });
  }

  function set(i: number, j: number, value: number): void {
    const changed = borrow(unwrapParsed(open()), (copy) => {
      copy.set(i, j, value);
      return copy.facts();
    });
    edit({ matrix: spell(changed, form, base), i: i + base, j: j + base });
  }

  return (
    <>
      {panels.includes('input') && (
        <div class="card stack tight">
          <div class="options">
            <KindChoice {...{ state, update }} />
          </div>
          <TextField
            label={words.matrix}
            lines={5}
            value={matrix}
            onChange={(text) => edit({ matrix: text })}
          />
          <div class="options screen-only">
            <span class="number-field">
              {words.form}
              <Segments
                label={words.form}
                options={(['rows', 'triples'] as const).map(
                  (each) => [each, words.forms[each]] as const,
                )}
                value={form}
                onChange={(to) => readAs(to, base)}
              />
            </span>
            <BaseChoice
              label={allWords.matrixBase}
              base={base}
              onChange={(to) => readAs(form, to)}
            />
            {facts && (
              <button
                type="button"
                class="quiet"
                onClick={() => edit({ matrix: spell(facts, otherForm, base), form: otherForm })}
              >
                {words.convert[form]}
              </button>
            )}
          </div>
          <p class="hint screen-only">{words.hints[form]}</p>
        </div>
      )}
      {notices}
      {'error' in read && <Notice error>{wordError(read.error)}</Notice>}
      {facts && facts.headingLine > 0 && <Notice>{words.heading(facts.headingLine)}</Notice>}
      {facts && facts.sizeLine > 0 && <Notice>{words.sizeLine(facts.sizeLine)}</Notice>}
      {facts && panels.includes('picture') && <Structures {...{ facts, state, update, set }} />}
      {sparse && facts && panels.includes('result') && (
        <Transpose {...{ sparse, facts, state, update }} />
      )}
    </>
  );
}
