import { ChuanError, type ErrorCode, type ErrorFacts } from '#api/error.ts';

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
