import type { ComponentChildren } from 'preact';
import { useRef } from 'preact/hooks';
import { type AddedAlgorithm, isAdded } from '#api/match/algorithms.ts';
import type { Algorithm } from '#api/names.ts';
import { isOpen } from '../../../algorithms/algorithm.ts';
import { homes } from '../../../algorithms/index.ts';
import { Moves } from '../../../parts/figure/Moves.tsx';
import type { Engine } from '../../../platform/engine.ts';
import type { Update } from '../../../platform/state/params.ts';
import { useSame } from '../../../platform/work/changed-fields.ts';
import { bringIntoView } from '../../../ui/focus.ts';
import { useLooseKeys } from '../../../ui/loose-keys.ts';
import { Notice } from '../../../ui/Notice.tsx';
import { Player } from '../../../ui/Player.tsx';
import { handleKey, playbackKeys, usePlayback } from '../../../ui/playback.ts';
import { useStage } from '../../../ui/stage.ts';
import { type Frame, type FrameRequest, isOutOfRange, type Lane } from '../model/frame.ts';
import type { PanelProps } from '../panel.ts';
import { atStep, searchOf, withLanes } from '../state.ts';
import { laneMoves, wholeSentence } from '../words/sentence.ts';
import { useWords } from '../words/words.ts';
import { LaneCard } from './LaneCard.tsx';
import { LaneChooser } from './LaneChooser.tsx';
import { Legend } from './Legend.tsx';
import { layOut, mostPresented, shortened } from './layout.ts';
import { Overview } from './Overview.tsx';
import { SaveLanes } from './SaveLanes.tsx';
import { Score } from './Score.tsx';

interface Props extends PanelProps {
  engine: Engine;
  request: FrameRequest;
  width: number;
  diagrams: boolean;
  code: boolean;
  /** The rest of the page. The bar stays at the bottom of the window until that ends too. */
  after?: ComponentChildren;
}

function stepOf({ frame, state }: PanelProps): number | undefined {
  if (state.step === undefined) return state.at === undefined ? undefined : frame.steps.step;
  return isOutOfRange(frame, 'step') ? undefined : Math.min(state.step, frame.steps.length);
}

/** What a screen reader hears of a step. */
function Announcement({ frame: { facts, steps } }: { frame: Frame }) {
  const { lang, algorithm: wordsOf } = useWords();
  return steps.lanes
    .filter((lane) => lane.current)
    .map((lane) => {
      const moves = laneMoves(lane);
      return (
        <div key={lane.algorithm}>
          <p>{wordsOf(lane.algorithm).name}</p>
          <p>{wholeSentence(lane, facts, lang)}</p>
          {moves && <Moves moves={moves} />}
        </div>
      );
    });
}

