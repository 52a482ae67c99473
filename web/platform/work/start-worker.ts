import type { InputOf, JobName, OutputOf, ProgressOf } from '../../app/jobs.ts';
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

interface Listener<Job extends JobName> {
  answered(output: OutputOf<Job>): void;
  progressed?(progress: ProgressOf<Job>): void;
  /** There is no worker: a policy forbids it, or it crashed. */
  failed(): void;
}

/** Closing the worker is the only way to give its memory back. */
export function startWorker<Job extends JobName>(
  module: WebAssembly.Module,
  job: Job,
  listener: Listener<Job>,
) {
  let worker: Worker | undefined;
  try {
    worker = newWorker();
    worker.onerror = worker.onmessageerror = listener.failed;
    worker.onmessage = ({ data }: MessageEvent<Reply<OutputOf<Job>, ProgressOf<Job>>>) =>
      'output' in data ? listener.answered(data.output) : listener.progressed?.(data.progress);
  } catch {
    listener.failed();
  }
  return {
    ask: (input: InputOf<Job>) => worker?.postMessage({ module, job, input } satisfies Question),
    close: () => worker?.terminate(),
  };
}
