import type { RefObject } from 'preact';
import { useContext, useRef } from 'preact/hooks';
import { type AddedAlgorithm, isAdded } from '#api/match/algorithms.ts';
import type { Algorithm } from '#api/names.ts';
import { isOpen } from '../../../algorithms/algorithm.ts';
import { homes } from '../../../algorithms/index.ts';
import { cellKinds } from '../../../parts/figure/figure.ts';
import type { Engine } from '../../../platform/engine.ts';
import { OwnsDocumentContext } from '../../../platform/host.ts';
import { bringIntoView } from '../../../ui/focus.ts';
import { Notice } from '../../../ui/Notice.tsx';
import { Player } from '../../../ui/Player.tsx';
import { handlePlaybackKey, usePlayback } from '../../../ui/playback.ts';
import { type Frame, type FrameRequest, isOutOfRange, type Lane } from '../model/frame.ts';
import type { PanelProps } from '../panel.ts';
import { atStep, withLanes } from '../state.ts';
import { useWords } from '../words/words.ts';
import { useLooseKeys } from './keys.ts';
import { LaneCard } from './LaneCard.tsx';
import { LaneChooser } from './LaneChooser.tsx';
import { layOut, shortened } from './layout.ts';
import { Narration } from './Narration.tsx';
import { Overview } from './Overview.tsx';
import { SaveLanes } from './SaveLanes.tsx';

interface Props extends PanelProps {
  engine: Engine;
  request: FrameRequest;
  width: number;
  diagrams: boolean;
  code: boolean;
}

function stepOf({ frame, state }: PanelProps): number | undefined {
  if (state.step === undefined) return state.at === undefined ? undefined : frame.steps.step;
  return isOutOfRange(frame, 'step') ? undefined : Math.min(state.step, frame.steps.length);
}

function Legend({ frame, compact }: { frame: Frame; compact: boolean }) {
  const { steps: words, added: addedWords } = useWords();
  const { lanes } = frame.steps;
  const isLarge = lanes[0]?.figure !== undefined;
  const added = lanes.find((lane) => isAdded(lane.algorithm))?.algorithm;
  const entry = (look: string, meaning: string) => (
    <li key={look}>
      <span class={`cell ${look}`} aria-hidden="true">
        a
      </span>
      {meaning}
    </li>
  );
  return (
    <ul class="legend hint">
      {cellKinds.map((kind) => entry(kind, words.legend[kind]))}
      {isLarge && added && homes[added].appearance.hasCues && entry(`cue ${added}`, addedWords.cue)}
      {!isLarge && compact && <li>{words.bareNumbers}</li>}
      {!isLarge && added && <li>{addedWords.order}</li>}
    </ul>
  );
}

interface ModesProps extends PanelProps {
  box: RefObject<HTMLElement | null>;
  onStopPresenting(): void;
}

function Modes({
  frame: { steps },
  state: { predict, present },
  update,
  box,
  onStopPresenting,
}: ModesProps) {
  const words = useWords().steps;
  // Neither begins at the finished result.
  const startAt = (step: number) => steps.step === undefined && atStep(step);
  function togglePredict(): void {
    update({ predict: !predict, guess: undefined, ...(!predict && startAt(steps.firstQuestion)) });
    if (!predict) bringIntoView(() => box.current?.querySelector('.narration'));
  }
  return (
    <div class="options">
      {!steps.chosen.every(isAdded) && (
        <button
          type="button"
          title={words.predictHint}
          aria-pressed={predict}
          onClick={togglePredict}
        >
          {words.predict}
        </button>
      )}
      <button
        type="button"
        title={words.presentHint}
        onClick={
          present ? onStopPresenting : () => update({ present: true, ...startAt(0) }, 'new-entry')
        }
      >
        {present ? words.stopPresenting : words.present}
      </button>
    </div>
  );
}

