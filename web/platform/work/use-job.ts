import { useEffect, useState } from 'preact/hooks';
import {
  type InputOf,
  type JobName,
  jobs,
  type OutputOf,
  type ProgressOf,
} from '../../app/jobs.ts';
import type { Engine } from '../engine.ts';
import { useKept } from '../kept.ts';
import { type Handler, isUnreadable } from './job.ts';
import { startWorker } from './start-worker.ts';

/** Long enough that typing does not start a worker for each key. */
const settling = 150;

interface Run<Job extends JobName> {
  input: InputOf<Job>;
  output?: OutputOf<Job>;
  cancelled?: boolean;
}

const isSame = (a: object | undefined, b: object | undefined) =>
  a !== undefined &&
  b !== undefined &&
  Object.entries({ ...a, ...b }).every(([key]) => Reflect.get(a, key) === Reflect.get(b, key));

/** Runs a job for each new input, in a worker if there can be one. `input` must be memoised. */
export function useJob<Job extends JobName>(
  engine: Engine,
  job: Job,
  input: InputOf<Job> | undefined,
) {
  const [ended, setEnded] = useKept<Run<Job> | undefined>(job, undefined);
  const [progress, setProgress] = useState<ProgressOf<Job> | undefined>(undefined);
  const current = isSame(ended?.input, input) ? ended : undefined;
  const running = input !== undefined && !current;

  useEffect(() => {
    if (!running) return;
    const stop = new AbortController();
    const { signal } = stop;
    const answered = (output: OutputOf<Job>) => signal.aborted || setEnded({ input, output });
    async function runHere(given: InputOf<Job>): Promise<void> {
      const handler = jobs[job](engine.core) as Handler<InputOf<Job>, OutputOf<Job>, unknown>;
      try {
        answered(await handler(given, { report: setProgress as () => void, signal }));
      } catch (error) {
        if (!signal.aborted) throw error;
      }
    }
    const timer = setTimeout(() => {
      const worker = startWorker(engine.module, job, {
        // In WebKit, a worker from file:// can read no Blob, although its page can.
        answered: (output) => (isUnreadable(output) ? runHere(input) : answered(output)),
        progressed: setProgress,
        failed: () => runHere(input),
      });
      signal.onabort = worker.close;
      worker.ask(input);
    }, settling);
    return () => {
      clearTimeout(timer);
      stop.abort();
      setProgress(undefined);
    };
  }, [engine, job, input, running, setEnded]);

  return {
    running,
    progress,
    /** While running, that of an earlier input. */
    last: input && ended?.output && { input: ended.input, output: ended.output },
    cancelled: current?.cancelled === true,
    cancel: () => input && setEnded({ input, cancelled: true }),
    restart: () => setEnded(undefined),
  };
}
