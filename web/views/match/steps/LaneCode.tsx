import { entryOf } from '../../../parts/algorithms/list.ts';
import { Listing } from '../../../ui/Listing.tsx';
import { listing } from '../listings.ts';
import type { Lane } from '../model/lanes.ts';
import type { Frame } from '../model/model.ts';
import { useWords } from '../words/words.ts';

function linesRun({ current, made, length, table }: Lane, { steps, facts }: Frame): string[] {
  if (steps.step === undefined) return [];
  if (!current) return steps.step === 0 ? ['start'] : ['return'];
  const restarts = current.fallback !== null && current.fallback < facts.base;
  return [
    'test',
    // With lps, a mismatch at T's first character has a branch of its own.
    ...(restarts && table === 'lps' ? [] : [current.equal ? 'equal' : 'unequal']),
    ...(restarts ? ['restart'] : []),
    ...(current.found === null ? [] : ['found']),
    ...(made === length ? ['return'] : []),
  ];
}

export function LaneCode({ lane, frame, open }: { lane: Lane; frame: Frame; open: boolean }) {
  const words = useWords().steps;
  const { all, stopEarly, base, convention } = frame.facts;
  const loop = entryOf(lane.algorithm, convention).listing;
  return (
    <details class="lane-code" open={open}>
      <summary>{words.code}</summary>
      <Listing
        source={listing(loop.name, base)}
        flags={{ ALL: all, STOP_EARLY: stopEarly, ...loop.flags }}
        lit={linesRun(lane, frame)}
      />
      {all && <p class="hint">{words.report}</p>}
      {all && lane.table && (
        <details>
          <summary>{words.lps}</summary>
          <Listing source={listing('lps', base)} lit={[]} />
        </details>
      )}
    </details>
  );
}
