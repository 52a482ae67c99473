import type { Core } from '#api/instantiate.ts';
import { borrow, borrowAsync } from '#api/text.ts';
import { openScreening, type Screening } from '#api/virus/screening.ts';
import type { VirusNotice } from '#api/virus/types.ts';
import { asFailure, type Failable, failable } from '../../platform/work/failure.ts';
import type { Job } from '../../platform/work/job.ts';

// FASTA pairs every record with every other, so the work can be the square of this.
const workerAbove = 1000;
/** Posting copies a string or an array twice, and a Blob not at all. */
const blobAbove = 1 << 20;

export const postable = (text: string) => (text.length > blobAbove ? new Blob([text]) : text);

type Posted = ReturnType<typeof postable>;

/** The people come before the viruses. */
export type ScreeningInput = { batch: Posted } | { dna: Posted; virus: Posted };

export interface Screened {
  /** The cases' fields and then their pool, in parts. */
  parts: (Uint8Array<ArrayBuffer> | Blob)[];
  poolSize: number;
  /** How many are paired with each person, or 0 in a batch. */
  viruses: number;
  remarks: VirusNotice[];
}

function screen(screening: Screening, blobsAllowed: boolean): Screened {
  const parts: Screened['parts'] = [];
  let size = 0;
  let viruses = 0;
  const keep = (bytes: Uint8Array<ArrayBuffer>) => {
    size += bytes.length;
    parts.push(blobsAllowed && size > blobAbove ? new Blob([bytes]) : bytes.slice());
  };
  const remarks = screening.screen((fields, _, each) => {
    keep(new Uint8Array(fields.buffer, fields.byteOffset, fields.byteLength));
    viruses = each;
  });
  const pool = screening.pool();
  for (let at = 0; at < pool.length; at += blobAbove) keep(pool.subarray(at, at + blobAbove));
  return { parts, poolSize: pool.length, viruses, remarks };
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
      return screen(screening, true);
    }).catch(asFailure),
  atOnce(core, input) {
    const texts = textsOf(input);
    if (!texts.every((text) => typeof text === 'string')) return undefined;
    if (texts.reduce((sum, text) => sum + text.length, 0) > workerAbove) return undefined;
    return failable(() =>
      borrow(openScreening(core), (screening) => {
        for (const text of texts) screening.addText(text);
        return screen(screening, false);
      }),
    );
  },
};
