import { changedFields } from './changed-fields.ts';
import { type Question, type Reply, workerName } from './worker.ts';

/** toolchain/bundle.js wraps the whole script in this function. */
declare const chuanScript: () => void;

let address: string | undefined;

/** The worker runs this same script, so that the page carries its code once. */
function newWorker(): Worker {
  if (import.meta.env.DEV) return new Worker('/page.tsx', { name: workerName, type: 'module' });
  address ??= URL.createObjectURL(new Blob([`(${chuanScript})()`], { type: 'text/javascript' }));
  return new Worker(address, { name: workerName });
}

interface Listener<Output, Progress> {
  answered(output: Output): void;
  progressed?(progress: Progress): void;
  /** There is no worker: a policy forbids it, or it crashed. */
  failed(): void;
}

/** Closing the worker is the only way to give its memory back. */
export function startWorker<Output, Progress>(
  module: WebAssembly.Module,
  job: string,
  listener: Listener<Output, Progress>,
) {
  let worker: Worker | undefined;
  try {
    worker = newWorker();
    worker.onerror = worker.onmessageerror = listener.failed;
    worker.onmessage = ({ data }: MessageEvent<Reply<Output, Progress>>) =>
      'output' in data ? listener.answered(data.output) : listener.progressed?.(data.progress);
  } catch {
    listener.failed();
  }
  let sent = {};
  return {
    /** Sends only what has changed, so that a step does not copy the text again. */
    ask(input: object) {
      worker?.postMessage({ module, job, input: changedFields(sent, input) } satisfies Question);
      sent = input;
    },
    close: () => worker?.terminate(),
  };
}
