import type { Core } from '#api/instantiate.ts';
import { scanFile } from '#api/search/search-file.ts';
import type { Progress } from '#api/search/types.ts';
import { asFailure, type Control } from '../../platform/work/job.ts';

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
}

/** One megabyte, repeated. The browser stores it once. */
function generate(core: Core, { sample, megabytes }: SearchInput): Blob {
  const block = new Blob([sample === 'dna' ? core.sampleDna(1e6) : 'a'.repeat(1e6)]);
  return new Blob(Array(megabytes).fill(block));
}

export const searchJob =
  (core: Core) =>
  async (input: SearchInput, { report, signal }: Control<Progress & { seconds: number }>) => {
    const file = input.file ?? generate(core, input);
    const start = performance.now();
    const seconds = () => (performance.now() - start) / 1000;
    const onProgress = (progress: Progress) => report({ ...progress, seconds: seconds() });
    try {
      const scan = await scanFile(core, file, input.pattern, { ...input, signal, onProgress });
      const cost = { seconds: seconds(), memory: core.memory.buffer.byteLength };
      return { ...scan, ...cost, bytes: file.size, simd: core.hasSimd };
    } catch (error) {
      return asFailure(error);
    }
  };

export type Found = Exclude<
  Awaited<ReturnType<ReturnType<typeof searchJob>>>,
  { failure: unknown }
>;
