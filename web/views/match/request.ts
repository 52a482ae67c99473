import type { FrameRequest } from './model/frame.ts';
import { lanesOf, type MatchState } from './state.ts';
import { figureColumnsFor, windowColumnsFor } from './steps/layout.ts';

/** In em. Below it, lanes would stand one under another. */
const narrowBelow = 36;

export const isNarrowAt = (width: number) => width < narrowBelow;

/** What to ask the model for, in a view `width` em wide that has, or lacks, these two panels. */
export function requestFor(
  state: MatchState,
  width: number,
  steps: boolean,
  chart: boolean,
): FrameRequest {
  const isNarrow = isNarrowAt(width);
  const algorithms = lanesOf(state, steps && isNarrow);
  const { length: m } = state.pattern;
  // Beside the code, or beside a sentence.
  const shared = figureColumnsFor(isNarrow ? width - 2 : 0.6 * width, m);
  const alone = algorithms.length === 1 && steps ? figureColumnsFor(width, m) : undefined;
  return {
    ...{ ...state, algorithms, chart },
    windowColumns: windowColumnsFor(width, algorithms.length, state.text.length, m),
    figureColumns: alone ?? (state.present ? shared : undefined),
    builderColumns: shared,
  };
}

/** The part that the tables and counts need. At a step, the tables light what the lanes read. */
export function answersOnly(request: FrameRequest): FrameRequest {
  const isAtStep = request.step !== undefined || request.at !== undefined;
  return { ...request, chart: false, algorithms: isAtStep ? request.algorithms : [] };
}
