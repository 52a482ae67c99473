import type { Core } from '#api/instantiate.ts';
import { type ScreeningInput, screen } from '#api/virus/screening.ts';
import { failable } from '../../platform/work/job.ts';

export const virusJob = (core: Core) => (input: ScreeningInput) =>
  failable(() => screen(core, input));
