export interface FileOptions {
  /** Any label that TextDecoder knows. Without it the encoding is detected. A byte-order mark wins. */
  encoding?: string | undefined;
  /** Aborting rejects the promise with the signal's reason. */
  signal?: AbortSignal | undefined;
}

/** The stretches of a file that are not text, and where the first begins, in characters from 1. */
export interface Damage {
  count: number;
  line: number;
  column: number;
}
