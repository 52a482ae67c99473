import { isFurther } from '#api/match/algorithms.ts';
import { entryOf } from '../../../parts/algorithms/list.ts';
import { Listing } from '../../../ui/Listing.tsx';
import { listing } from '../listings.ts';
import type { Lane } from '../model/lanes.ts';
import type { Frame } from '../model/model.ts';
import { useWords } from '../words/words.ts';

function linesRun(
  { algorithm, current, made, length, table, lookup }: Lane,
  { steps, facts, counts }: Frame,
): string[] {
  if (steps.step === undefined) return [];
  if (!current) {
    if (steps.step === 0) return ['start'];
    return isFurther(algorithm) && counts.matches > 0 && !facts.all ? ['found'] : ['return'];
  }
  if (lookup?.roll) return [lookup.roll.before ? 'roll' : 'first'];
  const restarts = current.fallback !== null && current.fallback < facts.base;
  return [
    'test',
    // With lps, a mismatch at T's first character has a branch of its own.
    ...(restarts && table === 'lps' ? [] : [current.equal ? 'equal' : 'unequal']),
    ...(restarts ? ['restart'] : []),
    ...(current.found === null ? [] : ['found']),
    ...(lookup?.move?.character ? ['slide'] : []),
    // The further listings return a match where they find it.
    ...(made === length && !(lookup && current.found !== null) ? ['return'] : []),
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
      {loop.tables && (
        <details>
          <summary>{words.building}</summary>
          <Listing source={loop.tables.map((name) => listing(name, base)).join('\n')} lit={[]} />
        </details>
      )}
      {all && lane.table && (
        <details>
          <summary>{words.lps}</summary>
          <Listing source={listing('lps', base)} lit={[]} />
        </details>
      )}
    </details>
  );
}
