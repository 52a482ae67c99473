import { useMemo } from 'preact/hooks';
import type { SparseFacts, SparseHandle, Transposing } from '#api/arrays/matrices.ts';
import { PictureCard } from '../../parts/export/PictureCard.tsx';
import { windowAt } from '../../parts/grid/window.ts';
import { RangeCheck, type Update } from '../../platform/state/params.ts';
import { Segments } from '../../ui/controls.tsx';
import { BadValues } from '../../ui/Notice.tsx';
import { Player } from '../../ui/Player.tsx';
import { handleKey, playbackKeys, usePlayback } from '../../ui/playback.ts';
import { Scroller } from '../../ui/Scroller.tsx';
import { useStage } from '../../ui/stage.ts';
import { type MatrixState, pickedCell } from './state.ts';
import { Triples } from './Triples.tsx';
import { useWords } from './words.ts';

interface Props {
  sparse: SparseHandle;
  facts: SparseFacts;
  state: MatrixState;
  update: Update;
}

export function Transpose({ sparse, facts, state, update }: Props) {
  const words = useWords().transpose;
  const { method, speed } = state;
  const base = state.packing.matrixBase;
  const fast = method === 'fast';
  const whole = useMemo(
    () => ({ fast: sparse.transpose(true, -1), simple: sparse.transpose(false, -1) }),
    [sparse],
  );
  const length = whole[method].steps;
  const ranges = new RangeCheck();
  const step = ranges.within('step', state.step, { min: 0, max: length });
  const run = step === undefined ? whole[method] : sparse.transpose(fast, step);
  const stage = useStage(whole[method]);
  const playback = usePlayback({
    stage,
    step,
    length,
    speed,
    onStep: (step) => update({ step }),
    onSpeed: (speed) => update({ speed }),
  });
  const kind = step === undefined ? 'none' : run.step;
  const [p, col, q] = [run.p + base, run.col + base, run.q + base];
  const [nu, tu] = [facts.columns, facts.triples.length];

  const sentences: Record<Transposing['step'], () => string> = {
    none: () => words.ideas[method],
    skip: () => words.skip(p, col),
    place: () => words.place(p, col, q, fast),
    count: () => words.count(p, col),
    clear: () => `num[${col}] = 0`,
    sum: () =>
      `cpot[${col}] = cpot[${col - 1}] + num[${col - 1}] = ${(run.cpot[run.col - 1] ?? 0) + base} + ${run.num[run.col - 1]} = ${(run.cpot[run.col] ?? 0) + base}`,
  };
  // cpot's first entry is set outside any loop, just before this step.
  const startsPlaces = fast && step === nu + tu + 1;
  const near = kind === 'none' ? pickedCell(state, facts)[1] : run.col;
  const shownColumns = windowAt(near, 0, nu - 1, 200);
  const row = (name: string, values: Int32Array, shift: number, testId?: string) => (
    <tr data-testid={testId}>
      <th scope="row">{name}</th>
      {shownColumns.map((column) => {
        const isLit = kind !== 'none' && column === run.col;
        const value = values[column];
        return (
          <td class={isLit ? 'lit' : undefined} data-follow={isLit || undefined}>
            {value !== undefined && value + shift}
          </td>
        );
      })}
    </tr>
  );

  return (
    <PictureCard title={words.title} name="transpose">
      <fieldset
        class="stack tight"
        aria-label={words.title}
        tabIndex={-1}
        onKeyDown={(event) => handleKey(event, playbackKeys(playback))}
      >
        <div class="options screen-only">
          <Segments
            label={words.title}
            options={(['fast', 'simple'] as const).map(
              (each) => [each, words.methods[each]] as const,
            )}
            value={method}
            onChange={(method) => update({ method, step: undefined })}
          />
        </div>
        <BadValues values={ranges.bad} update={update} />
        <div ref={stage.ref} class="stage stack tight">
          <Player
            playback={playback}
            label={words.slider}
            position={words.position(step, length)}
          />
          <p role="status" data-testid="sentence" data-watched>
            {startsPlaces && words.firstPlace(base)}
            {sentences[kind]()}
          </p>
          <div class="slices" data-watched>
            <Triples
              name="M.data"
              triples={facts.triples}
              base={base}
              current={['skip', 'place', 'count'].includes(kind) ? run.p : -1}
              near={kind === 'none' ? 0 : run.p}
            />
            <Triples
              name="T.data"
              triples={run.result}
              base={base}
              current={kind === 'place' ? run.q : -1}
              near={kind === 'none' ? 0 : run.q}
            />
            <div class="stack">
              {fast && (
                <Scroller label="num, cpot" follow={step}>
                  <table class="values column-counts">
                    <tbody>
                      <tr>
                        <th scope="row">col</th>
                        {shownColumns.map((column) => (
                          <th key={column} scope="col">
                            {column + base}
                          </th>
                        ))}
                      </tr>
                      {row('num[col]', run.num, 0, 'row-num')}
                      {row('cpot[col]', run.cpot, base, 'row-cpot')}
                      {kind === 'place' && row(words.nextFree, run.nextFree, base)}
                    </tbody>
                  </table>
                </Scroller>
              )}
              {fast && shownColumns.length < nu && (
                <p class="hint">{words.window(shownColumns.length)}</p>
              )}
              <div>
                <p>{words.costs}</p>
                <dl class="facts" data-testid="costs">
                  <dt>{words.methods.simple}</dt>
                  <dd>{`nu × tu = ${nu} × ${tu} = ${whole.simple.steps}`}</dd>
                  <dt>{words.methods.fast}</dt>
                  <dd>
                    {tu === 0
                      ? 0
                      : `nu + tu + (nu − 1) + tu = ${nu} + ${tu} + ${nu - 1} + ${tu} = ${whole.fast.steps}`}
                  </dd>
                </dl>
              </div>
            </div>
          </div>
        </div>
      </fieldset>
    </PictureCard>
  );
}
