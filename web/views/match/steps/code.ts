import { isAdded } from '#api/match/algorithms.ts';
import { listingIn } from '../../../algorithms/common/code.ts';
import { homeOf } from '../../../algorithms/index.ts';
import type { Frame, Lane } from '../model/frame.ts';

function linesRun({ algorithm, current }: Lane, { steps, facts, counts }: Frame): string[] {
  if (steps.step === undefined) return [];
  if (current) return homeOf(algorithm, facts).code.linesRun(current, facts);
  if (steps.step === 0) return ['start'];
  return isAdded(algorithm) && counts.matches > 0 && !facts.all ? ['found'] : ['return'];
}

/** The listing of a lane's search, and the markers of the lines that its step ran. */
export function searchListing(lane: Lane, frame: Frame) {
  const { facts } = frame;
  const { all, stopEarly, base, reports } = facts;
  const { search, flags } = homeOf(lane.algorithm, facts).code;
  return {
    source: listingIn(search, facts),
    flags: { ALL: all, STOP_EARLY: stopEarly, SHIFT: reports === 'shift' && base === 1, ...flags },
    lit: linesRun(lane, frame),
  };
}
