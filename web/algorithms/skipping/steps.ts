// What a step of a skipping algorithm looks up, and where T may go then.

import type { Slide } from '#api/match/core.ts';
import { type Aim, type Drawing, keeping } from '../../parts/figure/figure.ts';
import { figure } from '../../platform/i18n/format.ts';
import type { Phrase } from '../../platform/i18n/lang.ts';
import type { Home } from '../algorithm.ts';

/** The slide that ends a pass, with the character at i that was looked up, if one was. */
export type Skip = Slide & { i: number; character: string | undefined };

type Skipping<Row extends string> = Home<Row, Skip | undefined>;

export const skipOf: Skipping<never>['detailOf'] = (matcher, step, { start }, matched) => {
  if (step.slide === 0) return undefined;
  const slide = matcher.slideAfter(start, matched, 2);
  const i = start + slide.read;
  const [character] = slide.read < 0 ? [] : matcher.textAt(i, 1);
  return { ...slide, i, character };
};

const characterAim = ({ read, last, byCharacter }: Slide): Aim => ({
  ...{ by: byCharacter, kept: 0 },
  marked: { look: 'cue', from: last, to: last < read ? last + 1 : last },
});

export const drawingByCharacter = (): Drawing => ({
  aims: (slide) => [slide.byCharacter > 0 ? characterAim(slide) : keeping(slide, 0)],
});

/** One of two rules, of which the longer slide wins. */
function rivalAim(aim: Aim, { by }: Slide, rule: Phrase): Aim {
  const [tick, distance] = [aim.by === by ? '✓ ' : '', figure(aim.by)];
  return {
    ...aim,
    kept: aim.by === by ? 0 : undefined,
    label: { zh: `${tick}${rule.zh} ${distance} 位`, en: `${tick}${rule.en} ${distance}` },
  };
}

export const drawingByBothRules: Skipping<'gs'>['drawingOf'] = (
  matcher,
  { matched },
  { current },
) => {
  const { m, base } = matcher.facts;
  const entry = current?.entries.find(({ row }) => row === 'gs');
  return {
    row: {
      ...{ name: 'gs', read: entry && base + entry.column },
      valueAt: (offset) => matcher.entry('gs', offset),
    },
    aims(slide) {
      if (slide.afresh) return [keeping(slide, 0)];
      const by = slide.bySuffix;
      const suffixAim: Aim = {
        by,
        kept: 0,
        marked: { look: 'cue', from: m - matched - by, to: m - by },
      };
      if (slide.byCharacter === 0) return [suffixAim];
      return [
        rivalAim(characterAim(slide), slide, { zh: '坏字符', en: 'bad character' }),
        rivalAim(suffixAim, slide, { zh: '好后缀', en: 'good suffix' }),
      ];
    },
  };
};
