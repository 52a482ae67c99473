import { listingIn } from '../../../algorithms/common/code.ts';
import { homeOf } from '../../../algorithms/index.ts';
import { Listing } from '../../../ui/Listing.tsx';
import type { Frame, Lane } from '../model/frame.ts';
import { useWords } from '../words/words.ts';
import { searchListing } from './code.ts';

export function LaneCode({ lane, frame, open }: { lane: Lane; frame: Frame; open: boolean }) {
  const { steps: words, lang } = useWords();
  const { facts } = frame;
  const builders = homeOf(lane.algorithm, facts).code.builders(facts);
  const listing = searchListing(lane, frame);
  const lacksShift = listing.flags.SHIFT && !listing.source.includes('#if SHIFT');
  return (
    <details class="lane-code" open={open}>
      <summary>{words.code}</summary>
      <Listing {...listing} />
      {lacksShift && <p class="hint">{words.givesPosition}</p>}
      {facts.all && <p class="hint">{words.report}</p>}
      {builders && (
        <details>
          <summary>{builders.title[lang]}</summary>
          <Listing source={builders.files.map((it) => listingIn(it, facts)).join('\n')} lit={[]} />
        </details>
      )}
    </details>
  );
}
