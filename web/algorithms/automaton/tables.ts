// The table of transitions, the working of an entry, and the edges of the state diagram.

import { overlayOf, within } from '../../parts/figure/overlay.ts';
import { type GridCell, mostWholeColumns } from '../../parts/table/grid.ts';
import type { Focus, PagedTable, Worked } from '../algorithm.ts';
import { characterOf, letterHeading, lettersOf } from '../common/letters.tsx';
import { charactersRow, partOf, tableOf } from '../common/tables.ts';
import type { Matcher } from '../solution.ts';

/** A letter's row has that letter's number as its name. */
export type Row = 'letter' | 'copied' | `${number}`;

export interface Transition {
  from: number;
  to: number;
}

export interface Edge extends Transition {
  character: string;
}

/** No `character` means one that T lacks. */
export interface TransitionWorking extends Transition {
  character: string | undefined;
  /** The state whose entry it copies, unless it goes forward or stays at 0. */
  copied: number | undefined;
}

const after = (matcher: Matcher<Row>, state: number, letter: number) =>
  matcher.entry(`${letter}`, state);

export function transitionTable(matcher: Matcher<Row>, focus: Focus): PagedTable {
  const { m, base, T } = matcher.facts;
  const states = partOf('column', focus, m + 1);
  const letters = lettersOf(matcher, focus);
  const table = tableOf(states, { zh: '状态 q', en: 'state q' }, (state) => state, [
    charactersRow(matcher, `${T}[${base === 1 ? 'q+1' : 'q'}]`),
    {
      label: { zh: '照抄哪一列', en: 'copies column' },
      valueAt: (state) => (state > 0 ? matcher.entry('copied', state) : '—'),
    },
    ...letters.shown.map((letter) => ({
      ...{ name: String(letter), label: letterHeading(matcher, letter) },
      valueAt: (state: number) => after(matcher, state, letter),
    })),
  ]);
  return { ...table, parts: [states, letters] };
}

export function transitionWorking(
  matcher: Matcher<Row>,
  { row, column: from }: GridCell,
  mostColumns: number,
): TransitionWorking & Worked {
  const { m, base } = matcher.facts;
  const character = characterOf(matcher, Number(row));
  const to = after(matcher, from, Number(row));
  const by = from + 1 - to;
  const rows = { focus: from, upper: within(by, from), lower: { by, lookAt: within(0, to) } };
  const overlay = { ...overlayOf(matcher, rows, mostColumns), label: { zh: '已读', en: 'read' } };
  // The upper row is what has been read: T's start, and then the character.
  overlay.upper.cells.splice(base + from - overlay.from, m, {
    character: character ?? '?',
    kind: 'cue',
  });
  const copied = from > 0 && to <= from ? matcher.entry('copied', from) : undefined;
  const source = copied === undefined ? undefined : { row, column: copied };
  return { from, to, character, copied, overlay, source };
}

/** The transitions, but for those to state 0. Nothing if there are too many states to draw. */
export function edgesOf(matcher: Matcher<Row>): Edge[] | undefined {
  const { m } = matcher.facts;
  if (m >= mostWholeColumns) return undefined;
  const edges: Edge[] = [];
  for (let letter = 0; letter < matcher.sizeOf('letter'); letter++) {
    for (let from = 0; from <= m; from++) {
      const to = after(matcher, from, letter);
      if (to > 0) edges.push({ from, to, character: characterOf(matcher, letter) ?? '' });
    }
  }
  return edges;
}
