import { listingIn } from '../../../algorithms/common/code.ts';
import { homeOf } from '../../../algorithms/index.ts';
import { Listing } from '../../../ui/Listing.tsx';
import type { Frame, Lane } from '../model/frame.ts';
import { useWords } from '../words/words.ts';
import { searchListing } from './code.ts';

export function LaneCode({ lane, frame, open }: { lane: Lane; frame: Frame; open: boolean }) {
  const { steps: words, lang } = useWords();
  const { all, base, convention } = frame.facts;
  const builders = homeOf(lane.algorithm, convention).code.builders(frame.facts);
  return (
    <details class="lane-code" open={open}>
      <summary>{words.code}</summary>
      <Listing {...searchListing(lane, frame)} />
      {all && <p class="hint">{words.report}</p>}
      {builders && (
        <details>
          <summary>{builders.title[lang]}</summary>
          <Listing source={builders.files.map((it) => listingIn(it, base)).join('\n')} lit={[]} />
        </details>
      )}
    </details>
  );
}
