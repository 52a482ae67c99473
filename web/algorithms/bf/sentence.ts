import { stretchOf } from '../../parts/figure/notation.tsx';
import type { Current, Progress, Telling } from '../algorithm.ts';
import { comparisonOf, endingOf, runsOut } from '../common/narration.ts';

const zh = {
  rereads: (stretch: string) => `BF 不记得比较过的字符，${stretch} 已经读过，却还要再读。`,
  slides: (back: boolean, again: boolean) =>
    `${back ? 'i 回溯，' : ''}模式串右滑 1 位${again ? '，从头再比' : ''}。`,
};

const en: typeof zh = {
  rereads: (stretch) => `BF forgets what it has seen: it has read ${stretch}, and will again. `,
  slides: (back, again) =>
    `${back ? 'i moves back; ' : ''}T slides by 1${again ? ' and starts again' : ''}. `,
};

export function sentence(current: Current, progress: Progress, { lang, explained }: Telling) {
  const words = { zh, en }[lang];
  const { i, nextI, equal, slides } = current;
  const { start = 0, why } = progress.figure ?? {};
  const reread = explained ? (why?.reread ?? 0) : 0;
  return [
    comparisonOf(current, progress, lang),
    reread > 0 && words.rereads(stretchOf('S', start + 1, start + reread)),
    (!equal || slides) && words.slides(nextI < i, !runsOut(current)),
    endingOf(current, lang),
  ];
}
