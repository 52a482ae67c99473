import type { Core } from '#api/instantiate.ts';
import { borrow, borrowAsync } from '#api/text.ts';
import type { ScreeningReport } from '#api/virus/core.ts';
import { openScreening, type Screening } from '#api/virus/screening.ts';
import { asFailure, type Failable, failable } from '../../platform/work/failure.ts';
import type { Job } from '../../platform/work/job.ts';

// FASTA pairs every record with every other, so the work can be the square of this.
const workerAbove = 1000;
/** Posting copies a string or an array twice, and a Blob not at all. */
const blobAbove = 1 << 20;

export const postable = (text: string) => (text.length > blobAbove ? new Blob([text]) : text);

type Posted = ReturnType<typeof postable>;

/** The columns count from 1. They are undefined until one is picked, and 0 while one is lacking. */
type BatchInput = { batch: Posted } & Record<'virusColumn' | 'dnaColumn', number | undefined>;

/** The people come before the viruses. */
export type ScreeningInput = BatchInput | { dna: Posted; virus: Posted };

export interface Screened extends ScreeningReport {
  /** The cases' fields and then their pool, in parts. */
  parts: (Uint8Array<ArrayBuffer> | Blob)[];
  poolSize: number;
  /** How many are paired with each person, or 0 in a batch. */
  viruses: number;
}

function screen(screening: Screening, input: ScreeningInput, blobsAllowed: boolean): Screened {
  const parts: Screened['parts'] = [];
  let size = 0;
  let viruses = 0;
  const keep = (bytes: Uint8Array<ArrayBuffer>) => {
    size += bytes.length;
    parts.push(blobsAllowed && size > blobAbove ? new Blob([bytes]) : bytes.slice());
  };
  const { virusColumn: virus, dnaColumn: dna = 0 }: Partial<BatchInput> =
    'batch' in input ? input : {};
  const columns = virus === undefined ? undefined : { virus, dna };
  const report = screening.screen((fields, _, each) => {
    keep(new Uint8Array(fields.buffer, fields.byteOffset, fields.byteLength));
    viruses = each;
  }, columns);
  const pool = screening.pool();
  for (let at = 0; at < pool.length; at += blobAbove) keep(pool.subarray(at, at + blobAbove));
  return { parts, poolSize: pool.length, viruses, ...report };
}

const textsOf = (input: ScreeningInput) =>
  'batch' in input ? [input.batch] : [input.dna, input.virus];

export const virusJob: Job<ScreeningInput, Failable<Screened>> = {
  name: 'virus',
  run: (core: Core, input) =>
    borrowAsync(openScreening(core), async (screening) => {
      for (const text of textsOf(input)) {
        if (typeof text === 'string') screening.addText(text);
        else await screening.addFile(text, { encoding: 'utf-8' });
      }
      return screen(screening, input, true);
    }).catch(asFailure),
  atOnce(core, input) {
    const texts = textsOf(input);
    if (!texts.every((text) => typeof text === 'string')) return undefined;
    if (texts.reduce((sum, text) => sum + text.length, 0) > workerAbove) return undefined;
    return failable(() =>
      borrow(openScreening(core), (screening) => {
        for (const text of texts) screening.addText(text);
        return screen(screening, input, false);
      }),
    );
  },
};
