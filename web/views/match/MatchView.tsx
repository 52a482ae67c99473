import type { RefObject } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import { homes } from '../../algorithms/index.ts';
import { borderWords } from '../../algorithms/kmp/border-words.tsx';
import { NotationContext } from '../../algorithms/notation.ts';
import { notationOf } from '../../platform/book.ts';
import { useTranslated } from '../../platform/i18n/lang.ts';
import { ParamReader, type Update } from '../../platform/state/params.ts';
import type { Panel, View, ViewProps } from '../../platform/view.ts';
import { useSame } from '../../platform/work/changed-fields.ts';
import { useModel } from '../../platform/work/use-model.ts';
import { BadValues, Notice } from '../../ui/Notice.tsx';
import { useOpening } from '../../ui/opening.ts';
import { usePresenting } from '../../ui/presenting.ts';
import { useWidth } from '../../ui/size.ts';
import { Working } from '../../ui/Working.tsx';
import { InputSummary, Inputs } from './inputs/Inputs.tsx';
import { PresentLine } from './inputs/PresentLine.tsx';
import { matchModel } from './model/model.ts';
import { Presented, Results } from './Results.tsx';
import { answersOnly, isNarrowAt, requestFor } from './request.ts';
import {
  afterNewPattern,
  atStep,
  inputOf,
  keepingInput,
  matchParams,
  readMatchState,
} from './state.ts';
import { en } from './words/en.tsx';
import { useWords } from './words/words.ts';
import { zh } from './words/zh.tsx';

interface ScreenProps extends ViewProps {
  read: ReturnType<typeof readMatchState>;
  root: RefObject<HTMLElement | null>;
  width: number;
}

function MatchScreen(props: ScreenProps) {
  const { engine, params, update, panels, notices, read, root, width } = props;
  const words = useWords();
  const { state, bad } = read;
  const { present } = state;
  const has = (panel: Panel) => panels.includes(panel);
  const narrow = isNarrowAt(width);
  const [open, onToggle] = useState(false);
  // A link that names its panels has asked for the chart.
  const chartFold = narrow && params.panels === undefined ? { open, onToggle } : undefined;
  const steps = present || has('steps');
  const chart = !present && has('chart') && (chartFold?.open ?? true);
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
  // A card reports its own, beside their boxes.
  const carded = (!present && has('tables') && frame?.added) || [];
  const boxed = carded.flatMap((it) => homes[it.algorithm].card.settings?.params ?? []);
  const unreported = bad.filter(({ name }) => !boxed.includes(name));
  const onPresent = usePresenting(root, present, () => {
    // A presentation does not begin at the finished result.
    const start = !present && state.step === undefined && state.at === undefined && atStep(0);
    update({ present: !present, ...start }, 'new-entry');
  });

  const inputs = has('input') ? (
    <Inputs {...{ engine, params, state, update, narrow }} facts={frame?.facts} />
  ) : (
    <InputSummary
      state={state}
      withText={(present && state.text !== '') || panels.some((panel) => panel !== 'tables')}
    />
  );
  const Shown = present ? Presented : Results;
  return (
    <>
      {present ? (
        <PresentLine {...{ frame, update }} onStop={onPresent}>
          {inputs}
        </PresentLine>
      ) : (
        inputs
      )}
      {notices}
      <BadValues values={[...unreported, ...outOfRange]} update={update} />
      {answer && 'tooLong' in answer && !pending && (
        <Notice error>{words.tooLong(answer.tooLong, answer.limit)}</Notice>
      )}
      {pending && <Working />}
      {frame && (
        <div class="stack results" aria-busy={pending}>
          <Shown
            {...{ frame, state, update, pending, narrow, onPresent }}
            {...{ engine, request, params, width, has, opening, chartFold }}
            onLearn={props.embedded || params.panels ? undefined : () => props.open('learn')}
          />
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
  const notation = useSame(notationOf(read.state));
  const update: Update = (patch, history) => props.update(keepingInput(params, patch), history);
  return (
    <NotationContext.Provider value={notation}>
      <div ref={root} class={read.state.present ? 'stack presenting' : 'stack match'}>
        {width && <MatchScreen {...props} {...{ read, update, root, width }} />}
      </div>
    </NotationContext.Provider>
  );
}

export const matchView: View = {
  name: 'match',
  title: { zh: '模式匹配', en: 'String matching' },
  tab: { zh: '匹配', en: 'Match' },
  params: matchParams,
  useLabels(params) {
    const { state } = readMatchState(params);
    const { inputs, check, steps, present } = useTranslated({ zh, en })(state);
    const borders = useTranslated(borderWords)(state);
    return {
      base: inputs.base,
      all: inputs.find,
      'no-overlap': inputs.apart,
      borders: borders.title,
      'prefix-length': borders.prefixLength,
      convention: inputs.convention,
      pos: inputs.pos,
      'stop-early': inputs.stopEarly,
      check: check.what,
      reveal: check.reveal,
      step: steps.slider,
      algorithms: steps.lanes,
      predict: steps.predict,
      present: present.start,
      why: steps.explain,
    };
  },
  flags: ['all', 'no-overlap', 'stop-early', 'borders', 'reveal', 'present', 'predict', 'why'],
  cursors: Object.keys(afterNewPattern),
  opensOn: inputOf,
  fills: (params) => new ParamReader(params).flag('present'),
  onSlide: ({ step, at }) => ({ present: true, step: step ?? (at === undefined && 0) }),
  followsBook: true,
  panels: ['input', 'tables', 'counts', 'steps', 'code', 'chart'],
  job: matchModel,
  Component: MatchView,
};
