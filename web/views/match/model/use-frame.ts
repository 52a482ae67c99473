import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Engine } from '../../../platform/engine.ts';
import { startBackground } from './background.ts';
import { createModel, type Frame, type FrameRequest, type Refusal } from './model.ts';

// Below this the core answers in a few milliseconds, so the results land in the keystroke's frame.
const backgroundAbove = 30_000;

interface Answer {
  request: FrameRequest;
  frame: Frame | Refusal;
}

/** The newest frame. While `pending`, it is that of an earlier request. */
export function useFrame(engine: Engine, request: FrameRequest) {
  const model = useMemo(() => createModel(engine.core), [engine]);
  useLayoutEffect(() => model.close, [model]);

  const shown = useRef<Answer | undefined>(undefined);
  const [, setAnswered] = useState<Answer | undefined>(undefined);
  const [hasWorker, setHasWorker] = useState(true);
  const isLarge = hasWorker && request.text.length + request.pattern.length > backgroundAbove;

  const background = useRef<ReturnType<typeof startBackground> | undefined>(undefined);
  useLayoutEffect(() => {
    if (!isLarge) return;
    background.current = startBackground(engine.module, {
      answered(request, frame) {
        shown.current = { request, frame };
        setAnswered(shown.current);
      },
      failed: () => setHasWorker(false),
    });
    return background.current.close;
  }, [engine, isLarge]);
  useLayoutEffect(() => {
    if (isLarge) background.current?.ask(request);
  }, [isLarge, request]);

  if (!isLarge && shown.current?.request !== request) {
    shown.current = { request, frame: model.frame(request) };
  }
  return { frame: shown.current?.frame, pending: shown.current?.request !== request };
}
