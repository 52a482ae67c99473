import type { Core } from '#api/instantiate.ts';
import { type ScreeningInput, screen } from '#api/virus/screening.ts';
import { failable } from '../../platform/work/failure.ts';
import type { Job } from '../../platform/work/job.ts';

// FASTA pairs every record with every other, so the work can be the square of this.
const workerAbove = 1000;

const run = (core: Core, input: ScreeningInput) => failable(() => screen(core, input));

export const virusJob: Job<ScreeningInput, ReturnType<typeof run>> = {
  name: 'virus',
  run,
  atOnce(core, input) {
    const size = Object.values(input).reduce((sum, text) => sum + text.length, 0);
    return size > workerAbove ? undefined : run(core, input);
  },
};
