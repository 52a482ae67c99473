import { useCallback, useEffect, useRef, useState } from 'preact/hooks';
import { wasJustUsed } from './just-used.ts';
import type { Stage } from './stage.ts';

export const speeds = ['0.5', '1', '2', '4', '16'] as const;
export type Speed = (typeof speeds)[number];

export interface Timeline {
  /** Steps made, from 0 to `length`. Undefined shows the finished result. */
  step: number | undefined;
  length: number;
  speed: Speed;
  onStep(step: number | undefined): void;
  /** Follows each step. */
  stage: Stage;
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
  const { step, length, speed, stage, onHeld } = timeline;
  function moveTo(to: number | undefined, byHand = true): void {
    stage.follow(byHand);
    timeline.onStep(to);
  }
  const [started, setStarted] = useState(false);
  const playing = started && step !== undefined && !onHeld;
  // From the finished result, forward means "from the beginning".
  const following = (step ?? 0) < length ? (step ?? 0) + 1 : undefined;

  const advance = useRef(() => {});
  advance.current = () => moveTo(following, false);
  useEffect(() => {
    if (!playing) return setStarted(false);
    const timer = setInterval(() => advance.current(), 1000 / Number(speed));
    return () => clearInterval(timer);
  }, [started, playing, speed]);

  const pause = useCallback(() => setStarted(false), []);
  const seek = (to: number | undefined) => {
    pause();
    moveTo(to);
  };
  return {
    ...timeline,
    playing,
    seek,
    pause,
    toggle() {
      if (length === 0) return;
      if (!playing) moveTo(following ?? 1);
      setStarted(!playing);
    },
    back: () => seek(step === undefined ? length : Math.max(step - 1, 0)),
    forward() {
      if (!onHeld) return seek(following ?? step);
      stage.follow();
      onHeld();
    },
  };
}

function needsKey(control: Element, key: string): boolean {
  if (['PageUp', 'PageDown', 'Escape'].includes(key) || wasJustUsed(control)) return false;
  const owners = key === ' ' ? 'button, summary' : '.scroller[tabindex]';
  return control.matches(`select, textarea, input:not([type=range]), ${owners}`);
}

export type KeyActions = Record<string, (() => void) | false | undefined>;

/** With `clicker`, PageUp and PageDown step too. Past either end a key is left to the host's slides. */
export function playbackKeys(playback: Playback, clicker = false): KeyActions {
  const { step, length, onHeld } = playback;
  const back = step !== 0 && playback.back;
  const forward = (step !== length || onHeld !== undefined) && playback.forward;
  return {
    ...{ ArrowLeft: back, ArrowRight: forward, ' ': playback.toggle },
    ...(clicker && { PageUp: back, PageDown: forward }),
    Home: () => playback.seek(0),
    End: () => playback.seek(undefined),
  };
}

/** Runs the key's action, unless the focused control has its own use for the key. */
export function handleKey(event: KeyboardEvent, actions: KeyActions): void {
  const action = actions[event.key];
  if (!action || event.altKey || event.ctrlKey || event.metaKey || event.isComposing) return;
  if (needsKey(event.target as Element, event.key)) return;
  event.preventDefault();
  event.stopPropagation();
  action();
}
