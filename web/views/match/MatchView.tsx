import type { RefObject } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { isAdded } from '#api/match/algorithms.ts';
import { ConventionContext } from '../../algorithms/convention.ts';
import { homes } from '../../algorithms/index.ts';
import { ParamReader, type Update } from '../../platform/state/params.ts';
import type { Panel, View, ViewProps } from '../../platform/view.ts';
import { useModel } from '../../platform/work/use-model.ts';
import { AfterPaint } from '../../ui/AfterPaint.tsx';
import { bringIntoView } from '../../ui/focus.ts';
import { BadValues, Notice } from '../../ui/Notice.tsx';
import { useOpening } from '../../ui/opening.ts';
import { useWidth } from '../../ui/size.ts';
import { Working } from '../../ui/Working.tsx';
import { GrowthCard } from './chart/GrowthCard.tsx';
import { CountsCard } from './counts/CountsCard.tsx';
import { InputSummary, Inputs } from './inputs/Inputs.tsx';
import { matchModel } from './model/model.ts';
import { answersOnly, requestFor } from './request.ts';
import {
  afterNewPattern,
  atStep,
  countedBy,
  inputOf,
  keepingInput,
  matchParams,
  readMatchState,
  withLanes,
} from './state.ts';
import { Steps } from './steps/Steps.tsx';
import { AddedCard } from './tables/AddedCard.tsx';
import { TablesCard } from './tables/TablesCard.tsx';
import { useWords } from './words/words.ts';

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
  const opening = useOpening();
  const request = useMemo(() => {
    const whole = requestFor(state, width, steps, chart);
    // A worker holds up no paint, so it is asked for everything at once.
    return opening && !matchModel.isLarge(whole) ? answersOnly(whole) : whole;
  }, [state, width, steps, chart, opening]);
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

  const added = (has('tables') && frame?.added) || [];
  // A card reports its own, beside their boxes.
  const boxed = added.flatMap((it) => homes[it.algorithm].card.settings?.params ?? []);
  const unreported = bad.filter(({ name }) => !boxed.includes(name));
  // Beside the steps it stays, or the page would jump at each choice of lane.
  const hasKmpTable = has('tables') && (steps || !state.algorithms?.every(isAdded));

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
          {added.length > 0 && (
            <div class="answers uneven">
              {added.map((each) => (
                <AddedCard
                  key={each.algorithm}
                  {...shared}
                  added={each}
                  params={params}
                  covered={checked !== undefined}
                />
              ))}
            </div>
          )}
          {/* The answers are painted before the working: on opening, and on typing with a long S. */}
          <AfterPaint waitsOn={frame.steps.windowed && frame.facts}>
            {showsSteps && !opening && (steps || has('code')) && (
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
  useLabels() {
    const { inputs, check, steps } = useWords();
    return {
      base: inputs.base,
      all: inputs.find,
      convention: inputs.convention,
      pos: inputs.pos,
      'stop-early': inputs.stopEarly,
      check: check.what,
      reveal: check.reveal,
      step: steps.slider,
      algorithms: steps.lanes,
      predict: steps.predict,
      present: steps.present,
    };
  },
  flags: ['all', 'stop-early', 'reveal', 'present', 'predict'],
  cursors: Object.keys(afterNewPattern),
  opensOn: inputOf,
  fills: (params) => new ParamReader(params).flag('present'),
  panels: ['input', 'tables', 'counts', 'steps', 'code', 'chart'],
  job: matchModel,
  Component: MatchView,
};
