import type { Damage, FileOptions } from '../files/types.ts';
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
  /** In the file, or in the record's sequence if there is a `record`. */
  position: number;
  line: number;
  column: number;
  /** The first word of the FASTA header. */
  record?: string;
}

/** A file that was read as FASTA. Headers, comments and blanks are left out without a count. */
export interface Fasta {
  records: number;
  /** Gaps and digits in the sequences. */
  dropped: number;
  /** Lines of text before the first header. */
  preamble: number;
}

export interface Progress {
  /** Of the file as stored. It starts again from 0 if the file proves not to be sound UTF-8. */
  bytes: number;
  total: number;
  /** The matches so far. */
  count: number;
}

export interface SearchOptions extends FileOptions {
  /** Also count the comparisons, as `compare` with `all` does. */
  counts?: boolean | undefined;
  /** If the file is FASTA, search each record's sequence, with its lines joined. */
  fasta?: boolean | undefined;
  /** Let A to Z match a to z. No other letter has a case. */
  ignoreCase?: boolean | undefined;
  /** Read on past bytes that do not decode, and report them and NULs as `damage`. */
  skipDamage?: boolean | undefined;
  onProgress?: ((progress: Progress) => void) | undefined;
}

export interface FileSearch {
  /** All matches, overlapping ones too. */
  count: number;
  /** The standard name of the encoding that was read. */
  encoding: string;
  /** The first 1,000. */
  matches: FileMatch[];
  fasta?: Fasta;
  damage?: Damage;
  bf?: Counts;
  kmp?: Counts;
  nextval?: Counts;
}

export interface SearchApi {
  scanner(pattern: string): Scanner;
  /** Streams the file, which may be gzipped, in constant memory. */
  searchFile(file: Blob, pattern: string, options?: SearchOptions): Promise<FileSearch>;
}
