import { algorithmList } from '../../../parts/algorithms/list.ts';
import { Listing } from '../../../ui/Listing.tsx';
import { listing } from '../listings.ts';
import type { Lane } from '../model/lanes.ts';
import type { Frame } from '../model/model.ts';
import { useWords } from '../words/words.ts';
import { Diagram } from './Diagram.tsx';
import type { LaneLayout } from './layout.ts';
import { Narration } from './Narration.tsx';

interface Props {
  lane: Lane;
  frame: Frame;
  layout: LaneLayout;
  diagram: boolean;
  code: 'open' | 'folded' | false;
  seek(step: number | undefined): void;
}

function linesRun({ current, made, length }: Lane, { steps, facts }: Frame): string[] {
  if (steps.step === undefined) return [];
  if (!current) return steps.step === 0 ? ['start'] : ['return'];
  return [
    'test',
    current.equal ? 'equal' : 'unequal',
    ...(current.fallback !== null && current.fallback < facts.base ? ['restart'] : []),
    ...(current.found === null ? [] : ['found']),
    ...(made === length ? ['return'] : []),
  ];
}

/** From the finished working, the next pass is the first. */
export function nextPassAt(lane: Lane, { steps }: Frame): number | undefined {
  return steps.step === undefined && lane.length > 0 ? 1 : lane.nextPassAt;
}

export function LaneCard({ lane, frame, layout, diagram, code, seek }: Props) {
  const allWords = useWords();
  const words = allWords.steps;
  const { facts, steps } = frame;
  const { algorithm, rows } = lane;
  const { name } = allWords.algorithm(algorithm);
  const { table, listing: loop } = algorithmList[algorithm];
  const nextPass = nextPassAt(lane, frame);
  const partial = steps.windowed || (rows[0]?.number ?? 1) > 1;

  return (
    <section class={`card lane ${algorithm}`} data-testid={`lane-${algorithm}`}>
      <div class="card-head">
        <h3>{name}</h3>
        <div class="card-actions">
          <span class="hint">{words.progress(lane.made, lane.length)}</span>
          <button
            type="button"
            class="quiet"
            aria-label={words.nextPassOf(name)}
            aria-disabled={nextPass === undefined}
            onClick={() => nextPass !== undefined && seek(nextPass)}
          >
            {words.nextPass}
          </button>
        </div>
      </div>
      <div class="narration">
        <Narration lane={lane} frame={frame} />
      </div>
      <div class="lane-figure">
        {diagram && steps.columns > 0 && (
          <Diagram lane={lane} columns={steps.columns} layout={layout} />
        )}
        {diagram && partial && rows.length > 0 && (
          <p class="hint">{words.window(lane, steps.windowed)}</p>
        )}
      </div>
      {code && (
        <details class="lane-code" open={code === 'open'}>
          <summary>{words.code}</summary>
          <Listing
            source={listing(loop.name, facts.base)}
            flags={{ ALL: facts.all, STOP_EARLY: facts.stopEarly, ...loop.flags }}
            lit={linesRun(lane, frame)}
          />
          {facts.all && (
            <p class="hint">
              {words.report}
              {table && words.lps}
            </p>
          )}
        </details>
      )}
    </section>
  );
}
