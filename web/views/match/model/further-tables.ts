// Picks the part of an added algorithm's tables that is on screen.

import type { FurtherAlgorithm } from '#api/match/algorithms.ts';
import type { MatcherHandle } from '#api/match/core.ts';
import type { Value } from '../../../parts/export/sheet.ts';
import type { TableEntry } from '../state.ts';
import type { Grid, GridRow } from '../tables/grid.ts';
import { codePointOf, letterRowOf } from './lookup.ts';
import type { Solution } from './solution.ts';
import { pageAround, wholeUpTo } from './tables.ts';

/** Some of a table's letters, or of its positions or states. All count from 0. */
export interface Part {
  of: 'letter' | 'column';
  shown: number[];
  total: number;
}

export interface FurtherTable extends Grid {
  parts: Part[];
}

/** The letter and the position to keep in view. */
export interface Focus {
  letter: number;
  column: number;
}

const partOf = (of: Part['of'], focus: Focus, total: number): Part => ({
  ...{ of, total },
  shown: pageAround(focus[of], total),
});

/** Nothing for the letter that stands for all others. */
export const characterOf = (matcher: MatcherHandle, letter: number) =>
  letter < matcher.letterCount() ? String.fromCodePoint(matcher.letterCode(letter)) : undefined;

function letterLabel(matcher: MatcherHandle, letter: number): Value {
  const typed = characterOf(matcher, letter);
  return typed ? { typed } : 'others';
}

/** Its bare labels are formulas, or terms for the view to translate. */
export function tablesOf(
  solution: Solution,
  algorithm: FurtherAlgorithm,
  focus: Focus,
): FurtherTable[] {
  const { m, base } = solution.facts;
  const matcher = solution.matcher(algorithm);
  const letters = partOf('letter', focus, matcher.letterCount() + 1);
  const positions = partOf('column', focus, algorithm === 'automaton' ? m + 1 : m);
  const at = (offset: number) => solution.patternAt(base + offset, 1).join('');

  type Row = Omit<GridRow, 'values'> & { value(key: number): Value };
  const table = (part: Part, corner: string, head: (key: number) => Value, rows: Row[]) => ({
    corner,
    parts: [part],
    columns: part.shown.map((key) => ({ key, head: head(key) })),
    rows: rows.map(({ value, ...row }) => ({ ...row, values: part.shown.map(value) })),
  });
  const characters = (label: string): Row => ({
    ...{ label, look: 'characters' },
    value: (offset) => (offset < m ? { typed: at(offset) } : '—'),
  });
  const byPosition = (rows: Row[]) =>
    table(positions, 'j', (offset) => base + offset, [characters('T[j]'), ...rows]);

  if (algorithm === 'rabin-karp') {
    return [
      byPosition([
        { label: 'value', value: (offset) => matcher.value(codePointOf(at(offset))) },
        { name: 'hash', label: 'prefixHash', value: (offset) => matcher.hash(offset) },
      ]),
    ];
  }
  if (algorithm === 'automaton') {
    const states = table(positions, 'stateQ', (state) => state, [
      characters(base === 1 ? 'T[q+1]' : 'T[q]'),
      { label: 'copied', value: (state) => (state > 0 ? matcher.copied(state) : '—') },
      ...letters.shown.map((letter) => ({
        ...{ name: String(letter), label: letterLabel(matcher, letter) },
        value: (state: number) => matcher.after(state, letter),
      })),
    ]);
    return [{ ...states, parts: [positions, letters] }];
  }
  const name = letterRowOf(algorithm);
  const byLetter = table(letters, 'letterC', (letter) => letterLabel(matcher, letter), [
    {
      ...{ name, label: `${name}[c]` },
      value: (letter) => (name === 'last' ? matcher.last(letter) + base : matcher.shift(letter)),
    },
  ]);
  if (algorithm !== 'bm') return [byLetter];
  const suffixRow = (name: 'ss' | 'gs'): Row => ({
    ...{ name, label: `${name}[j]` },
    value: (offset) => matcher[name](offset),
  });
  return [byLetter, byPosition([suffixRow('ss'), suffixRow('gs')])];
}

/** What must be in view to see an entry. */
export function focusOn(entry: TableEntry | undefined): Partial<Focus> {
  if (!entry) return {};
  const { algorithm, row, column } = entry;
  if (algorithm === 'automaton') return { letter: Number(row) || 0, column };
  return row === 'last' || row === 'shift' ? { letter: column } : { column };
}

export interface Edge {
  from: number;
  to: number;
  character: string;
}

/** The automaton's transitions, but for those to state 0. Nothing if it is too large to draw. */
export function edgesOf(solution: Solution): Edge[] | undefined {
  const { m } = solution.facts;
  if (m >= wholeUpTo) return undefined;
  const matcher = solution.matcher('automaton');
  const edges: Edge[] = [];
  for (let letter = 0; letter < matcher.letterCount(); letter++) {
    for (let from = 0; from <= m; from++) {
      const to = matcher.after(from, letter);
      if (to > 0) edges.push({ from, to, character: characterOf(matcher, letter) ?? '' });
    }
  }
  return edges;
}
