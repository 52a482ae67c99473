// The types of bindings/search.cpp. The core's headers say what each field means.

import { checkString } from '../arguments.ts';
import type { ComparedAlgorithm } from '../match/algorithms.ts';
import type { Counts } from '../match/types.ts';
import { type foreignFormats, type Outcome, unwrap } from '../outcome.ts';
import { type Handle, type TextBuffer, type TextCore, withText } from '../text.ts';
import type { Fasta, FileMatch } from './types.ts';

export interface Scan extends Record<ComparedAlgorithm, Counts> {
  count: number;
  matches: (FileMatch & { before: string; after: string; text: string })[];
  /** `places` has an element for each match. */
  fasta: (Fasta & { places: Required<Omit<FileMatch, 'position'>>[] }) | undefined;
  foreign: keyof typeof foreignFormats | '';
  ignoredCase: boolean;
}

export interface ScannerHandle extends Handle {
  room(): Uint8Array;
  commit(size: number): void;
  count(): number;
  finish(): Outcome<Scan>;
}

export interface SearchCore extends TextCore {
  installKernels(firstTableIndex: number): void;
  createScanner(
    pattern: TextBuffer,
    listed: number,
    counts: boolean,
    fasta: boolean,
    ignoreCase: boolean | undefined,
  ): Outcome<ScannerHandle>;
  sampleDna(size: number): Uint8Array<ArrayBuffer>;
}

/** The page's own rule, beside the API's two. */
export type IgnoreCase = boolean | 'in-fasta';

/** The caller deletes the handle. */
export function openScanner(
  core: SearchCore,
  pattern: string,
  { listed = 0, counts = false, fasta = false, ignoreCase = false as IgnoreCase } = {},
): ScannerHandle {
  return withText(core, checkString('pattern', pattern), (text) =>
    unwrap(
      core.createScanner(
        text,
        listed,
        counts,
        fasta,
        ignoreCase === 'in-fasta' ? undefined : ignoreCase,
      ),
    ),
  );
}

export function pushBytes(scanner: ScannerHandle, bytes: Uint8Array): void {
  for (let at = 0; at < bytes.length; ) {
    const room = scanner.room();
    const piece = bytes.subarray(at, at + room.length);
    room.set(piece);
    scanner.commit(piece.length);
    at += piece.length;
  }
}
