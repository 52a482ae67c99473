import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { tablesIn } from '../../../algorithms/kmp/rows.ts';
import { useTableWords } from '../../../algorithms/kmp/table-words.tsx';
import type { Build } from '../../../algorithms/kmp/tables.ts';
import { pointerMoves } from '../../../parts/figure/Moves.tsx';
import { Narration } from '../../../parts/figure/Narration.tsx';
import { SceneFigure } from '../../../parts/figure/SceneFigure.tsx';
import { tableName } from '../../../platform/book.ts';
import { Segments } from '../../../ui/controls.tsx';
import { bringIntoView } from '../../../ui/focus.ts';
import { Listing } from '../../../ui/Listing.tsx';
import { useLooseKeys } from '../../../ui/loose-keys.ts';
import { Player } from '../../../ui/Player.tsx';
import { handleKey, playbackKeys, usePlayback } from '../../../ui/playback.ts';
import { useStage } from '../../../ui/stage.ts';
import { isOutOfRange } from '../model/frame.ts';
import type { PanelProps } from '../panel.ts';
import { useWords } from '../words/words.ts';
import { shownBuild } from './build.ts';

interface Props extends PanelProps {
  build: Build;
  code: boolean;
  /** So that the keys work as soon as the student has opened it. */
  takeFocus: boolean;
  /** The row that is being filled, where the card's own table is out of sight. */
  children: ComponentChildren;
}

export function Builder(props: Props) {
  const { frame, state, update, pending, narrow, build, code, takeFocus, children } = props;
  const box = useRef<HTMLFieldSetElement>(null);
  useLayoutEffect(() => {
    if (!takeFocus) return;
    box.current?.focus({ preventScroll: true });
    bringIntoView(() => box.current);
  }, [takeFocus]);
  const words = useTableWords().builder;
  const { lang, present: presentWords } = useWords();
  const { facts } = frame;
  const { present } = state;
  const { kind, length, step, turn } = build;
  const { sentence, reasons, scene, listing } = shownBuild(build, { facts, lang });
  const [explained, setExplained] = useState<number | undefined>(undefined);

  const stage = useStage(state.pattern, pending);
  const playback = usePlayback({
    ...{ length, speed: state.speed, stage },
    step: isOutOfRange(frame, 'build-step') ? undefined : state.buildStep,
    onStep: (step) => update({ 'build-step': step, column: undefined }),
    onSpeed: (speed) => update({ speed }),
  });
  const onKey = (event: KeyboardEvent) => handleKey(event, playbackKeys(playback, present));
  useLooseKeys(box, present, (event) => present && onKey(event));
  function explain(open: boolean): void {
    stage.follow();
    setExplained(open ? step : undefined);
  }
  const kinds = tablesIn(facts);

  return (
    <fieldset
      ref={box}
      class={`builder stepping ${kind}`}
      aria-label={words.title}
      tabIndex={-1}
      onKeyDown={onKey}
    >
      <div class="options builder-head">
        {kinds.length > 1 && (
          <Segments
            label={words.which}
            options={kinds.map((name) => [name, tableName(facts, name)] as const)}
            value={kind}
            onChange={(name) => update({ build: name, 'build-step': 0 })}
          />
        )}
        {!present && (
          <>
            <button
              type="button"
              class="present"
              aria-label={presentWords.build}
              onClick={props.onPresent}
            >
              {presentWords.start}
            </button>
            <p class="hint">{words.sameMove}</p>
          </>
        )}
      </div>
      <div ref={stage.ref} class="stage reserving">
        <Player playback={playback} label={words.slider} position={words.position(build)} />
        <div class="why" data-testid="why">
          <div aria-live="polite">
            <Narration
              {...{ sentence, reasons }}
              moves={turn && pointerMoves(turn)}
              fold={
                present && !narrow ? undefined : { open: explained === step, onToggle: explain }
              }
            />
          </div>
          <div class="figures">
            {children && (
              <div class="look-up" data-watched>
                {children}
              </div>
            )}
            {scene && <SceneFigure watched scene={scene} />}
            <div class="builder-code">
              {code && <Listing {...listing} />}
              {turn && <p class="hint">{words.comparisons(turn.comparisons)}</p>}
            </div>
          </div>
        </div>
      </div>
    </fieldset>
  );
}
