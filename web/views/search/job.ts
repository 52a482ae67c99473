import type { Core } from '#api/instantiate.ts';
import type { IgnoreCase } from '#api/search/core.ts';
import { scanFile } from '#api/search/search-file.ts';
import type { Progress } from '#api/search/types.ts';
import { asFailure, type Failable } from '../../platform/work/failure.ts';
import type { Job } from '../../platform/work/job.ts';

export const samples = ['dna', 'worst'] as const;
export type Sample = (typeof samples)[number];

export interface SearchInput {
  /** Without one, the sample is searched. */
  file: File | undefined;
  sample: Sample;
  megabytes: number;
  pattern: string;
  encoding: string | undefined;
  counts: boolean;
  fasta: boolean;
  ignoreCase: IgnoreCase;
}

/** One megabyte, repeated. The browser stores it once. */
function generate(core: Core, { sample, megabytes }: SearchInput): Blob {
  const block = new Blob([sample === 'dna' ? core.sampleDna(1e6) : 'a'.repeat(1e6)]);
  return new Blob(Array(megabytes).fill(block));
}

export interface Found extends Awaited<ReturnType<typeof scanFile>> {
  bytes: number;
  seconds: number;
  /** The size of WebAssembly's memory. */
  memory: number;
  simd: boolean;
}

export const searchJob: Job<SearchInput, Failable<Found>, Progress & { seconds: number }> = {
  name: 'search',
  async run(core, input, { report, signal }) {
    const file = input.file ?? generate(core, input);
    const start = performance.now();
    const seconds = () => (performance.now() - start) / 1000;
    const onProgress = (progress: Progress) => report({ ...progress, seconds: seconds() });
    try {
      const options = { ...input, skipDamage: true, signal, onProgress };
      const scan = await scanFile(core, file, input.pattern, options);
      const cost = { seconds: seconds(), memory: core.memory.buffer.byteLength };
      return { ...scan, ...cost, bytes: file.size, simd: core.hasSimd };
    } catch (error) {
      return asFailure(error);
    }
  },
};
