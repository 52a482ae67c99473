// The tables by letter, Boyer–Moore's two by position, and the working of an entry.

import { overlayOf, within } from '../../parts/figure/overlay.ts';
import type { Focus, Worked } from '../algorithm.ts';
import { characterOf, letterHeading, lettersOf } from '../common/letters.tsx';
import { tableByPosition, tableOf } from '../common/tables.ts';
import type { Matcher } from '../solution.ts';

/** Positions are in the search's base. No `character` means one that T lacks. */
export interface LetterWorking {
  row: 'last' | 'shift';
  character: string | undefined;
  last: number;
  value: number;
}

export interface SuffixWorking {
  row: 'ss' | 'gs';
  j: number;
  matched: number;
  value: number;
}

export const letterTable = <Row extends LetterWorking['row']>(
  matcher: Matcher<'letter' | NoInfer<Row>>,
  name: Row,
  focus: Focus,
) =>
  tableOf(
    lettersOf(matcher, focus),
    { zh: '字符 c', en: 'character c' },
    (letter) => letterHeading(matcher, letter),
    [{ name, label: `${name}[c]`, valueAt: (letter) => matcher.entry(name, letter) }],
  );

export function letterWorking<Row extends LetterWorking['row']>(
  matcher: Matcher<'letter' | 'last' | NoInfer<Row>>,
  row: Row,
  letter: number,
  mostColumns: number,
): LetterWorking & Worked {
  const last = matcher.entry('last', letter);
  const focus = last - matcher.facts.base;
  const upper = (offset: number) => (offset === focus ? 'cue' : 'untested');
  return {
    ...{ row, last, character: characterOf(matcher, letter), value: matcher.entry(row, letter) },
    overlay: overlayOf(matcher, { focus, upper }, mostColumns),
  };
}

type WithSuffixes = Matcher<SuffixWorking['row']>;

export const suffixTable = (matcher: WithSuffixes, focus: Focus) =>
  tableByPosition(
    matcher,
    focus,
    (['ss', 'gs'] as const).map((name) => ({
      ...{ name, label: `${name}[j]` },
      valueAt: (offset) => matcher.entry(name, offset),
    })),
  );

export function suffixWorking(
  matcher: WithSuffixes,
  row: SuffixWorking['row'],
  column: number,
  mostColumns: number,
): SuffixWorking & Worked {
  const { m, base } = matcher.facts;
  const matched = m - 1 - column;
  const value = matcher.entry(row, column);
  const from = column + 1 - value;
  const rows =
    row === 'ss'
      ? {
          ...{ focus: m - 1, upper: within(m - value, m) },
          lower: { by: matched, lookAt: within(from, column + 1, from - 1) },
        }
      : {
          ...{ focus: column, upper: within(column + 1, m, column) },
          lower: { by: value, lookAt: within(from, m - value) },
        };
  return { row, j: base + column, matched, value, overlay: overlayOf(matcher, rows, mostColumns) };
}
