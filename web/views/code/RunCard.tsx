import { useRef } from 'preact/hooks';
import type { Input, Reading, Recording } from '#api/code/types.ts';
import { SceneFigure } from '../../parts/figure/SceneFigure.tsx';
import { labelWidth } from '../../parts/figure/scene.ts';
import { Table } from '../../parts/table/Table.tsx';
import { Card } from '../../ui/Card.tsx';
import { useLooseKeys } from '../../ui/loose-keys.ts';
import { Notice } from '../../ui/Notice.tsx';
import { Player } from '../../ui/Player.tsx';
import { handleKey, playbackKeys, usePlayback } from '../../ui/playback.ts';
import { useWidth } from '../../ui/size.ts';
import { useStage } from '../../ui/stage.ts';
import { TextField } from '../../ui/TextField.tsx';
import { Saying, useBench } from './bench.tsx';
import { Counts } from './Counts.tsx';
import type { Checked } from './kit/job.ts';

/** In em: the least width of a cell in the figure. */
const narrowestCell = 1.45;

interface StepsProps {
  recording: Recording;
  input: Input;
  reading: Reading | undefined;
  /** The code that was run. */
  source: string;
  step: number | undefined;
}

function Steps({ recording, input, reading, source, step }: StepsProps) {
  const {
    kit,
    words: all,
    state: { notation, speed },
    update,
  } = useBench();
  const words = all.run;
  const { steps, parting } = recording;
  const box = useRef<HTMLFieldSetElement>(null);
  const columns = Math.floor((useWidth(box) ?? 40) / narrowestCell - labelWidth);
  const stage = useStage(recording);
  const playback = usePlayback({
    ...{ stage, step, speed, length: steps.length },
    onStep: (to) => update({ step: to ?? (parting === undefined ? undefined : 'end') }),
    onSpeed: (speed) => update({ speed }),
  });
  const onKey = (event: KeyboardEvent) => handleKey(event, playbackKeys(playback));
  useLooseKeys(box, false, onKey);
  const moment = kit.momentAt({ recording, input, reading, notation }, step, columns, all);
  const { line, variables, tables, lit } = moment;
  return (
    <fieldset
      ref={box}
      class="stepping yours"
      aria-label={words.title}
      tabIndex={-1}
      onKeyDown={onKey}
    >
      <div ref={stage.ref} class="stage stack tight">
        <Player
          playback={playback}
          label={words.slider}
          position={words.position(step, steps.length)}
          testId="play-bar"
        >
          {parting !== undefined && (
            <button
              type="button"
              aria-disabled={step === parting + 1}
              onClick={() => playback.seek(parting + 1)}
            >
              {words.toParting}
            </button>
          )}
        </Player>
        <div class="run-words" role="status" data-watched>
          {line !== undefined && (
            <p class="run-line" data-testid="run-line">
              <b>{words.line(line)}</b>{' '}
              <span class="code" translate={false}>
                {source.split('\n')[line - 1]?.trim()}
              </span>
            </p>
          )}
          <p data-testid="narration">
            <Saying said={moment.sentence} />
            {moment.parting && (
              <>
                <b>{words.parts}</b>
                <Saying said={moment.parting} />
              </>
            )}
          </p>
        </div>
        <div class="run-state" data-watched>
          <SceneFigure scene={moment.scene} />
          <div class="stack tight">
            {variables.length > 0 && (
              <ul class="variables code" aria-label={words.variables} translate={false}>
                {variables.map(({ name, value = '?', isNew }) => (
                  <li class={isNew ? 'changed' : undefined}>{`${name} = ${value}`}</li>
                ))}
              </ul>
            )}
            {tables && (
              <div class="look-up" data-testid="your-table">
                <Table label={words.tables} grid={tables} lit={lit} follow={lit[0]?.column} />
              </div>
            )}
          </div>
        </div>
      </div>
    </fieldset>
  );
}

interface Props extends Pick<StepsProps, 'input' | 'source' | 'step'> {
  checked: Checked;
  /** What is in the boxes, which the run may not have caught up with. */
  typed: Partial<Record<'text' | 'pattern', string | undefined>>;
  running: boolean;
}

export function RunCard({ checked, input, source, step, typed, running }: Props) {
  const {
    words: { run: words },
    state: { notation },
    update,
  } = useBench();
  const { finding, recording, refusal, isRenamed } = checked;
  const reading = finding?.reading;
  const { text = input.text, pattern = input.pattern } = typed;
  const type = (strings: Props['typed']) => update({ text, pattern, ...strings, step: undefined });
  const isOther = finding?.fault && (typed.text ?? typed.pattern) !== undefined;
  // A fault in main's own example has no run of its own.
  if (recording?.obstacle?.code === 'no-reading') return null;
  return (
    <Card
      title={words.title}
      class="run"
      actions={
        isOther && (
          <button
            type="button"
            class="quiet"
            onClick={() => type({ text: undefined, pattern: undefined })}
          >
            {words.toFailing}
          </button>
        )
      }
    >
      <div class="run-inputs">
        {input.text !== undefined && (
          <TextField
            label={words.text(notation.S)}
            value={text ?? ''}
            onChange={(text) => type({ text })}
          />
        )}
        <TextField
          label={words.pattern(notation.T)}
          value={pattern}
          onChange={(pattern) => type({ pattern })}
        />
      </div>
      <div class="results stack tight" aria-busy={running}>
        {refusal && <Notice error>{words.refusals[refusal]}</Notice>}
        {recording?.fault && !finding?.fault && <Notice error>{words.unfound}</Notice>}
        {isRenamed && <p class="hint">{words.renamed}</p>}
        {recording &&
          reading &&
          finding.verdict === 'no-fault' &&
          !recording.obstacle &&
          !recording.fault && <Counts {...{ recording, input, reading }} />}
        {recording && <Steps {...{ recording, input, reading, source, step }} />}
      </div>
    </Card>
  );
}
