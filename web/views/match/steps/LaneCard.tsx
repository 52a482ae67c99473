import { Question } from '../../../algorithms/kmp/Question.tsx';
import { SceneFigure } from '../../../parts/figure/SceneFigure.tsx';
import { sceneOf } from '../../../parts/figure/scene.ts';
import type { Update } from '../../../platform/state/params.ts';
import { IconButton } from '../../../ui/Icon.tsx';
import type { Frame, Lane } from '../model/frame.ts';
import { useWords } from '../words/words.ts';
import { Diagram } from './Diagram.tsx';
import { LaneCode } from './LaneCode.tsx';
import type { LaneLayout } from './layout.ts';
import { Narration } from './Narration.tsx';

interface Props {
  lane: Lane;
  frame: Frame;
  update: Update;
  layout: LaneLayout;
  diagram: boolean;
  code: 'open' | 'folded' | false;
  present: boolean;
  seek(step: number | undefined): void;
  /** Given where it is one of several lanes. */
  among: { hide(): void; explain: (() => void) | undefined } | undefined;
}

function Staircase({ lane, frame: { steps }, layout }: Props) {
  const words = useWords().steps;
  const [first] = lane.rows;
  return (
    <>
      {steps.columns > 0 && <Diagram lane={lane} columns={steps.columns} layout={layout} />}
      {first && (steps.windowed || first.number > 1) && (
        <p class="hint">{words.window(lane, steps.windowed)}</p>
      )}
    </>
  );
}

export function LaneCard(props: Props) {
  const { lane, frame, update, diagram, code, present, seek, among } = props;
  const allWords = useWords();
  const words = allWords.steps;
  const { algorithm, figure, prediction, nextPassAt, made } = lane;
  const { name } = allWords.algorithm(algorithm);
  const reserve = present || frame.steps.step !== undefined ? lane.mostRows : undefined;
  const narration = (
    <div class="narration">
      {prediction && <Question key={made} prediction={prediction} update={update} />}
      <Narration lane={lane} frame={frame} onExplain={among?.explain} />
      {!among && figure && frame.steps.step === undefined && lane.passCount > 1 && (
        <p class="screen-only">{words.invitation}</p>
      )}
    </div>
  );

  return (
    <section class={`card lane ${algorithm}`} data-testid={`lane-${algorithm}`}>
      <div class="card-head">
        <h3>{name}</h3>
        <div class="card-actions">
          <span class="hint">{words.progress(lane.spent, lane.total)}</span>
          {!present && (
            <button
              type="button"
              class="quiet"
              aria-label={words.nextPassOf(name)}
              aria-disabled={nextPassAt === undefined}
              onClick={() => nextPassAt !== undefined && seek(nextPassAt)}
            >
              {words.nextPass}
            </button>
          )}
          {among && <IconButton icon="close" label={words.hide(name)} onClick={among.hide} />}
        </div>
      </div>
      {figure ? (
        <div class="why" data-testid={among ? undefined : 'why'}>
          <SceneFigure scene={sceneOf(figure, allWords.lang, { reserve, brief: Boolean(among) })} />
          {narration}
        </div>
      ) : (
        <>
          {narration}
          <div class="lane-figure">{diagram && <Staircase {...props} />}</div>
        </>
      )}
      {figure && !present && (
        <details class="lane-passes">
          <summary>{words.passes}</summary>
          <Staircase {...props} />
        </details>
      )}
      {code && <LaneCode lane={lane} frame={frame} open={code === 'open'} />}
    </section>
  );
}
