import type { Frame, FrameRequest, Refusal } from './model.ts';
import type { Question } from './worker.ts';
import ModelWorker from './worker.ts?worker&inline';

interface Listener {
  answered(request: FrameRequest, frame: Frame | Refusal): void;
  /** There is no worker: a policy forbids it, or it crashed. */
  failed(): void;
}

/** The model in a worker. Of the requests made while it is busy, only the newest is computed. */
export function startBackground(module: WebAssembly.Module, listener: Listener) {
  let worker: Worker | undefined;
  let sent: FrameRequest | undefined;
  let newest: FrameRequest | undefined;
  let busy = false;

  function send(): void {
    if (busy || !newest || newest === sent) return;
    const changed = Object.entries(newest).filter(
      ([key, value]) => !sent || sent[key as keyof FrameRequest] !== value,
    );
    sent = newest;
    busy = true;
    worker?.postMessage({ module, changes: Object.fromEntries(changed) } satisfies Question);
  }

  try {
    worker = new ModelWorker();
    worker.onerror = worker.onmessageerror = listener.failed;
    worker.onmessage = ({ data }: MessageEvent<Frame | Refusal>) => {
      busy = false;
      // A frame for an earlier step is still worth drawing; one for an earlier input is not.
      if (sent && sent.text === newest?.text && sent.pattern === newest.pattern) {
        listener.answered(sent, data);
      }
      send();
    };
  } catch {
    listener.failed();
  }

  return {
    ask(request: FrameRequest) {
      newest = request;
      send();
    },
    close: () => worker?.terminate(),
  };
}
