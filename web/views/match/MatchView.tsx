import type { RefObject } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { isFurther } from '#api/match/algorithms.ts';
import { ParamReader, type Update } from '../../platform/state/params.ts';
import type { Panel, View, ViewProps } from '../../platform/view.ts';
import { useModel } from '../../platform/work/use-model.ts';
import { AfterPaint } from '../../ui/AfterPaint.tsx';
import { bringIntoView } from '../../ui/focus.ts';
import { BadValues, Notice } from '../../ui/Notice.tsx';
import { useWidth } from '../../ui/size.ts';
import { Working } from '../../ui/Working.tsx';
import { GrowthCard } from './chart/GrowthCard.tsx';
import { CountsCard } from './counts/CountsCard.tsx';
import { InputSummary, Inputs } from './inputs/Inputs.tsx';
import { type FrameRequest, matchModel } from './model/model.ts';
import {
  afterNewPattern,
  atStep,
  countedBy,
  hashParams,
  inputOf,
  keepingInput,
  lanesOf,
  type MatchState,
  matchParams,
  readMatchState,
  withLanes,
} from './state.ts';
import { figureColumnsFor, windowColumnsFor } from './steps/layout.ts';
import { Steps } from './steps/Steps.tsx';
import { FurtherCard } from './tables/FurtherCard.tsx';
import { TablesCard } from './tables/TablesCard.tsx';
import { ConventionContext, useWords } from './words/words.ts';

/** In em. Below it, lanes would stand one under another. */
const narrowBelow = 36;

function requestFor(
  state: MatchState,
  width: number,
  steps: boolean,
  chart: boolean,
): FrameRequest {
  const isNarrow = width < narrowBelow;
  const algorithms = lanesOf(state, steps && isNarrow);
  const { length: m } = state.pattern;
  // Beside the code, or beside a sentence.
  const shared = figureColumnsFor(isNarrow ? width - 2 : 0.6 * width, m);
  const alone = algorithms.length === 1 && steps ? figureColumnsFor(width, m) : undefined;
  return {
    ...{ ...state, algorithms, chart },
    windowColumns: windowColumnsFor(width, algorithms.length, state.text.length, m),
    figureColumns: alone ?? (state.present ? shared : undefined),
    builderColumns: shared,
  };
}

interface ScreenProps extends ViewProps {
  read: ReturnType<typeof readMatchState>;
  root: RefObject<HTMLElement | null>;
  width: number;
}

function MatchScreen({ engine, params, update, panels, notices, read, root, width }: ScreenProps) {
  const words = useWords();
  const { state, bad } = read;
  const has = (panel: Panel) =>
    state.present && panel !== 'input' ? panel === 'steps' : panels.includes(panel);
  const [steps, chart] = [has('steps'), has('chart')];
  const request = useMemo(
    () => requestFor(state, width, steps, chart),
    [state, width, steps, chart],
  );
  const { output: answer, pending } = useModel(engine, matchModel, request);
  const frame = answer && 'facts' in answer ? answer : undefined;
  // As it was spelled: a `cell` is more than its number.
  const outOfRange = (frame?.outOfRange ?? []).flatMap((bad) => {
    const value = params[bad.name];
    return value === undefined || pending ? [] : { ...bad, value };
  });
  const shared = frame && { frame, state, update };

  const checked = has('input') && !state.present && !state.reveal ? state.check : undefined;
  const coversCounts = checked !== undefined && countedBy(checked) !== undefined;
  const coversTables = state.predict || (checked !== undefined && !coversCounts);
  const searches = frame !== undefined && frame.facts.n > 0 && frame.facts.m > 0;
  const showsSteps = searches && !checked;

  const further = (has('tables') && frame?.further) || [];
  // Rabin–Karp's card reports its own, beside their boxes.
  const hasHashBoxes = further.some((it) => it.hashing);
  const unreported = bad.filter(
    ({ name }) => !hasHashBoxes || !hashParams.some((it) => it === name),
  );
  // Beside the steps it stays, or the page would jump at each choice of lane.
  const hasKmpTable = has('tables') && (steps || !state.algorithms?.every(isFurther));

  function explain(): void {
    const box = root.current?.querySelector<HTMLElement>('.steps');
    update({ ...withLanes(['kmp'], state.added), ...atStep(frame?.steps.bestSlide) }, 'new-entry');
    box?.focus({ preventScroll: true });
    bringIntoView(() => box);
  }

  return (
    <>
      {has('input') ? (
        <Inputs {...{ engine, params, state, update }} facts={frame?.facts} />
      ) : (
        <InputSummary state={state} withText={panels.some((panel) => panel !== 'tables')} />
      )}
      {notices}
      <BadValues values={[...unreported, ...outOfRange]} update={update} />
      {answer && 'tooLong' in answer && !pending && (
        <Notice error>{words.tooLong(answer.tooLong, answer.limit)}</Notice>
      )}
      {!searches && !pending && steps && !has('counts') && (
        <Notice
          {...(state.present && {
            action: {
              label: words.steps.stopPresenting,
              run: () => update({ present: undefined }),
            },
          })}
        >
          {words.steps.needsBoth}
        </Notice>
      )}
      {pending && <Working />}
      {shared && (
        <div class="stack results" aria-busy={pending}>
          <div class={state.cell || state.build ? 'answers uneven' : 'answers'}>
            {hasKmpTable && (
              <TablesCard
                {...shared}
                code={has('code')}
                covered={coversTables}
                onExplain={steps && showsSteps ? explain : undefined}
              />
            )}
            {has('counts') && <CountsCard {...shared} covered={coversCounts} />}
          </div>
          {further.length > 0 && (
            <div class="answers uneven">
              {further.map((each) => (
                <FurtherCard
                  key={each.algorithm}
                  {...shared}
                  further={each}
                  params={params}
                  covered={checked !== undefined}
                />
              ))}
            </div>
          )}
          {/* With a long S, the answers come in the keystroke's frame and the working in the next. */}
          <AfterPaint waitsOn={frame.steps.windowed && frame.facts}>
            {showsSteps && (steps || has('code')) && (
              <Steps
                {...shared}
                {...{ engine, request, width }}
                diagrams={steps}
                code={has('code')}
              />
            )}
            {frame.chart && !checked && <GrowthCard {...frame.chart} facts={frame.facts} />}
          </AfterPaint>
        </div>
      )}
    </>
  );
}

function MatchView(props: ViewProps) {
  const { params } = props;
  const root = useRef<HTMLDivElement>(null);
  const width = useWidth(root);
  const read = useMemo(() => readMatchState(params), [params]);
  const update: Update = (patch, history) => props.update(keepingInput(params, patch), history);
  return (
    <ConventionContext.Provider value={read.state.convention}>
      <div ref={root} class={read.state.present ? 'stack presenting' : 'stack'}>
        {width && <MatchScreen {...props} {...{ read, update, root, width }} />}
      </div>
    </ConventionContext.Provider>
  );
}

export const matchView: View = {
  name: 'match',
  title: { zh: '模式匹配', en: 'String matching' },
  tab: { zh: '模式匹配', en: 'Matching' },
  params: matchParams,
  flags: ['all', 'stop-early', 'reveal', 'present', 'predict'],
  cursors: Object.keys(afterNewPattern),
  opensOn: inputOf,
  fills: (params) => new ParamReader(params).flag('present'),
  panels: ['input', 'tables', 'counts', 'steps', 'code', 'chart'],
  job: matchModel,
  Component: MatchView,
};
