import { useMemo, useRef } from 'preact/hooks';
import { algorithms } from '#api/names.ts';
import type { View, ViewProps } from '../../platform/view.ts';
import { useModel } from '../../platform/work/use-model.ts';
import { AfterPaint } from '../../ui/AfterPaint.tsx';
import { BadValues, Notice } from '../../ui/Notice.tsx';
import { useWidth } from '../../ui/size.ts';
import { Working } from '../../ui/Working.tsx';
import { GrowthCard } from './chart/GrowthCard.tsx';
import { CountsCard } from './counts/CountsCard.tsx';
import { defaultExample } from './inputs/examples.ts';
import { InputSummary, Inputs } from './inputs/Inputs.tsx';
import { matchModel } from './model/model.ts';
import { afterNewPattern, matchParams, readMatchState } from './state.ts';
import { windowColumnsFor } from './steps/layout.ts';
import { Steps } from './steps/Steps.tsx';
import { TablesCard } from './tables/TablesCard.tsx';
import { useWords } from './words/words.ts';

function MatchView({ engine, params, update, panels, notices }: ViewProps) {
  const words = useWords();
  const root = useRef<HTMLDivElement>(null);
  const width = useWidth(root);
  const { state, bad } = useMemo(() => readMatchState(params), [params]);
  const chart = panels.includes('chart');
  const windowColumns = windowColumnsFor(
    width,
    algorithms.length,
    state.text.length,
    state.pattern.length,
  );
  const request = useMemo(
    () => ({ ...state, chart, windowColumns }),
    [state, chart, windowColumns],
  );
  const { output: answer, pending } = useModel(engine, matchModel, request);
  const frame = answer && 'facts' in answer ? answer : undefined;
  // As it was spelled: a `cell` is more than its number.
  const outOfRange = (frame?.outOfRange ?? []).flatMap((bad) => {
    const value = params[bad.name];
    return value === undefined || pending ? [] : { ...bad, value };
  });
  const shared = frame && { frame, state, update };

  return (
    <div ref={root} class="stack">
      {panels.includes('input') ? (
        <Inputs {...{ engine, params, state, update }} facts={frame?.facts} />
      ) : (
        <InputSummary state={state} withText={panels.some((panel) => panel !== 'tables')} />
      )}
      {notices}
      <BadValues values={[...bad, ...outOfRange]} update={update} />
      {answer && 'tooLong' in answer && !pending && (
        <Notice error>{words.tooLong(answer.tooLong, answer.limit)}</Notice>
      )}
      {pending && <Working />}
      {shared && (
        <div class="stack results" aria-busy={pending}>
          <div class={state.cell || state.build ? 'answers uneven' : 'answers'}>
            {panels.includes('tables') && <TablesCard {...shared} code={panels.includes('code')} />}
            {panels.includes('counts') && <CountsCard {...shared} />}
          </div>
          {/* With a long S, the answers come in the keystroke's frame and the working in the next. */}
          <AfterPaint waitsOn={frame.steps.windowed && frame.facts}>
            {(panels.includes('steps') || panels.includes('code')) && frame.facts.m > 0 && (
              <Steps
                {...shared}
                width={width}
                diagrams={panels.includes('steps')}
                code={panels.includes('code')}
              />
            )}
            {frame.growth && <GrowthCard growth={frame.growth} facts={frame.facts} />}
          </AfterPaint>
        </div>
      )}
    </div>
  );
}

export const matchView: View = {
  name: 'match',
  title: { zh: '模式匹配', en: 'String matching' },
  tab: { zh: '模式匹配', en: 'Matching' },
  params: matchParams,
  cursors: Object.keys(afterNewPattern),
  opensOn: () => ({ text: defaultExample.text, pattern: defaultExample.pattern }),
  panels: ['input', 'tables', 'counts', 'steps', 'code', 'chart'],
  job: matchModel,
  Component: MatchView,
};
