export interface FileOptions {
  /** Any label that TextDecoder knows. Without it the encoding is detected. */
  encoding?: string | undefined;
  /** Aborting rejects the promise with the signal's reason. */
  signal?: AbortSignal | undefined;
}
