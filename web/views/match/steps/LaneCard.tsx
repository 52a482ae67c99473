import type { ComponentChildren } from 'preact';
import { homes } from '../../../algorithms/index.ts';
import { Question } from '../../../algorithms/kmp/Question.tsx';
import { reasonsOf } from '../../../algorithms/progress.ts';
import { Narration } from '../../../parts/figure/Narration.tsx';
import { SceneFigure } from '../../../parts/figure/SceneFigure.tsx';
import { sceneOf } from '../../../parts/figure/scene.ts';
import { translated } from '../../../parts/table/grid.ts';
import { Table } from '../../../parts/table/Table.tsx';
import { IconButton } from '../../../ui/Icon.tsx';
import type { Lane } from '../model/frame.ts';
import type { PanelProps } from '../panel.ts';
import { laneMoves, laneSentence } from '../words/sentence.ts';
import { useWords } from '../words/words.ts';
import { Diagram } from './Diagram.tsx';
import { LaneCode } from './LaneCode.tsx';
import type { LaneLayout } from './layout.ts';

interface Props extends PanelProps {
  lane: Lane;
  layout: LaneLayout;
  diagram: boolean;
  code: 'open' | 'folded' | false;
  seek(step: number | undefined): void;
  /** Given where it is one of several lanes. */
  among: { hide(): void; explain: (() => void) | undefined } | undefined;
  /** Stands before the sentence. */
  children: ComponentChildren;
}

function Staircase({ lane, frame: { steps, facts }, layout }: Props) {
  const words = useWords().steps;
  const [first] = lane.rows;
  return (
    <>
      {steps.columns > 0 && <Diagram {...{ lane, layout }} columns={steps.columns} S={facts.S} />}
      {first && (steps.windowed || first.number > 1) && (
        <p class="hint">{words.window(lane, steps.windowed)}</p>
      )}
    </>
  );
}

/** The rows around the entry that the step read. The card that has them all is far above. */
function LookUp({ lane, frame: { added, steps }, narrow }: Props) {
  const { lang, algorithm: wordsOf } = useWords();
  const own = added.find((it) => it.algorithm === lane.algorithm);
  const [table] = own?.tables ?? [];
  if (!own || !table || !homes[own.algorithm].card.standsInLane) return null;
  if (steps.step === undefined) return null;
  const [read] = own.lit;
  const mostRows = narrow ? 2 : 4;
  const rows = table.rows.filter(({ name }) => name !== undefined);
  const last = Math.max(rows.findIndex(({ name }) => name === read?.row) + 1, mostRows);
  return (
    <div class="look-up" data-testid="look-up" data-watched>
      <Table
        label={wordsOf(lane.algorithm).name}
        grid={translated({ ...table, rows: rows.slice(last - mostRows, last) }, lang)}
        follow={read?.column}
        lit={own.lit}
      />
    </div>
  );
}

export function LaneCard(props: Props) {
  const { lane, frame, state, update, narrow, diagram, code, seek, among, children } = props;
  const { lang, steps: words, algorithm: wordsOf } = useWords();
  const { algorithm, figure, prediction, current, nextPassAt, made, mostRows } = lane;
  const { facts, steps } = frame;
  const { present } = state;
  const { name } = wordsOf(algorithm);
  const invites =
    !among && !state.predict && figure && steps.step === undefined && lane.passCount > 1;
  const narration = (
    <Narration
      sentence={laneSentence(lane, facts, lang)}
      moves={laneMoves(lane)}
      aside={
        among?.explain && current?.slide ? (
          <button
            type="button"
            class="quiet"
            aria-label={words.whyOf(name)}
            onClick={among.explain}
          >
            {words.explain}
          </button>
        ) : (
          invites && <p class="screen-only">{words.invitation}</p>
        )
      }
      reasons={!among && reasonsOf(lane, { facts, lang })}
      // A clicker cannot unfold them, and a projector has the room.
      fold={
        present && !narrow ? undefined : { open: state.why, onToggle: (why) => update({ why }) }
      }
    >
      {prediction && <Question key={made} prediction={prediction} update={update} />}
      {children}
    </Narration>
  );

  return (
    <section
      class={`card lane ${algorithm} ${among ? 'among' : ''}`}
      data-testid={`lane-${algorithm}`}
    >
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
          {narration}
          <div class="figures">
            {!among && <LookUp {...props} />}
            <SceneFigure
              watched
              scene={sceneOf(figure, lang, { reserve: mostRows, brief: Boolean(among) })}
            />
          </div>
        </div>
      ) : (
        <>
          {narration}
          <div class="lane-figure">
            {diagram && (
              <>
                <div data-watched>
                  <Staircase {...props} />
                </div>
                <LookUp {...props} />
              </>
            )}
          </div>
        </>
      )}
      <div class="lane-folds">
        {figure && !present && (
          <details class="lane-passes">
            <summary>{words.passes}</summary>
            <Staircase {...props} />
          </details>
        )}
        {code && <LaneCode lane={lane} frame={frame} open={code === 'open'} />}
      </div>
    </section>
  );
}
