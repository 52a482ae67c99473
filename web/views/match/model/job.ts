import type { Core } from '#api/instantiate.ts';
import { createModel, type FrameRequest } from './model.ts';

/** Takes only what differs from the last request, so that a step does not copy the text again. */
export function matchJob(core: Core) {
  const model = createModel(core);
  const request = {} as FrameRequest;
  return (changes: Partial<FrameRequest>) => model.frame(Object.assign(request, changes));
}
