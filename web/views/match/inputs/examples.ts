import { isAdded } from '#api/match/algorithms.ts';
import type { Example } from '../../../algorithms/algorithm.ts';
import { bfExamples } from '../../../algorithms/bf/examples.ts';
import { homes } from '../../../algorithms/index.ts';
import { kmpExamples } from '../../../algorithms/kmp/examples.ts';
import type { MatchState } from '../state.ts';

const generalExamples: Example[] = [
  {
    text: 'abababcabababa',
    pattern: 'ababa',
    options: { all: true },
    words: { zh: ['互相重叠的匹配'], en: ['Overlapping matches'] },
  },
  {
    text: '一心一意一心一德',
    pattern: '一心一德',
    words: { zh: ['中文：一个汉字算一个字符'], en: ['Chinese text'] },
  },
];

/** Its hint is true only under its own options. */
function isShown({ text, pattern, options = {}, lanes = [] }: Example, state: MatchState): boolean {
  return (
    text === state.text &&
    pattern === state.pattern &&
    state.convention === (options.convention ?? state.convention) &&
    state.base === (options.base ?? state.base) &&
    state.all === (options.all ?? false) &&
    state.overlap &&
    state.pos === undefined &&
    !state.stopEarly &&
    lanes.filter(isAdded).every((it) => state.added.includes(it)) &&
    (!options.modulus || (state.modulus === options.modulus && state.radix === undefined)) &&
    (!options.rows || state.rows.includes(options.rows))
  );
}

/** The reader's examples in the order of the menu, which ends with those of the added algorithms. */
export function examplesFor(state: MatchState) {
  const added = state.added.flatMap((algorithm) => homes[algorithm].examples);
  const examples = [...kmpExamples[state.book].all, ...bfExamples, ...generalExamples, ...added];
  return { examples, added: added.length, shown: examples.find((it) => isShown(it, state)) };
}
