// What the script does when it runs as a worker. Each does one job, one question at a time.
import { instantiate } from '#api/instantiate.ts';
import { type JobName, jobs } from '../../app/jobs.ts';
import type { Control, Handler } from './job.ts';

export interface Question {
  module: WebAssembly.Module;
  job: JobName;
  input: unknown;
}

export type Reply<Output, Progress> = { output: Output } | { progress: Progress };

export const workerName = 'chuan-worker';

export const isWorker = () =>
  typeof document === 'undefined' && Reflect.get(globalThis, 'name') === workerName;

export function answerQuestions(): void {
  let handler: Handler<never, unknown, never> | undefined;
  const control: Control<unknown> = { report: (progress) => postMessage({ progress }) };
  addEventListener('messageerror', () => reportError(new Error('The module did not arrive.')));
  addEventListener('message', async ({ data }: MessageEvent<Question>) => {
    try {
      handler ??= jobs[data.job](await instantiate(data.module)) as NonNullable<typeof handler>;
      postMessage({ output: await handler(data.input as never, control) });
    } catch (error) {
      // A rejection would not reach the page, which must take over.
      reportError(error);
    }
  });
}
