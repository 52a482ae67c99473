import { useContext, useMemo } from 'preact/hooks';
import { addressText } from '../../parts/grid/address.ts';
import { OrderChoice } from '../../parts/grid/parts.tsx';
import { useGridWords } from '../../parts/grid/words.ts';
import { excerpt } from '../../platform/i18n/format.ts';
import { LangContext } from '../../platform/i18n/lang.ts';
import { useErrorWording } from '../../platform/i18n/text-errors.ts';
import type { Params, Update } from '../../platform/state/params.ts';
import type { View, ViewProps } from '../../platform/view.ts';
import { Examples } from '../../ui/Examples.tsx';
import { BadValues, Notice } from '../../ui/Notice.tsx';
import { NumberField } from '../../ui/NumberField.tsx';
import { TextField } from '../../ui/TextField.tsx';
import { Answers, FormulaAnswers } from './Answers.tsx';
import { answerOf } from './model.ts';
import { Pictures } from './Pictures.tsx';
import { Solver } from './Solver.tsx';
import { arrayParams, examples, opening, readArrayState } from './state.ts';
import { useWords } from './words.ts';

const opensOn = (params: Params): Params => (params.array === undefined ? opening : {});

function ArraysView({ engine, params, update: updateApp, panels, notices }: ViewProps) {
  const words = useWords();
  const gridWords = useGridWords();
  const wordError = useErrorWording();
  const lang = useContext(LangContext);
  const { state, bad } = useMemo(() => readArrayState(params), [params]);
  const { exercise, frame, flaw } = useMemo(() => answerOf(engine.core, state), [engine, state]);
  const picked = frame && !frame.flaw ? frame : undefined;
  const labels = { ...words.fields, origin: gridWords.origin, size: gridWords.size };
  // The first edit spells out the opening example, so that the rest of it stays.
  const spelledOut = { ...opensOn(params), ...params };
  const update: Update = (patch, history) => updateApp({ ...spelledOut, ...patch }, history);

  return (
    <div class="stack">
      {panels.includes('input') ? (
        <div class="card stack tight">
          <div class="fields">
            <TextField
              label={words.fields.array}
              value={state.array}
              onChange={(array) => update({ array })}
            />
            <TextField
              label={labels.origin}
              value={state.origin}
              onChange={(origin) => update({ origin })}
            />
            <TextField
              label={words.fields.index}
              value={
                (state.address === undefined ? state.index : undefined) ??
                picked?.element.index.join(', ') ??
                ''
              }
              onChange={(index) => update({ index, address: undefined })}
            />
            <TextField
              label={words.fields.address}
              detail={words.either}
              value={
                state.address ?? (picked ? addressText(picked.origin, picked.element.address) : '')
              }
              onChange={(address) => update({ address, index: undefined })}
            />
          </div>
          <div class="options screen-only">
            <Examples
              examples={examples}
              nameOf={({ name }) => name[lang]}
              shown={examples.find((it) =>
                Object.entries(it.params).every(([name, value]) => spelledOut[name] === value),
              )}
              onOpen={(example) =>
                update({ ...example.params, address: undefined, values: undefined }, 'new-entry')
              }
            />
            <OrderChoice order={state.order} onChange={(order) => update({ order })} />
            <NumberField name="size" fallback={state.defaultSize} {...{ params, update }}>
              {labels.size}
            </NumberField>
          </div>
          <p class="hint screen-only">{words.notation}</p>
        </div>
      ) : (
        panels.some((panel) => panel !== 'solver') && (
          <p class="input-summary">
            <bdi class="code">{excerpt(state.array, 80)}</bdi>
            <span>{gridWords.orders[state.order]}</span>
          </p>
        )
      )}
      {notices}
      <BadValues values={bad} update={update} />
      {flaw && (
        <Notice error>
          {frame && flaw.error.code === 'address-out-of-range'
            ? words.outside(
                addressText(frame.origin, flaw.error.min),
                addressText(frame.origin, flaw.error.max),
              )
            : wordError(
                flaw.error,
                flaw.field && flaw.error.code !== 'outside-dimension'
                  ? labels[flaw.field]
                  : undefined,
              )}
        </Notice>
      )}
      {exercise?.formulas && state.address !== undefined && (
        <Notice error>{words.needsNumbers}</Notice>
      )}
      {exercise?.fromOne && (
        <Notice
          action={{
            label: words.useFromOne(exercise.fromOne),
            run: () => update({ array: exercise.fromOne }),
          }}
        >
          {words.fromZero}
        </Notice>
      )}
      {frame?.descending.map(([low, high]) => (
        <Notice>{words.descending(low, high)}</Notice>
      ))}
      {exercise?.formulas && panels.includes('result') && (
        <FormulaAnswers
          name={exercise.name}
          formulas={exercise.formulas}
          hasIndex={!flaw && state.address === undefined}
        />
      )}
      {frame && panels.includes('result') && <Answers {...{ frame, state }} />}
      {frame && panels.includes('picture') && <Pictures {...{ frame, state, update }} />}
      {panels.includes('solver') && <Solver {...{ engine, params, update }} order={state.order} />}
    </div>
  );
}

export const arraysView: View = {
  name: 'arrays',
  title: { zh: '数组的顺序存储', en: 'Array addresses' },
  tab: { zh: '数组', en: 'Arrays' },
  params: arrayParams,
  useLabels() {
    const { order, size } = useGridWords();
    return { order, 'known-order': order, 'known-size': size };
  },
  cursors: [],
  opensOn,
  panels: ['input', 'result', 'picture', 'solver'],
  Component: ArraysView,
};
