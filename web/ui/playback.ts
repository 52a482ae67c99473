import { useCallback, useEffect, useRef, useState } from 'preact/hooks';
import { wasJustUsed } from './just-used.ts';

export const speeds = ['0.5', '1', '2', '4', '16'] as const;
export type Speed = (typeof speeds)[number];

export interface Timeline {
  /** Steps made, from 0 to `length`. Undefined shows the finished result. */
  step: number | undefined;
  length: number;
  speed: Speed;
  onStep(step: number | undefined): void;
  onSpeed(speed: Speed): void;
  /** Given at a step that waits for the reader: playback stops there, and forward calls this. */
  onHeld?: (() => void) | undefined;
}

export interface Playback extends Timeline {
  playing: boolean;
  toggle(): void;
  pause(): void;
  /** Pauses, then moves. */
  seek(step: number | undefined): void;
  back(): void;
  forward(): void;
}

export function usePlayback(timeline: Timeline): Playback {
  const { step, length, speed, onStep, onHeld } = timeline;
  const [started, setStarted] = useState(false);
  const playing = started && step !== undefined && !onHeld;
  // From the finished result, forward means "from the beginning".
  const following = (step ?? 0) < length ? (step ?? 0) + 1 : undefined;

  const advance = useRef(() => {});
  advance.current = () => onStep(following);
  useEffect(() => {
    if (!playing) return setStarted(false);
    const timer = setInterval(() => advance.current(), 1000 / Number(speed));
    return () => clearInterval(timer);
  }, [started, playing, speed]);

  const pause = useCallback(() => setStarted(false), []);
  const seek = (to: number | undefined) => {
    pause();
    onStep(to);
  };
  return {
    ...timeline,
    playing,
    seek,
    pause,
    toggle() {
      if (length === 0) return;
      if (!playing) onStep(following ?? 1);
      setStarted(!playing);
    },
    back: () => seek(step === undefined ? length : Math.max(step - 1, 0)),
    forward: onHeld ?? (() => seek(following ?? step)),
  };
}

function needsKey(control: Element, key: string): boolean {
  if (['PageUp', 'PageDown', 'Escape'].includes(key) || wasJustUsed(control)) return false;
  const owners = key === ' ' ? 'button, summary' : '.scroller[tabindex]';
  return control.matches(`select, textarea, input:not([type=range]), ${owners}`);
}

/** Runs the key's action, unless the focused control has its own use for the key. */
export function handlePlaybackKey(
  event: KeyboardEvent,
  playback: Playback,
  more: Record<string, (() => void) | false> = {},
): void {
  const actions: typeof more = {
    ArrowLeft: playback.back,
    ArrowRight: playback.forward,
    Home: () => playback.seek(0),
    End: () => playback.seek(undefined),
    ' ': playback.toggle,
    ...more,
  };
  const action = actions[event.key];
  if (!action || event.altKey || event.ctrlKey || event.metaKey || event.isComposing) return;
  if (needsKey(event.target as Element, event.key)) return;
  event.preventDefault();
  event.stopPropagation();
  action();
}
