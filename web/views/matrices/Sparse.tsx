import { useLayoutEffect, useMemo } from 'preact/hooks';
import type { SparseFacts, SparseHandle, Triple } from '#api/arrays/matrices.ts';
import { borrow, withText } from '#api/text.ts';
import { unwrapParsed } from '#api/text-error.ts';
import { PictureCard } from '../../parts/export/PictureCard.tsx';
import { Grid } from '../../parts/grid/Grid.tsx';
import { ValueField } from '../../parts/grid/ValueField.tsx';
import { clamp, windowAt } from '../../parts/grid/window.ts';
import { useGridWords } from '../../parts/grid/words.ts';
import { useErrorWording } from '../../platform/i18n/text-errors.ts';
import type { Params, Update } from '../../platform/state/params.ts';
import type { ViewProps } from '../../platform/view.ts';
import { Segments } from '../../ui/controls.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { NumberField } from '../../ui/NumberField.tsx';
import { Scroller } from '../../ui/Scroller.tsx';
import { TextField } from '../../ui/TextField.tsx';
import { KindChoice } from './KindChoice.tsx';
import { Links } from './Links.tsx';
import { Space } from './Space.tsx';
import { type MatrixState, openingMatrix, pickedCell } from './state.ts';
import { Transpose } from './Transpose.tsx';
import { Triples } from './Triples.tsx';
import { useWords } from './words.ts';

/** More would not fit in the box as rows. */
const mostSpelledCells = 250_000;

function spell(
  { rows, columns, triples }: SparseFacts,
  form: MatrixState['form'],
  base: number,
): string {
  const written = (lines: number[][]) => lines.map((numbers) => numbers.join(' ')).join('\n');
  if (form === 'triples') {
    return written([
      [rows, columns],
      ...triples.map(([i, j, value]) => [i + base, j + base, value]),
    ]);
  }
  const cells = Array.from({ length: rows }, () => new Array<number>(columns).fill(0));
  for (const [i, j, value] of triples) (cells[i] as number[])[j] = value;
  return written(cells);
}

interface StructuresProps {
  sparse: SparseHandle;
  facts: SparseFacts;
  params: Params;
  state: MatrixState;
  update: Update;
  set(i: number, j: number, value: number): void;
}

/** Indices count from 0 here, and get their base when shown. */
function Structures({ sparse, facts, params, state, update, set }: StructuresProps) {
  const words = useWords().sparse;
  const gridWords = useGridWords();
  const { triples } = facts;
  const base = state.packing.matrixBase;
  const [lastRow, lastColumn] = [facts.rows - 1, facts.columns - 1];
  const [i, j] = pickedCell(state, facts);
  const [rows, columns] = [windowAt(i, 0, lastRow, 12), windowAt(j, 0, lastColumn, 12)];
  const isWindowed = rows.length <= lastRow || columns.length <= lastColumn;
  const placeOf = (row: number, column: number) =>
    triples.findIndex((it) => it[0] === row && it[1] === column);
  const valueAt = (row: number, column: number) => triples[placeOf(row, column)]?.[2] ?? 0;
  const pick = (row: number, column: number) =>
    update({ i: clamp(row, 0, lastRow) + base, j: clamp(column, 0, lastColumn) + base });
  const nameOf = (row: number, column: number) => `(${row + base}, ${column + base})`;
  const before = sparse
    .list(true, i)
    .filter((column) => column < j)
    .at(-1);
  const above = sparse
    .list(false, j)
    .filter((row) => row < i)
    .at(-1);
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
            <p class="hint code">{`mu = ${facts.rows}, nu = ${facts.columns}, tu = ${triples.length}`}</p>
          </div>
        </div>
        <p class="hint">
          <span class="screen-only">{gridWords.hint}</span>
          {isWindowed && gridWords.window}
        </p>
        <div class="options">
          {isWindowed &&
            Object.entries({ i, j }).map(([name, index]) => (
              <NumberField
                key={name}
                fallback={index + base}
                width={6}
                {...{ name, params, update }}
              >
                {name}
              </NumberField>
            ))}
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
            {...{ sparse, facts, rows, columns, base }}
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
  params,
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
  const fitsRows = facts && facts.rows * facts.columns <= mostSpelledCells;
  const otherForm = form === 'rows' ? 'triples' : 'rows';

  /** The opening example is rewritten to suit, but what the reader typed is only read anew. */
  function readAs(to: MatrixState['form'], toBase: number): void {
    const isOpening = facts && fitsRows && spell(facts, 'rows', base) === openingMatrix;
    edit({
      matrix: isOpening ? spell(facts, to, toBase) : matrix,
      form: to,
      'matrix-base': toBase,
      i: undefined,
      j: undefined,
    });
  }

  function readAsTriples(): void {
    // An index of 0, or one as large as the size, shows which base is meant.
    const fits = (from: number) => {
      const tried = withText(core, matrix, (text) => core.readSparse(text, true, from));
      if ('value' in tried) tried.value.delete();
      return 'value' in tried;
    };
    readAs('triples', fits(base) || !fits(1 - base) ? base : 1 - base);
  }

  function dropFirstRow({ rows, triples, ...rest }: SparseFacts): void {
    const below = triples.flatMap(([i, j, value]): Triple[] => (i > 0 ? [[i - 1, j, value]] : []));
    const text = spell({ ...rest, rows: rows - 1, triples: below }, 'rows', base);
    update(
      { kind: 'sparse', matrix: text, step: undefined, i: undefined, j: undefined },
      'new-entry',
    );
  }

  /** The way to the other reading, by the code of the one that was taken. */
  function offer(code: string) {
    if (code === 'triples-kept' || code === 'triples-as-rows')
      return { action: { label: words.asTriples, run: readAsTriples } };
    return (
      code === 'size-line-kept' &&
      facts && { action: { label: words.asSize, run: () => dropFirstRow(facts) } }
    );
  }

  function set(i: number, j: number, value: number): void {
    const changed = borrow(unwrapParsed(open()), (copy) => {
      copy.set(i, j, value);
      return copy.facts();
    });
    // A few characters can declare a matrix far too large to write as rows.
    const to = fitsRows ? form : 'triples';
    edit({ matrix: spell(changed, to, base), form: to, i: i + base, j: j + base });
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
            <span class="number-field">
              {allWords.matrixBase}
              <Segments
                label={allWords.matrixBase}
                options={[0, 1].map((each) => [each, allWords.from(each)] as const)}
                value={base}
                onChange={(to) => readAs(form, to)}
              />
            </span>
            {facts && (fitsRows || form === 'rows') && (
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
      {'error' in read && (
        <Notice error {...offer(read.error.code)}>
          {wordError(read.error)}
        </Notice>
      )}
      {facts && facts.headingLine > 0 && (
        <Notice>{words.heading(facts.headingLine, facts.lastHeadingLine)}</Notice>
      )}
      {facts && facts.sizeLine > 0 && <Notice>{words.sizeLine(facts.sizeLine)}</Notice>}
      {facts?.readings.map(({ code, line }) => (
        <Notice key={code} {...offer(code)}>
          {words.reading(line, words.readings[code])}
        </Notice>
      ))}
      {sparse && facts && panels.includes('picture') && (
        <Structures {...{ sparse, facts, params, state, update, set }} />
      )}
      {sparse && facts && panels.includes('result') && (
        <>
          <Transpose {...{ sparse, facts, state, update }} />
          <Space {...{ core, facts, params, update }} valueSize={state.size} />
        </>
      )}
    </>
  );
}