export function Steps(props: Props) {
  const { engine, request, frame, state, update, pending, narrow, width, diagrams, code } = props;
  const allWords = useWords();
  const words = allWords.steps;
  const { chosen, length, overview, firstQuestion, nextQuestion } = frame.steps;
  const { present, predict, added } = state;
  const lanes = frame.steps.lanes.slice(0, present ? mostPresented(narrow) : undefined);
  const [first] = lanes;
  const isLarge = first?.figure !== undefined;

  const run = useSame({ ...searchOf(state), lanes: chosen.join() });
  const stage = useStage(run, pending);
  const updateInView: Update = (patch, history) => {
    stage.follow();
    update(patch, history);
  };
  const playback = usePlayback({
    ...{ step: stepOf(props), length, speed: state.speed, stage },
    onStep: (step) => update({ ...atStep(step), column: undefined, letter: undefined }),
    onSpeed: (speed) => update({ speed }),
    onHeld: isOpen(first?.prediction) ? () => update({ guess: 'show' }) : undefined,
  });
  const soonest = (at: (lane: Lane) => number | undefined) =>
    Math.min(length, ...lanes.flatMap((lane) => at(lane) ?? []));
  const nextPass = () => playback.seek(soonest((lane) => lane.nextPassAt));
  const nextMismatch = () => playback.seek(soonest((lane) => lane.nextMismatchAt));

  const box = useRef<HTMLFieldSetElement>(null);
  const onKey = (event: KeyboardEvent) =>
    handleKey(event, {
      ...playbackKeys(playback, present),
      ...{ n: nextPass, N: nextPass, m: nextMismatch, M: nextMismatch },
    });
  useLooseKeys(box, present, onKey);

  /** For a control that goes with the lanes, and would take the focus with it. */
  function show(shown: Algorithm[], why = false): void {
    box.current?.focus({ preventScroll: true });
    updateInView({ ...withLanes(shown, added), why }, why ? 'new-entry' : undefined);
  }
  function choose(shown: readonly Algorithm[]): void {
    update(withLanes(shown, added));
    bringIntoView(() => box.current?.querySelector('.narration > p'));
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
    // When presenting, the last lanes may be out of sight.
    const joined = present ? [algorithm, ...chosen] : [...chosen, algorithm];
    update(withLanes(chosen.length > 1 ? joined : [algorithm], added), 'new-entry');
    // The focus goes with the view, which may leave the button behind.
    bringIntoView(() => {
      const lane = box.current?.querySelector(`.lane.${algorithm}`);
      lane?.querySelector('button')?.focus({ preventScroll: true });
      return lane;
    }, 'start');
  }
  const among = ({ algorithm }: Lane) => ({
    hide: () => (isAdded(algorithm) ? remove(algorithm) : show(without(algorithm))),
    explain: diagrams ? () => show([algorithm], true) : undefined,
  });
  function togglePredict(): void {
    if (predict) update({ predict: undefined, guess: undefined });
    else updateInView({ predict: true, ...atStep(nextQuestion ?? firstQuestion ?? 0) });
  }
  function presentOthers(): void {
    const turned = [...chosen.slice(lanes.length), ...chosen.slice(0, lanes.length)];
    update(withLanes(turned, added));
  }

  const layout = layOut(frame, width);
  const isAcross = !isLarge && layout.across > 1;
  const allCompare = chosen.every((it) => homes[it].measure.stepsCompare);
  const position = words.position(playback.step, length, allCompare);
  const drawn = first?.figure ?? first;
  const save = diagrams && <SaveLanes {...{ engine, request, frame }} />;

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
          onChoose={choose}
          onToggle={(it) => (added.includes(it) ? remove(it) : add(it))}
        />
        <div class="options">
          {lanes.length < frame.steps.lanes.length && (
            <button type="button" onClick={presentOthers}>
              {allWords.present.others(frame.steps.lanes.length - lanes.length)}
            </button>
          )}
          {diagrams && !chosen.every(isAdded) && (
            <button
              type="button"
              title={words.predictHint}
              aria-pressed={predict}
              onClick={togglePredict}
            >
              {words.predict}
            </button>
          )}
          {present
            ? save
            : diagrams && (
                <button
                  type="button"
                  class="present"
                  title={allWords.present.hint}
                  onClick={props.onPresent}
                >
                  {allWords.present.start}
                </button>
              )}
        </div>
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
      {first && (
        <div ref={stage.ref} class={props.after ? 'stage' : 'stage reserving'}>
          <Player playback={playback} label={words.slider} position={position} testId="play-bar">
            <button
              type="button"
              title={words.nextMismatchHint}
              aria-disabled={playback.step === length}
              onClick={nextMismatch}
            >
              {words.nextMismatch}
            </button>
            {!isLarge && !narrow && (
              <button type="button" title={words.nextPassHint} onClick={nextPass}>
                {words.nextPass}
              </button>
            )}
          </Player>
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
                {...{ ...props, layout }}
                update={updateInView}
                lane={
                  frame.steps.step === undefined
                    ? lane
                    : shortened(lane, lanes.length / layout.across)
                }
                diagram={diagrams}
                code={code && (!diagrams || (layout.codeOpen && !isLarge) ? 'open' : 'folded')}
                seek={playback.seek}
                among={chosen.length > 1 ? among(lane) : undefined}
              >
                {predict && (
                  <Score
                    key={run}
                    lane={lane}
                    hasQuestions={(nextQuestion ?? firstQuestion) !== undefined}
                    onAgain={() => {
                      box.current?.focus({ preventScroll: true });
                      playback.seek(firstQuestion ?? 0);
                    }}
                  />
                )}
              </LaneCard>
            ))}
          </div>
          {!present && (
            <div class="steps-key">
              {diagrams && <Legend frame={frame} compact={layout.compact} />}
              <p class="keys hint screen-only">{words.keys}</p>
              {save}
            </div>
          )}
          {props.after}
        </div>
      )}
      {!first && props.after}
      <div class="unseen" role="status" data-testid="announcement">
        {frame.steps.step !== undefined && <p>{position}</p>}
        {/* Three sentences take longer to read out than a step of playback lasts. */}
        {!playback.playing && <Announcement frame={frame} />}
      </div>
    </fieldset>
  );
}
