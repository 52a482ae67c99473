import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { useCommonWords } from '../platform/i18n/common.ts';
import { watchSight } from '../platform/surroundings.ts';
import { Icon, IconButton } from './Icon.tsx';
import { type Playback, type Speed, speeds } from './playback.ts';

interface Props {
  playback: Playback;
  /** The slider's name. */
  label: string;
  /** Where it stands, in words. */
  position: string;
  testId?: string;
  /** Further buttons. */
  children?: ComponentChildren;
}

/** It pauses when the fieldset around it, which holds what it plays, goes out of sight. */
export function Player({ playback, label, position, testId, children }: Props) {
  const words = useCommonWords().player;
  const { step, length, playing, seek, pause } = playback;
  const bar = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const played = playing && bar.current?.closest('fieldset');
    if (!played) return;
    const stop = new AbortController();
    watchSight(played, pause, stop.signal);
    document.addEventListener('visibilitychange', pause, { signal: stop.signal });
    return () => stop.abort();
  }, [playing, pause]);
  return (
    <div ref={bar} class="player screen-only" data-testid={testId}>
      <div class="player-buttons">
        <IconButton icon="first" label={words.first} idle={step === 0} onClick={() => seek(0)} />
        <IconButton icon="back" label={words.back} idle={step === 0} onClick={playback.back} />
        <button type="button" class="primary" onClick={playback.toggle}>
          <Icon name={playing ? 'pause' : 'play'} />
          <span>{playing ? words.pause : words.play}</span>
        </button>
        <IconButton
          icon="forward"
          label={words.forward}
          idle={step === length && !playback.onHeld}
          onClick={playback.forward}
        />
        <IconButton
          icon="last"
          label={words.last}
          idle={step === undefined}
          onClick={() => seek(undefined)}
        />
        {children}
      </div>
      <div class="player-track">
        <input
          type="range"
          aria-label={label}
          aria-valuetext={position}
          min={0}
          max={length}
          value={step ?? length}
          onInput={(event) => seek(event.currentTarget.valueAsNumber)}
        />
        <span class="player-position">{position}</span>
        <select
          aria-label={words.speed}
          title={words.speed}
          value={playback.speed}
          onChange={(event) => playback.onSpeed(event.currentTarget.value as Speed)}
        >
          {speeds.map((speed) => (
            <option key={speed} value={speed}>{`${speed}×`}</option>
          ))}
        </select>
      </div>
    </div>
  );
}
