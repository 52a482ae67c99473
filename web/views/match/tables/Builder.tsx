import { useLayoutEffect, useRef } from 'preact/hooks';
import { tableKinds } from '#api/names.ts';
import { listingIn } from '../../../algorithms/common/code.ts';
import { reasonsOf } from '../../../algorithms/kmp/sentence.tsx';
import { useTableWords } from '../../../algorithms/kmp/table-words.tsx';
import { type Build, buildLines } from '../../../algorithms/kmp/tables.ts';
import { Moves, pointerMoves } from '../../../parts/figure/Moves.tsx';
import { SceneFigure } from '../../../parts/figure/SceneFigure.tsx';
import { sceneOf } from '../../../parts/figure/scene.ts';
import { Segments } from '../../../ui/controls.tsx';
import { bringIntoView } from '../../../ui/focus.ts';
import { Listing } from '../../../ui/Listing.tsx';
import { Player } from '../../../ui/Player.tsx';
import { handlePlaybackKey, usePlayback } from '../../../ui/playback.ts';
import { isOutOfRange } from '../model/frame.ts';
import type { PanelProps } from '../panel.ts';
import { useWords } from '../words/words.ts';

interface Props extends PanelProps {
  build: Build;
  code: boolean;
  /** So that the keys work as soon as the student has opened it. */
  takeFocus: boolean;
}

export function Builder({ frame, state, update, build, code, takeFocus }: Props) {
  const box = useRef<HTMLFieldSetElement>(null);
  useLayoutEffect(() => {
    if (!takeFocus) return;
    box.current?.focus({ preventScroll: true });
    bringIntoView(() => box.current);
  }, [takeFocus]);
  const words = useTableWords().builder;
  const { lang } = useWords();
  const { base } = frame.facts;
  const { kind, length, turn, figure } = build;
  const playback = usePlayback({
    step: isOutOfRange(frame, 'build-step') ? undefined : state.buildStep,
    length,
    speed: state.speed,
    onStep: (step) => update({ 'build-step': step, column: undefined }),
    onSpeed: (speed) => update({ speed }),
  });

  return (
    <fieldset
      ref={box}
      class={`aside builder stepping ${kind}`}
      aria-label={words.title}
      tabIndex={-1}
      onKeyDown={(event) => handlePlaybackKey(event, playback)}
    >
      <Player playback={playback} label={words.slider} position={words.position(build)}>
        <Segments
          label={words.which}
          options={tableKinds.map((name) => [name, name] as const)}
          value={kind}
          onChange={(name) => update({ build: name, 'build-step': 0 })}
        />
      </Player>
      <p class="hint">{words.sameMove}</p>
      <div class="builder-body">
        <div class="why" data-testid="why">
          <div class="narration" aria-live="polite" aria-atomic="true">
            {turn ? (
              <>
                <p>
                  {words.turn(kind, turn, base, figure && reasonsOf(figure, turn.before, lang))}
                </p>
                <Moves moves={pointerMoves(turn)} />
                <p class="hint">{words.comparisons(turn.comparisons)}</p>
              </>
            ) : (
              <p>{build.step === 0 ? words.start(kind, base) : words.done(kind)}</p>
            )}
          </div>
          {figure && <SceneFigure scene={sceneOf(figure, lang, { reserve: 2 })} />}
        </div>
        {code && <Listing source={listingIn(`kmp/${kind}`, base)} lit={buildLines(build)} />}
      </div>
    </fieldset>
  );
}
