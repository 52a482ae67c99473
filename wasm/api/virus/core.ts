// The types of bindings/virus.cpp. The core's headers say what each field means.
import type { Role } from '../names.ts';
import type { CoreError, Outcome } from '../outcome.ts';
import { type Handle, type TextBuffer, type TextCore, withText } from '../text.ts';
import type { VirusColumns, VirusNotice } from './types.ts';

export interface Attempt {
  position: number | null;
  bf: number;
  kmp: number;
  bfTotal: number;
  kmpTotal: number;
}

/**
 * Takes the next cases. Both arrays are views of the core's memory, valid only during the call.
 * `viruses` is how many are paired with each person, or 0 in a batch.
 */
export type TakeCases = (
  fields: Int32Array<ArrayBuffer>,
  pool: Uint8Array,
  viruses: number,
) => void;

export interface BatchTable {
  roles: Role[];
  headings: string[];
  isSelfEvident: boolean;
  doubt: CoreError | null;
}

export interface ScreeningReport {
  remarks: VirusNotice[];
  /** Only a batch has one. */
  table: BatchTable | null;
}

export interface ScreeningText extends Handle {
  /** Keeps the first `kept` bytes, and returns `added` more to fill. */
  extend(kept: number, added: number): Uint8Array;
  pool(): Uint8Array<ArrayBuffer>;
  screenBatch(columns: VirusColumns | undefined, take: TakeCases): Outcome<ScreeningReport>;
  screenSides(peopleSize: number, take: TakeCases): Outcome<ScreeningReport>;
}

export interface VirusCore extends TextCore {
  maxScreeningFile: number;
  maxSteppedVirus: number;
  maxSteppedDna: number;
  detectVirus(
    virus: TextBuffer,
    dna: TextBuffer,
  ): Outcome<{ shift: number; position: number } | null>;
  tryRotations(virus: TextBuffer, dna: TextBuffer): Outcome<Attempt[]>;
  ScreeningText: new () => ScreeningText;
}

export function callWithPair<Name extends 'detectVirus' | 'tryRotations'>(
  core: VirusCore,
  name: Name,
  virus: string,
  dna: string,
) {
  return withText(core, virus, (left) =>
    withText(core, dna, (right) => core[name](left, right)),
  ) as ReturnType<VirusCore[Name]>;
}
