import { useMemo, useRef } from 'preact/hooks';
import type { InputOf, JobName, OutputOf } from '../../app/jobs.ts';
import type { Engine } from '../engine.ts';
import { useJob } from './use-job.ts';

/**
 * A job's answer: in this very render if `atOnce` gives one, and otherwise from a worker. While that
 * runs, the answer is that of an earlier input. `input` must be memoised, and `atOnce` constant.
 */
export function useAnswer<Job extends JobName>(
  engine: Engine,
  job: Job,
  input: InputOf<Job>,
  atOnce: (engine: Engine, input: InputOf<Job>) => OutputOf<Job> | undefined,
) {
  const quick = useMemo(() => atOnce(engine, input), [engine, input, atOnce]);
  const { running, last } = useJob(engine, job, quick ? undefined : input);
  const shown = useRef<{ input: InputOf<Job>; output: OutputOf<Job> } | undefined>(undefined);
  if (quick) shown.current = { input, output: quick };
  else if (!running) shown.current = last;
  return { ...shown.current, running };
}
