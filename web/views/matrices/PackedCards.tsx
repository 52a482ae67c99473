import { PictureCard } from '../../parts/export/PictureCard.tsx';
import { type Cell, Grid, Memory } from '../../parts/grid/Grid.tsx';
import { Assign, Legend } from '../../parts/grid/parts.tsx';
import { clamp } from '../../parts/grid/window.ts';
import { percent } from '../../platform/i18n/format.ts';
import type { Update } from '../../platform/state/params.ts';
import { Card } from '../../ui/Card.tsx';
import { conditionOf, formulaOf } from './formula.ts';
import type { PackedFrame } from './packed-model.ts';
import type { MatrixState } from './state.ts';
import { useWords } from './words.ts';

interface Props {
  frame: PackedFrame;
  state: MatrixState;
  update: Update;
}

const nameOf = (i: number, j: number) => `a(${i}, ${j})`;

function Derivation({ frame, state: { packing } }: Props) {
  const words = useWords().packed;
  const { i, j, slot, lineLengths } = frame;
  if (slot.kind === 'zero' || slot.kind === 'constant') return <p>{words[slot.kind]}</p>;
  const mirrored = slot.kind === 'mirrored';
  const terms = lineLengths.map((length, k) =>
    k === 3 && slot.linesBefore > 4 ? `… + ${length}` : length,
  );
  const sum =
    terms.length > 1 ? `${terms.join(' + ')} = ${slot.inLinesBefore}` : `${slot.inLinesBefore}`;
  const formula = formulaOf(packing, mirrored);
  const given: Record<string, number> = { i, j, n: packing.n };
  return (
    <>
      {mirrored && <p class="verdict">{words.mirrored(nameOf(i, j), nameOf(j, i))}</p>}
      <p>{words.counting(packing.order, slot.linesBefore, sum, slot.inOwnLine)}</p>
      <p class="sum">{`k = ${slot.inLinesBefore} + ${slot.inOwnLine}${packing.arrayBase === 1 ? ' + 1' : ''} = ${slot.index}`}</p>
      {formula && (
        <>
          <p>{words.formula(conditionOf(packing, mirrored))}</p>
          <p class="sum" data-testid="formula">
            <span>{`k = ${formula}`}</span>
            <span>{`\u00a0\u00a0= ${formula.replace(/[ijn]/g, (name) => `${given[name]}`)} = ${slot.index}`}</span>
          </p>
        </>
      )}
    </>
  );
}

export function PackedAnswers(props: Props) {
  const words = useWords().packed;
  const { i, j, slot, length, error, askedConstant } = props.frame;
  const { n } = props.state.packing;
  const saved = n * n - length;
  return (
    <div class="answers">
      {!error && (
        <Card title={words.title}>
          <p class="outcome code" data-testid="outcome" aria-live="polite">
            {askedConstant ? 'c' : nameOf(i, j)} ↔{' '}
            <b>
              {askedConstant
                ? `B[${props.state.k}]`
                : slot.index === null
                  ? words.notStored
                  : `B[${slot.index}]`}
            </b>
          </p>
          {askedConstant ? <p>{words.constant}</p> : <Derivation {...props} />}
        </Card>
      )}
      <Card title={words.space}>
        <dl class="facts">
          <dt>{words.length}</dt>
          <dd data-testid="length">{length}</dd>
          <dt>{words.whole}</dt>
          <dd>{`${n} × ${n} = ${n * n}`}</dd>
          <dt>{words.saved}</dt>
          <dd>{saved > 0 ? `${saved}/${n * n} ${percent(saved, n * n)}` : 0}</dd>
        </dl>
      </Card>
    </div>
  );
}

export function PackedPictures({ frame, state, update }: Props) {
  const words = useWords().packed;
  const { i, j, slot, rows, columns, memory, length } = frame;
  const { n, matrixBase, arrayBase } = state.packing;
  const lastK = arrayBase + length - 1;
  const within = (index: number) => clamp(index, matrixBase, matrixBase + n - 1);
  const pick = (row: number, column: number) =>
    update({ i: within(row), j: within(column), k: undefined });
  const pickK = (k: number) =>
    update({ k: clamp(k, arrayBase, lastK), i: undefined, j: undefined });
  const isBefore = (k: number | null) => k !== null && slot.index !== null && k < slot.index;

  function cellAt(row: number, column: number): Cell {
    const { kind, index, value } = frame.cells[rows.indexOf(row)]?.[columns.indexOf(column)] ?? {
      ...slot,
      value: 0,
    };
    const isTwin = index === slot.index && (kind === 'stored' || kind === 'mirrored');
    return {
      text: kind === 'zero' ? '·' : kind === 'constant' ? 'c' : index,
      name: `${nameOf(row, column)}: ${index === null ? words.notStored : `B[${index}]`}${kind === 'constant' ? ': c' : ''}`,
      kind: isTwin ? 'twin' : kind !== 'stored' ? 'absent' : isBefore(index) ? 'before' : undefined,
      picked: row === i && column === j,
      value,
      pick: () => pick(row, column),
    };
  }

  return (
    <div class="answers uneven">
      <PictureCard title={words.grid} name="matrix">
        <Grid
          label={words.grid}
          {...{ rows, columns, cellAt }}
          follow={`${i},${j}`}
          move={(down, right) => pick(i + down, j + right)}
        />
        <Legend windowed={rows.length < n || columns.length < n} absent={words.absent} />
        {slot.kind !== 'zero' && (
          <Assign
            name={nameOf(i, j)}
            index={[i, j]}
            value={frame.value}
            most={frame.most}
            values={state.values}
            update={update}
          />
        )}
      </PictureCard>
      <PictureCard title={words.memory} name="matrix-memory">
        <Memory
          label={words.memory}
          cells={memory.map(({ k, cell, value }) => ({
            place: String(k),
            text: cell?.join() ?? 'c',
            name: `B[${k}]: ${cell ? `a[${cell}]` : 'c'}`,
            kind: isBefore(k) ? 'before' : undefined,
            picked: k === slot.index,
            value,
            pick: () => pickK(k),
          }))}
          more={[memory[0]?.k !== arrayBase, memory.at(-1)?.k !== lastK]}
          move={(by) => pickK((slot.index ?? arrayBase) + by)}
        />
      </PictureCard>
    </div>
  );
}
