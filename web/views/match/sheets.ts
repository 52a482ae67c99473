// The tables and the counts, described for copying.
import { comparedAlgorithms } from '#api/match/algorithms.ts';
import type { Algorithm } from '#api/names.ts';
import type { Sheet, Value } from '../../parts/export/sheet.ts';
import { excerpt } from '../../platform/i18n/format.ts';
import type { PanelProps } from './panel.ts';
import { type Grid, sheetRows } from './tables/grid.ts';
import { rowsWith } from './tables/rows.ts';
import type { Words } from './words/words.ts';

const quotedLength = 200;
const listedPositions = 100;

const given = (name: string, text: string, length: string): Value[] => [
  `${name} = `,
  { typed: excerpt(text, quotedLength) },
  ` (${length})`,
];

/** KMP's tables. */
export function fallbackGrid({ frame, state }: PanelProps, words: Words): Grid {
  const { columns } = frame.tables;
  return {
    corner: 'j',
    columns: columns.map(({ j }) => ({ key: j, head: j })),
    rows: [
      {
        label: 'T[j]',
        look: 'characters',
        values: columns.map(({ character }) => ({ typed: character })),
      },
      ...rowsWith(state.rows).map(({ name, field }) => ({
        ...{ name, label: words.tables.rows[field] },
        values: columns.map((column) => column[field]),
      })),
    ],
  };
}

export function tablesSheet(props: PanelProps, words: Words): Sheet {
  const { columns } = props.frame.tables;
  const { m } = props.frame.facts;
  const window = words.tables.window(columns[0]?.j ?? 0, columns.at(-1)?.j ?? 0, m);
  return {
    notes: columns.length < m ? [[window]] : [],
    rows: sheetRows(fallbackGrid(props, words)),
  };
}

export function countsSheet({ frame, state }: PanelProps, words: Words, conditions: string): Sheet {
  const { counts, facts, further } = frame;
  const nameOf = (algorithm: Algorithm) => words.algorithm(algorithm).name;
  const positions = counts.positions.slice(0, listedPositions);
  return {
    notes: [
      given(words.inputs.text, state.text, `n = ${facts.n}`),
      given(words.inputs.pattern, state.pattern, `m = ${facts.m}`),
      [words.counts.sheetOutcome(facts.all, counts.matches, positions) + conditions],
      ...further.map((it) => [`${nameOf(it.algorithm)}: ${words.further.variant(it)}`]),
    ],
    rows: [
      words.counts.sheetHeadings,
      ...comparedAlgorithms.map((algorithm) => {
        const { comparisons, passes, tableComparisons } = counts[algorithm];
        return [nameOf(algorithm), comparisons, passes, tableComparisons];
      }),
      ...further.map(({ algorithm, counts }) => {
        if (!counts) return [nameOf(algorithm), words.further.notRun, '—', '—'];
        if (algorithm === 'automaton')
          return [nameOf(algorithm), words.further.lookups(counts.spent), '—', '—'];
        return [nameOf(algorithm), counts.spent, counts.passes, '—'];
      }),
    ],
  };
}
