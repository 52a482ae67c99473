import type { Core } from '#api/instantiate.ts';
import { mostFrames } from '../../../parts/export/gif.ts';
import type { Frame, FrameRequest } from './frame.ts';
import { matchModel } from './model.ts';

/** The frames of an animation: all `length` steps if they fit, and otherwise those from `shown` on. */
export function filmOf(
  core: Core,
  { length, shown }: { length: number; shown: number | undefined },
  requestAt: (step: number) => FrameRequest,
): Frame[] {
  const first = length > mostFrames ? Math.min(shown || 1, length) : 1;
  const model = matchModel.open(core);
  try {
    return Array.from(
      { length: Math.min(mostFrames, length - first + 1) },
      (_, k) => model.answer({ ...requestAt(first + k), predict: false, chart: false }) as Frame,
    );
  } finally {
    model.close();
  }
}
