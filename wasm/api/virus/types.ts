import type { FileOptions } from '../files/types.ts';
import type { CaseFault, RemarkKind } from '../names.ts';

/** The hit is the textbook's: the smallest shift that occurs, at its first position. */
export type Detection =
  | {
      infected: true;
      /** The virus with its first `shift` characters moved to its end. */
      rotation: string;
      shift: number;
      /** Where the rotation stands in the DNA, from 1. */
      position: number;
    }
  | { infected: false; rotation: null; shift: null; position: null };

export interface CaseError {
  code: Exclude<CaseFault, 'none'>;
  side: 'virus' | 'dna';
  message: string;
  line: number;
  column: number;
}

export type VirusCase = {
  virus: string;
  dna: string;
  /** A FASTA record's first word, the cell in a column of names or ids, or empty. */
  virusName: string;
  dnaName: string;
  /** Where the DNA begins in the file. */
  line: number;
} & (
  | (Detection & { error: null })
  | { infected: null; rotation: null; shift: null; position: null; error: CaseError }
);

/** Lines that are not a case, or that were read in a way that may surprise. */
export interface VirusNotice {
  kind: RemarkKind;
  line: number;
  lastLine: number;
  /**
   * For `wrong-count`, the number that the file gives. For `id-column`, the virus's column. For
   * `unused-column`, that column. For `other-verdict`, how many cases the file judges otherwise.
   */
  stated: number;
}

/** Two different columns of a batch, counted from 1. */
export interface VirusColumns {
  virus: number;
  dna: number;
}

export interface VirusFileOptions extends FileOptions {
  /** The columns to test, whatever the header says. */
  columns?: VirusColumns | undefined;
  /** One sequence or FASTA. With it, the file is not a batch but the DNA, in the same forms. */
  virus?: string | Blob | undefined;
  onNotice?: ((notice: VirusNotice) => void) | undefined;
}

export interface VirusApi {
  /** Whether any rotation of the virus occurs in the DNA. ASCII letters match in either case. */
  detectVirus(virus: string, dna: string): Detection;
  /** A bad row has an `error`, and the others still run. */
  detectVirusFile(file: Blob, options?: VirusFileOptions): Promise<VirusCase[]>;
}
