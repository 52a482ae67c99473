import { ChuanError } from './error.ts';
import type { TextError } from './text-error.ts';

const quantities = {
  'text-too-long': "The text's length in characters",
  'pattern-too-long': "The pattern's length in characters",
  'pos-out-of-range': 'pos',
  'step-out-of-range': 'The step',
  'pass-out-of-range': 'The first pass',
  'too-many-comparisons': "This algorithm's number of comparisons",
  'table-too-large': "The automaton's number of entries, (m + 1) × (distinct characters + 1),",
  'count-too-large': "BF's number of comparisons",
  'file-too-large': "The text's size in bytes of UTF-8",
  'empty-virus': "The virus's length in characters",
  'virus-too-long': "The virus's length in characters",
  'dna-too-long': "The DNA's length in characters",
  'column-out-of-range': 'Each of `columns`',
  'too-many-cases': 'The number of cases',
  'too-many-letters': 'The letters of all cases together',
};

export function outOfRange(code: keyof typeof quantities, min: number, max: number): ChuanError {
  const rule = max < min ? 'is out of range: there are none' : `must be from ${min} to ${max}`;
  return new ChuanError(code, `${quantities[code]} ${rule}.`, { range: { min, max } });
}

export const foreignFormats = {
  fastq: 'FASTQ',
  genbank: 'GenBank',
  embl: 'EMBL',
  clustal: 'Clustal',
};

type Code =
  keyof typeof quantities | keyof typeof foreignFormats | 'fasta-alone' | 'ambiguous-columns';

export type CoreError = Omit<TextError, 'code'> & { code: Code };

/** What a core function that can fail returns. */
export type Outcome<T> = { value: T } | { error: CoreError };

const isForeign = (code: Code): code is keyof typeof foreignFormats => code in foreignFormats;

export function unwrap<T>(outcome: Outcome<T>): T {
  if ('value' in outcome) return outcome.value;
  const { code, min, max } = outcome.error;
  if (isForeign(code)) {
    const subject = foreignFormats[code];
    throw new ChuanError(code, `${subject} is not read. Convert it to FASTA.`, { subject });
  }
  if (code === 'ambiguous-columns') {
    const cause =
      min < max ? `Columns ${min} and ${max} are ambiguous` : `Column ${min} may hold names`;
    const message = `${cause}. Give the two to be tested as the option \`columns\`.`;
    throw new ChuanError(code, message, { subject: [...new Set([min, max])].join() });
  }
  if (code !== 'fasta-alone') throw outOfRange(code, min, max);
  throw new ChuanError(code, 'FASTA holds one side only. Give the other as the option `virus`.');
}
