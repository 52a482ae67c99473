import { useMemo } from 'preact/hooks';
import type { Input, Reading, Recording } from '#api/code/types.ts';
import { openProblem } from '#api/match/core.ts';
import { borrow } from '#api/text.ts';
import { Bars } from '../../algorithms/CountBars.tsx';
import { useBench } from './bench.tsx';

interface Props {
  recording: Recording;
  input: Input;
  reading: Reading;
}

/** Requires a run that came to an answer. */
export function Counts({ recording, input, reading: { job, overlap = true } }: Props) {
  const {
    core,
    words: { run: words },
  } = useBench();
  const all = job !== 'first' && job !== 'contains';
  const ours = useMemo(() => {
    const { text, pattern, from } = input;
    if (text === undefined) return undefined;
    const { bf, kmp } = borrow(
      openProblem(core, text, pattern, { base: 0, all, overlap, pos: from }),
      (it) => it.compare(),
    );
    return { bf: bf.comparisons, kmp: kmp.comparisons };
  }, [core, input, all, overlap]);
  if (!ours) return <p class="hint">{words.tableCount(recording.comparisons)}</p>;
  const yours = recording.searchComparisons - recording.repeats;
  // It cannot have found a match with no comparison.
  const isUnseen = yours === 0 && input.pattern.length <= (input.text ?? '').length;
  const counts = { yours: isUnseen ? undefined : yours, ...ours };
  const bars = (['yours', 'bf', 'kmp'] as const).map((algorithm) => {
    const count = counts[algorithm];
    return {
      algorithm,
      count,
      name: words.yours,
      after: count === undefined ? '' : words.after(count),
    };
  });
  return (
    <div>
      <Bars bars={bars} />
      <p class="hint">{isUnseen ? words.uncounted : words.counted(all, recording.repeats)}</p>
    </div>
  );
}
