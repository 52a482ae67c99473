// The cards under the inputs: all of them, or the one that is presented.

import { useRef } from 'preact/hooks';
import { isAdded } from '#api/match/algorithms.ts';
import type { Engine } from '../../platform/engine.ts';
import type { Params } from '../../platform/state/params.ts';
import type { Panel } from '../../platform/view.ts';
import { AfterPaint } from '../../ui/AfterPaint.tsx';
import type { Fold } from '../../ui/controls.tsx';
import { bringIntoView } from '../../ui/focus.ts';
import { Notice } from '../../ui/Notice.tsx';
import { GrowthCard } from './chart/GrowthCard.tsx';
import { CountsCard } from './counts/CountsCard.tsx';
import { CheckAnswer, CheckToggle } from './inputs/CheckAnswer.tsx';
import { examplesFor } from './inputs/examples.ts';
import type { Frame, FrameRequest } from './model/frame.ts';
import { type PanelProps, subjectOf } from './panel.ts';
import { atStep, partsOf, withLanes } from './state.ts';
import { Steps } from './steps/Steps.tsx';
import { AddedCard } from './tables/AddedCard.tsx';
import { TablesCard } from './tables/TablesCard.tsx';
import { useWords } from './words/words.ts';

interface Props extends PanelProps {
  engine: Engine;
  request: FrameRequest;
  params: Params;
  width: number;
  has(panel: Panel): boolean;
  /** The page has yet to paint. */
  opening: boolean;
  /** Given where the chart is folded until it is asked for. */
  chartFold: Fold | undefined;
  onLearn: (() => void) | undefined;
}

const searches = ({ facts }: Frame) => facts.n > 0 && facts.m > 0;

export function Presented(props: Props) {
  const { frame, state, has, opening } = props;
  const words = useWords().steps;
  const added = frame.added.find((it) => it.selected);
  if (added && !frame.tables.derivation)
    return <AddedCard {...props} added={added} covered={false} />;
  if (subjectOf(frame) !== 'search')
    return <TablesCard {...props} code={has('code')} covered={state.predict} />;
  if (!searches(frame)) return <Notice>{words.needsBoth}</Notice>;
  return !opening && <Steps {...props} diagrams code={false} />;
}

export function Results(props: Props) {
  const { engine, frame, state, update, pending, has, opening } = props;
  const words = useWords();
  const answers = useRef<HTMLDivElement>(null);
  const [steps, code] = [has('steps'), has('code')];
  const check = has('input') ? state.check : undefined;
  const checked = state.reveal ? undefined : check;
  const coversCounts =
    checked !== undefined && ['count', 'passes'].includes(partsOf(checked).topic);
  const coversTables = state.predict || (checked !== undefined && !coversCounts);
  const showsSteps = searches(frame) && !checked;
  const added = has('tables') ? frame.added : [];
  // Beside the steps it stays, or the page would jump at each choice of lane.
  const hasKmpTable = has('tables') && (steps || !state.algorithms?.every(isAdded));
  const checker = has('input')
    ? {
        toggle: <CheckToggle {...{ state, update }} />,
        form: check && <CheckAnswer {...{ engine, state, update, check }} m={frame.facts.m} />,
      }
    : undefined;
  const isUneven = state.cell || state.build || state.borders || check;
  const hint = has('input') && examplesFor(state).shown?.words[words.lang][1];
  const chart = has('chart') && frame.facts.m > 0 && !checked && (
    // It is far below what is typed. With a long S it has waited already, with the steps.
    <AfterPaint waitsOn={!frame.steps.windowed && frame.facts}>
      <GrowthCard chart={frame.chart} facts={frame.facts} fold={props.chartFold} />
    </AfterPaint>
  );

  function explain(): void {
    const box = answers.current?.parentElement?.querySelector<HTMLElement>('.steps');
    const slide = { ...atStep(frame.steps.bestSlide), why: true };
    update({ ...withLanes(['kmp'], state.added), ...slide }, 'new-entry');
    box?.focus({ preventScroll: true });
    bringIntoView(() => box?.querySelector('.lane'), 'start');
  }

  return (
    <>
      {!searches(frame) && !pending && steps && !has('counts') && (
        <Notice>{words.steps.needsBoth}</Notice>
      )}
      <div ref={answers} class={isUneven ? 'answers uneven' : 'answers'}>
        {hasKmpTable ? (
          <TablesCard {...props} {...{ code, checker }} covered={coversTables} />
        ) : (
          checker && (
            <div class="card">
              {checker.toggle}
              {checker.form}
            </div>
          )
        )}
        {has('counts') && (
          <CountsCard
            {...props}
            covered={coversCounts}
            onExplain={steps && showsSteps && frame.counts.kmp.passes > 1 ? explain : undefined}
          />
        )}
      </div>
      {hint && <p class="hint example-hint">{hint}</p>}
      {added.length > 0 && (
        <div class="answers uneven">
          {added.map((each) => (
            <AddedCard
              key={each.algorithm}
              {...props}
              added={each}
              covered={checked !== undefined}
            />
          ))}
        </div>
      )}
      {/* The answers are painted before the working: on opening, and on typing with a long S. */}
      <AfterPaint waitsOn={frame.steps.windowed && frame.facts}>
        {!opening &&
          (showsSteps && (steps || code) ? (
            <Steps {...props} diagrams={steps} code={code} after={chart} />
          ) : (
            chart
          ))}
      </AfterPaint>
    </>
  );
}
