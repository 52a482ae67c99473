import type { Core } from '../../../wasm/api/instantiate.ts';
import { type ScreeningInput, screen } from '../../../wasm/api/virus/screening.ts';
import { failable } from '../../platform/work/job.ts';

export const virusJob = (core: Core) => (input: ScreeningInput) =>
  failable(() => screen(core, input));
