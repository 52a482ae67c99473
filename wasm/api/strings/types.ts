import type { StringStorage } from '../names.ts';

export interface StringOptions {
  /** `'heap'` by default. `'fixed'` holds 255 characters. */
  storage?: StringStorage | undefined;
  /** Characters a chunk, 4 by default. */
  chunkSize?: number | undefined;
}

export interface StringsApi {
  /** Runs a statement a line, and returns the last one's value. Throws the first error. */
  evalString(program: string, options?: StringOptions): { value: string | number | boolean };
}
