import { type Drawing, keeping, type Moment } from '../../parts/figure/figure.ts';

/** What KMP adds to a figure, in a search or while a table is built. `row` stands under T. */
export const drawingWith = ({ matched }: Moment, row: Drawing['row']): Drawing => ({
  ...{ row, readsOnce: true, bracketsBorder: true },
  aims: (slide) => [keeping(slide, Math.max(matched - slide.by, 0))],
});
