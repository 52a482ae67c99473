// The types of bindings/virus.cpp. The core's headers say what each field means.
import type { Outcome } from '../outcome.ts';
import { type ByteBuffer, type TextBuffer, type TextCore, withText } from '../text.ts';
import type { VirusNotice } from './types.ts';

export interface Attempt {
  position: number | null;
  bf: number;
  kmp: number;
  bfTotal: number;
  kmpTotal: number;
}

/** Read it with `casesOf`. */
export interface Screening {
  cases: Int32Array;
  pool: Uint8Array;
  remarks: VirusNotice[];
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
  screenBatch(text: ByteBuffer): Outcome<Screening>;
  screenSides(viruses: ByteBuffer, people: ByteBuffer): Outcome<Screening>;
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
