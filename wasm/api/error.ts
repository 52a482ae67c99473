import type { TextErrorCode } from './text-causes.ts';

export type ErrorCode =
  | TextErrorCode
  | 'invalid-argument'
  | 'text-too-long'
  | 'pattern-too-long'
  | 'pos-out-of-range'
  | 'step-out-of-range'
  | 'pass-out-of-range'
  | 'too-many-comparisons'
  | 'table-too-large'
  | 'count-too-large'
  | 'unreadable'
  | 'bad-gzip'
  | 'not-text'
  | 'undecodable'
  | 'file-too-large'
  | 'empty-virus'
  | 'virus-too-long'
  | 'dna-too-long'
  | 'fasta-alone'
  | 'fastq'
  | 'genbank'
  | 'embl'
  | 'clustal'
  | 'ambiguous-columns'
  | 'column-out-of-range'
  | 'too-many-cases'
  | 'too-many-letters'
  | 'closed'
  | 'no-webassembly';

/** What is known of an error's cause. */
export interface ErrorFacts {
  /** The valid values, both ends included, where the cause is a value outside them. */
  readonly range?: { min: number; max: number } | undefined;
  /** Where the cause stands in a text, in characters from 1. */
  readonly line?: number | undefined;
  readonly column?: number | undefined;
  /** What the cause is, where the code alone does not say: an encoding, a format, a name. */
  readonly subject?: string | undefined;
}

/** Bad input. The module stays usable after it. */
export class ChuanError extends Error implements ErrorFacts {
  override readonly name = 'ChuanError';
  readonly code: ErrorCode;
  readonly range: ErrorFacts['range'];
  readonly line: number | undefined;
  readonly column: number | undefined;
  readonly subject: string | undefined;

  constructor(code: ErrorCode, message: string, facts: ErrorFacts = {}) {
    super(message);
    this.code = code;
    this.range = facts.range;
    this.line = facts.line;
    this.column = facts.column;
    this.subject = facts.subject;
  }
}
