import type { FileOptions } from '../files/types.ts';
import type { Counts } from '../match/types.ts';

/** Counts a pattern in UTF-8 that arrives in pieces. It holds memory until finished or closed. */
export interface Scanner {
  /** A piece may end in the middle of a character. The bytes are not checked. */
  push(utf8Bytes: Uint8Array): void;
  /** Ends the text and closes the scanner. Overlapping matches count. */
  finish(): { count: number };
  close(): void;
}

/** In characters, from 1. */
export interface FileMatch {
  position: number;
  line: number;
  column: number;
}

export interface Progress {
  /** Of the file as stored. It starts again from 0 if the encoding proves not to be UTF-8. */
  bytes: number;
  total: number;
  /** The matches so far. */
  count: number;
}

export interface SearchOptions extends FileOptions {
  /** Also count the comparisons, as `compare` with `all` does. */
  counts?: boolean | undefined;
  onProgress?: ((progress: Progress) => void) | undefined;
}

export interface FileSearch {
  /** All matches, overlapping ones too. */
  count: number;
  /** The standard name of the encoding that was read. */
  encoding: string;
  /** The first 1,000. */
  matches: FileMatch[];
  bf?: Counts;
  kmp?: Counts;
  nextval?: Counts;
}

export interface SearchApi {
  scanner(pattern: string): Scanner;
  /** Streams the file, which may be gzipped, in constant memory. */
  searchFile(file: Blob, pattern: string, options?: SearchOptions): Promise<FileSearch>;
}
