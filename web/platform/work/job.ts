// Work that can run in a worker or on the page. All that goes in or out is plain data.
import { ChuanError, type ErrorCode, type ErrorFacts } from '#api/error.ts';

export interface Control<Progress> {
  report(progress: Progress): void;
  /** Absent in a worker, which is stopped from outside. */
  signal?: AbortSignal;
}

export type Handler<Input, Output, Progress> = (
  input: Input,
  control: Control<Progress>,
) => Output | Promise<Output>;

/** A ChuanError that survives being posted. */
export interface Failure extends ErrorFacts {
  code: ErrorCode;
  message: string;
}

export type Failable<T> = T | { failure: Failure };

export function asFailure(error: unknown): { failure: Failure } {
  if (!(error instanceof ChuanError)) throw error;
  return { failure: { ...error, message: error.message } };
}

export function isUnreadable(output: object): boolean {
  return 'failure' in output && (output.failure as Failure).code === 'unreadable';
}

export function failable<T>(run: () => T): Failable<T> {
  try {
    return run();
  } catch (error) {
    return asFailure(error);
  }
}
