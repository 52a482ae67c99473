import { useContext, useMemo } from 'preact/hooks';
import { OrderChoice } from '../../parts/grid/parts.tsx';
import { useGridWords } from '../../parts/grid/words.ts';
import { LangContext } from '../../platform/i18n/lang.ts';
import { useErrorWording } from '../../platform/i18n/text-errors.ts';
import type { Params, Patch } from '../../platform/state/params.ts';
import type { ViewProps } from '../../platform/view.ts';
import { Segments } from '../../ui/controls.tsx';
import { Examples } from '../../ui/Examples.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { NumberField } from '../../ui/NumberField.tsx';
import { GeneralAnswer } from './GeneralAnswer.tsx';
import { KindChoice } from './KindChoice.tsx';
import { PackedAnswers } from './PackedAnswers.tsx';
import { PackedPictures } from './PackedPictures.tsx';
import { packedFrame } from './packed-model.ts';
import { examples, type MatrixState, packedDefaults, packedParams } from './state.ts';
import { useWords } from './words.ts';

const cleared: Patch = Object.fromEntries(packedParams.map((name) => [name, undefined]));

interface Props extends ViewProps {
  state: MatrixState;
  /** The parameters, with any bounds in n turned into a size and a base. */
  plain: Params;
}

export function Packed({ engine, params, update, panels, notices, state, plain }: Props) {
  const allWords = useWords();
  const words = allWords.packed;
  const gridWords = useGridWords();
  const wordError = useErrorWording();
  const lang = useContext(LangContext);
  const { packing } = state;
  const answer = useMemo(() => packedFrame(engine.core, state), [engine, state]);
  const frame = 'slot' in answer ? answer : undefined;
  const isBand = packing.kind === 'band';
  // Whichever of (i, j) and k was typed last is the question, and the other shows the answer.
  const shown = params.k === undefined ? params : { k: params.k };
  const isGeneral = Object.keys(state.letters).length > 0;
  const answered = isGeneral || (frame?.error && state.k !== undefined) ? undefined : frame;
  const askCell = (patch: Patch) =>
    update({ i: shown.i ?? answered?.i, j: shown.j ?? answered?.j, k: undefined, ...patch });

  return (
    <>
      {panels.includes('input') ? (
        <div class="card stack tight">
          <div class="options">
            <KindChoice {...{ state, update }} />
            <Examples
              examples={examples}
              nameOf={({ name }) => name[lang]}
              shown={examples.find((it) =>
                packedParams.every((name) => it.params[name] === params[name]),
              )}
              onOpen={(example) => update({ ...cleared, ...example.params }, 'new-entry')}
            />
          </div>
          <div class="options">
            <NumberField name="n" fallback={packedDefaults.n} width={6} {...{ params, update }}>
              {words.n}
            </NumberField>
            {state.kind === 'band' && (
              <NumberField
                name="half-band"
                fallback={packedDefaults['half-band']}
                {...{ params, update }}
              >
                {words.halfBand}
              </NumberField>
            )}
            {!isBand && (
              <Segments
                label={words.triangle}
                options={(['lower', 'upper'] as const).map(
                  (each) => [each, words.triangles[each]] as const,
                )}
                value={packing.triangle}
                onChange={(triangle) => update({ triangle })}
              />
            )}
            <OrderChoice
              order={state.byDiagonals ? 'diagonal' : packing.order}
              third={isBand && ['diagonal', words.byDiagonals]}
              onChange={(order) => update({ order })}
            />
            <NumberField
              name="matrix-base"
              fallback={1}
              width={2}
              params={plain}
              update={(patch) => update({ n: plain.n, ...patch })}
            >
              {words.matrixBase}
            </NumberField>
            <NumberField name="array-base" fallback={0} width={2} {...{ params, update }}>
              {words.arrayBase}
            </NumberField>
          </div>
          <div class="options">
            {(['i', 'j'] as const).map((name) => (
              <NumberField
                key={name}
                name={name}
                fallback={isGeneral ? name : (answered?.[name] ?? '')}
                params={shown}
                update={askCell}
              >
                {name}
              </NumberField>
            ))}
            <NumberField
              name="k"
              fallback={isGeneral || frame?.error ? '' : (frame?.slot.index ?? '')}
              width={6}
              {...{ params, update }}
            >
              {words.orK}
            </NumberField>
          </div>
          <details open={'origin' in params || 'size' in params}>
            <summary>{words.findAddress}</summary>
            <div class="options">
              <NumberField
                name="origin"
                fallback=""
                placeholder="0"
                width={6}
                {...{ params, update }}
              >
                {gridWords.origin}
              </NumberField>
              <NumberField name="size" fallback="" placeholder="1" {...{ params, update }}>
                {gridWords.size}
              </NumberField>
            </div>
          </details>
        </div>
      ) : (
        <p class="input-summary">
          {[
            allWords.kinds[state.kind],
            `n = ${state.letters.n ?? packing.n}`,
            state.kind === 'band' && `${words.halfBand} ${packing.halfBand}`,
            !isBand && words.triangles[packing.triangle],
            state.byDiagonals ? words.byDiagonals : gridWords.orders[packing.order],
            `${allWords.matrixBase} ${allWords.from(packing.matrixBase)}`,
            `${allWords.arrayBase} ${allWords.from(packing.arrayBase)}`,
          ]
            .filter(Boolean)
            .join(' · ')}
        </p>
      )}
      {notices}
      {plain.n !== params.n && <Notice>{words.bounds(packing.n, packing.matrixBase)}</Notice>}
      {answer.error && <Notice error>{wordError(answer.error, frame?.wrong)}</Notice>}
      {frame?.address && 'error' in frame.address && (
        <Notice error>{wordError(frame.address.error, gridWords.origin)}</Notice>
      )}
      {frame &&
        panels.includes('result') &&
        (isGeneral ? (
          <GeneralAnswer {...{ state, frame }} />
        ) : (
          <PackedAnswers {...{ frame, state, update }} />
        ))}
      {frame && panels.includes('picture') && <PackedPictures {...{ frame, state, update }} />}
    </>
  );
}