export function Steps(props: Props) {
  const { engine, request, frame, state, update, width, diagrams, code } = props;
  const allWords = useWords();
  const words = allWords.steps;
  const { chosen, lanes, length, overview } = frame.steps;
  const { present, added } = state;
  const [first] = lanes;
  const isLarge = first?.figure !== undefined;

  const playback = usePlayback({
    step: stepOf(props),
    length,
    speed: state.speed,
    onStep: (step) => update({ ...atStep(step), column: undefined, letter: undefined }),
    onSpeed: (speed) => update({ speed }),
    onHeld: isOpen(first?.prediction) ? () => update({ guess: 'show' }) : undefined,
  });
  const soonest = (at: (lane: Lane) => number | undefined) =>
    Math.min(length, ...lanes.flatMap((lane) => at(lane) ?? []));
  const nextPass = () => playback.seek(soonest((lane) => lane.nextPassAt));
  const nextMismatch = () => playback.seek(soonest((lane) => lane.nextMismatchAt));

  const box = useRef<HTMLFieldSetElement>(null);
  const ownsDocument = useContext(OwnsDocumentContext);
  function stopPresenting(): void {
    update({ present: undefined }, 'new-entry');
    bringIntoView(() => box.current?.querySelector(':focus'));
  }
  const onKey = (event: KeyboardEvent) =>
    handlePlaybackKey(event, playback, {
      ...{ n: nextPass, N: nextPass, m: nextMismatch, M: nextMismatch },
      // At either end of the run, a presenter's clicker goes on to the host's slides.
      PageUp: present && playback.step !== 0 && playback.back,
      PageDown: present && (playback.step !== length || !!playback.onHeld) && playback.forward,
      ...(present && ownsDocument && { Escape: stopPresenting }),
    });
  useLooseKeys(box, present, onKey);

  /** For a control that goes with the lanes, and would take the focus with it. */
  function show(shown: Algorithm[], history?: 'new-entry'): void {
    box.current?.focus({ preventScroll: true });
    update(withLanes(shown, added), history);
    bringIntoView(() => box.current);
  }
  const without = (algorithm: Algorithm) => chosen.filter((it) => it !== algorithm);
  function remove(algorithm: AddedAlgorithm): void {
    box.current?.focus({ preventScroll: true });
    const lanes = withLanes(
      without(algorithm),
      added.filter((it) => it !== algorithm),
    );
    // Its steps may have outnumbered the others'.
    update({ ...lanes, ...atStep(undefined), entry: undefined }, 'new-entry');
  }
  function add(algorithm: AddedAlgorithm): void {
    update(withLanes(chosen.length > 1 ? [...chosen, algorithm] : [algorithm], added), 'new-entry');
    // The focus goes with the view, which may leave the button behind.
    bringIntoView(() => {
      const lane = box.current?.querySelector(`.lane.${algorithm}`);
      lane?.querySelector('button')?.focus({ preventScroll: true });
      return lane;
    }, 'start');
  }
  const among = ({ algorithm }: Lane) => ({
    hide: () => (isAdded(algorithm) ? remove(algorithm) : show(without(algorithm))),
    explain: diagrams ? () => show([algorithm], 'new-entry') : undefined,
  });

  const layout = layOut(frame, width);
  const isAcross = !isLarge && layout.across > 1;
  const position = words.position(
    playback.step,
    length,
    chosen.every((it) => homes[it].measure.stepsCompare),
  );
  const bar = (
    <Player
      key="bar"
      playback={playback}
      label={words.slider}
      position={position}
      testId="play-bar"
    >
      <button
        type="button"
        title={words.nextMismatchHint}
        aria-disabled={playback.step === length}
        onClick={nextMismatch}
      >
        {words.nextMismatch}
      </button>
      {!isLarge && (
        <button type="button" title={words.nextPassHint} onClick={nextPass}>
          {words.nextPass}
        </button>
      )}
    </Player>
  );
  const key = !present && (
    <div key="key" class="steps-key">
      {diagrams && <Legend frame={frame} compact={layout.compact} />}
      <p class="keys hint screen-only">{words.keys}</p>
      {diagrams && <SaveLanes {...{ engine, request, frame }} />}
    </div>
  );
  const drawn = first?.figure ?? first;

  return (
    <fieldset
      ref={box}
      class={`steps ${isLarge ? 'large' : ''} ${playback.step === undefined ? '' : 'stepping'}`}
      aria-label={words.title}
      tabIndex={-1}
      onKeyDown={onKey}
    >
      <h2 class="unseen">{words.title}</h2>
      <div class="steps-head screen-only">
        <LaneChooser
          frame={frame}
          onChoose={(shown) => update(withLanes(shown, added))}
          onToggle={(it) => (added.includes(it) ? remove(it) : add(it))}
        />
        {diagrams && <Modes {...{ frame, state, update, box }} onStopPresenting={stopPresenting} />}
      </div>
      {frame.added.map(
        ({ algorithm, refused }) =>
          refused &&
          chosen.includes(algorithm) && (
            <div key={algorithm} class="refused" data-testid={`lane-${algorithm}`}>
              <Notice action={{ label: allWords.added.remove, run: () => remove(algorithm) }}>
                <b>{allWords.algorithm(algorithm).name}</b>{' '}
                {allWords.added.refused(allWords.measure(algorithm).pastLimit(refused.max))}
              </Notice>
            </div>
          ),
      )}
      {first && !isLarge && [bar, key]}
      {diagrams && overview && drawn && (
        <Overview
          {...{ overview, facts: frame.facts }}
          shown={{ from: drawn.from, length: drawn.text.length }}
          onJump={(at) => update({ ...atStep(undefined), at })}
        />
      )}
      <div
        class={
          isAcross
            ? `lanes across ${layout.across === lanes.length ? 'one-row' : ''}`
            : 'lanes stacked'
        }
        style={{ '--lanes': layout.across }}
      >
        {lanes.map((lane) => (
          <LaneCard
            key={lane.algorithm}
            {...{ frame, update, layout, present }}
            lane={
              layout.across === lanes.length || frame.steps.step === undefined
                ? lane
                : shortened(lane)
            }
            diagram={diagrams}
            code={code && (!diagrams || (layout.codeOpen && !isLarge) ? 'open' : 'folded')}
            seek={playback.seek}
            among={chosen.length > 1 ? among(lane) : undefined}
          />
        ))}
      </div>
      {isLarge && [bar, key]}
      <div class="unseen" role="status" data-testid="announcement">
        {frame.steps.step !== undefined && <p>{position}</p>}
        {/* Three sentences take longer to read out than a step of playback lasts. */}
        {!playback.playing &&
          lanes
            .filter((lane) => lane.current)
            .map((lane) => (
              <div key={lane.algorithm}>
                <p>{allWords.algorithm(lane.algorithm).name}</p>
                <Narration lane={lane} frame={frame} />
              </div>
            ))}
      </div>
    </fieldset>
  );
}
