// The search view's parameters.
import type { IgnoreCase } from '#api/search/core.ts';
import { ParamReader, type Params } from '../../platform/state/params.ts';
import { type Sample, samples } from './job.ts';

export const searchParams = ['pattern', 'sample', 'size', 'counts', 'ignore-case'];

export const sampleSizes = ['10', '100', '1000'] as const;
export const samplePatterns: Record<Sample, string> = { dna: 'GATTACA', worst: 'aaaaaaaaab' };

export function readSearchState(params: Params) {
  const reader = new ParamReader(params);
  const sample = reader.choice('sample', samples) ?? 'dna';
  const state = {
    sample,
    megabytes: Number(reader.choice('size', sampleSizes) ?? sampleSizes[0]),
    pattern: params.pattern ?? samplePatterns[sample],
    counts: reader.flag('counts'),
    ignoreCase: ('ignore-case' in params ? reader.flag('ignore-case') : 'in-fasta') as IgnoreCase,
  };
  return { state, bad: reader.bad };
}

export type SearchState = ReturnType<typeof readSearchState>['state'];

/** The file, which no address can hold. */
export interface Chosen {
  file: File;
  encoding?: string | undefined;
  /** Search it as it stands, though it is FASTA. */
  plain?: boolean;
}
