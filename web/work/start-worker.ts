import type { InputOf, JobName, OutputOf, ProgressOf } from '../views/jobs.ts';
import type { Question, Reply } from './worker.ts';
import JobWorker from './worker.ts?worker&inline';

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
    worker = new JobWorker();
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
