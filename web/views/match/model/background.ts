import { startWorker } from '../../../platform/work/start-worker.ts';
import type { Frame, FrameRequest, Refusal } from './model.ts';

interface Listener {
  answered(request: FrameRequest, frame: Frame | Refusal): void;
  failed(): void;
}

/** The model in a worker. Of the requests made while it is busy, only the newest is computed. */
export function startBackground(module: WebAssembly.Module, listener: Listener) {
  let sent: FrameRequest | undefined;
  let newest: FrameRequest | undefined;
  let busy = false;

  const worker = startWorker(module, 'match', {
    failed: listener.failed,
    answered(frame) {
      busy = false;
      // A frame for an earlier step is still worth drawing; one for an earlier input is not.
      if (sent && sent.text === newest?.text && sent.pattern === newest.pattern) {
        listener.answered(sent, frame);
      }
      send();
    },
  });

  function send(): void {
    if (busy || !newest || newest === sent) return;
    const changed = Object.entries(newest).filter(
      ([key, value]) => !sent || sent[key as keyof FrameRequest] !== value,
    );
    sent = newest;
    busy = true;
    worker.ask(Object.fromEntries(changed));
  }

  return {
    ask(request: FrameRequest) {
      newest = request;
      send();
    },
    close: worker.close,
  };
}
