import { useContext, useEffect, useRef } from 'preact/hooks';
import { SavePicture } from '../../../parts/export/SavePicture.tsx';
import { OwnsDocumentContext } from '../../../platform/host.ts';
import { Player } from '../../../ui/Player.tsx';
import { handlePlaybackKey, usePlayback } from '../../../ui/playback.ts';
import { cellKinds, type Lane } from '../model/lanes.ts';
import { isOutOfRange } from '../model/model.ts';
import type { PanelProps } from '../panel.ts';
import { useWords } from '../words/words.ts';
import { LaneCard, nextPassAt } from './LaneCard.tsx';
import { layOut, shortened } from './layout.ts';
import { Narration } from './Narration.tsx';
import { lanesPicture } from './picture.ts';

interface Props extends PanelProps {
  width: number;
  diagrams: boolean;
  code: boolean;
}

export function Steps({ frame, state, update, width, diagrams, code }: Props) {
  const allWords = useWords();
  const words = allWords.steps;
  const nameOf = (lane: Lane) => allWords.algorithm(lane.algorithm).name;
  const { lanes, length } = frame.steps;
  const playback = usePlayback({
    step: isOutOfRange(frame, 'step') ? undefined : state.step,
    length,
    speed: state.speed,
    onStep: (step) => update({ step, column: undefined }),
    onSpeed: (speed) => update({ speed }),
  });
  const nextPass = () => {
    const starts = lanes.flatMap((lane) => nextPassAt(lane, frame) ?? []);
    playback.seek(starts.length > 0 ? Math.min(...starts) : length);
  };
  const onKey = (event: KeyboardEvent) =>
    handlePlaybackKey(event, playback, { n: nextPass, N: nextPass });

  // With nothing focused, the keys come here while the lanes are on the screen.
  const box = useRef<HTMLFieldSetElement>(null);
  const ownsDocument = useContext(OwnsDocumentContext);
  useEffect(() => {
    if (!ownsDocument) return;
    const onLooseKey = (event: KeyboardEvent) => {
      const { top = 0, bottom = 0 } = box.current?.getBoundingClientRect() ?? {};
      if (event.target === document.body && top < innerHeight && bottom > 0) onKey(event);
    };
    addEventListener('keydown', onLooseKey);
    return () => removeEventListener('keydown', onLooseKey);
  });

  const choice = (label: string, name: string, drawn: Lane[]) => ({
    label,
    fileName: `chuan-${name}`,
    picture: () => lanesPicture(frame, drawn, allWords),
  });
  const layout = layOut(frame, width);
  const position = words.position(playback.step, length);
  return (
    <fieldset
      ref={box}
      class={playback.step === undefined ? 'steps' : 'steps stepping'}
      aria-label={words.title}
      tabIndex={-1}
      onKeyDown={onKey}
    >
      <h2 class="unseen">{words.title}</h2>
      <Player playback={playback} label={words.slider} position={position}>
        <button type="button" title={words.nextPassHint} onClick={nextPass}>
          {words.nextPass}
        </button>
      </Player>
      <div class="steps-key">
        {diagrams && (
          <ul class="legend hint">
            {cellKinds.map((kind) => (
              <li key={kind}>
                <span class={`cell ${kind}`} aria-hidden="true">
                  a
                </span>
                {words.legend[kind]}
              </li>
            ))}
            {layout.compact && <li>{words.bareNumbers}</li>}
          </ul>
        )}
        <p class="keys hint screen-only">{words.keys}</p>
        {diagrams && (
          <SavePicture
            choices={[
              choice(words.allLanes, 'passes', lanes),
              ...lanes.map((lane) => choice(nameOf(lane), lane.algorithm, [lane])),
            ]}
          />
        )}
      </div>
      <div
        class={layout.across ? 'lanes across' : 'lanes stacked'}
        style={{ '--lanes': lanes.length }}
      >
        {lanes.map((lane) => (
          <LaneCard
            key={lane.algorithm}
            {...{ frame, layout }}
            lane={layout.across || frame.steps.step === undefined ? lane : shortened(lane)}
            diagram={diagrams}
            code={code && (!diagrams || layout.codeOpen ? 'open' : 'folded')}
            seek={playback.seek}
          />
        ))}
      </div>
      <div class="unseen" role="status" data-testid="announcement">
        {frame.steps.step !== undefined && <p>{position}</p>}
        {/* Three sentences take longer to read out than a step of playback lasts. */}
        {!playback.playing &&
          lanes
            .filter((lane) => lane.current)
            .map((lane) => (
              <div key={lane.algorithm}>
                <p>{nameOf(lane)}</p>
                <Narration lane={lane} frame={frame} />
              </div>
            ))}
      </div>
    </fieldset>
  );
}
