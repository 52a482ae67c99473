import { isAdded } from '#api/match/algorithms.ts';
import { searchCode } from '../../../algorithms/common/code.ts';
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
  return { ...searchCode(homeOf(lane.algorithm, facts).code, facts), lit: linesRun(lane, frame) };
}
