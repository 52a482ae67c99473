import { stretchOf } from '../../parts/figure/notation.tsx';
import type { Notation } from '../../platform/book.ts';
import type { Narration } from '../algorithm.ts';
import { comparisonOf, endingOf, narratingComparisons, runsOut } from '../common/narration.ts';
import { told } from '../common/telling.ts';

const zh = (_: Notation) => ({
  rereads: (stretch: string) => `BF 不记得比较过的字符，${stretch} 已经读过，却还要再读。`,
  slides: (back: boolean, again: boolean) =>
    `${back ? 'i 回溯，' : ''}模式串右滑 1 位${again ? '，从头再比' : ''}。`,
});

const en: typeof zh = ({ T }) => ({
  rereads: (stretch) => `BF forgets what it has seen: it has read ${stretch}, and will again. `,
  slides: (back, again) =>
    `${back ? 'i moves back; ' : ''}${T} slides by 1${again ? ' and starts again' : ''}. `,
});

const wordsOf = told({ zh, en });

export const narration: Narration<undefined> = {
  ...narratingComparisons,
  step(current, progress, telling) {
    const { i, nextI, equal, slides } = current;
    return [
      comparisonOf(current, progress, telling),
      (!equal || slides) && wordsOf(telling).slides(nextI < i, !runsOut(current)),
      endingOf(current, telling),
    ];
  },
  reasons(_, { figure }, telling) {
    const { start = 0, why: { reread = 0 } = {} } = figure ?? {};
    const stretch = stretchOf(telling.facts.S, start + 1, start + reread);
    return reread > 0 && wordsOf(telling).rereads(stretch);
  },
};
