// The tables and the counts, described for copying.
import { algorithms } from '#api/names.ts';
import type { Sheet, Value } from '../../parts/export/sheet.ts';
import { excerpt } from '../../platform/i18n/format.ts';
import type { PanelProps } from './panel.ts';
import { rowsWith } from './tables/rows.ts';
import type { Words } from './words/words.ts';

const quotedLength = 200;
const listedPositions = 100;

const given = (name: string, text: string, length: string): Value[] => [
  `${name} = `,
  { typed: excerpt(text, quotedLength) },
  ` (${length})`,
];

export function tablesSheet({ frame, state }: PanelProps, words: Words): Sheet {
  const { columns } = frame.tables;
  const { m } = frame.facts;
  const window = words.tables.window(columns[0]?.j ?? 0, columns.at(-1)?.j ?? 0, m);
  return {
    notes: columns.length < m ? [[window]] : [],
    rows: [
      ['j', ...columns.map(({ j }) => j)],
      ['T[j]', ...columns.map(({ character }) => ({ typed: character }))],
      ...rowsWith(state.rows).map(({ field }) => [
        words.tables.rows[field],
        ...columns.map((column) => column[field]),
      ]),
    ],
  };
}

export function countsSheet({ frame, state }: PanelProps, words: Words, conditions: string): Sheet {
  const { counts, facts } = frame;
  const positions = counts.positions.slice(0, listedPositions);
  return {
    notes: [
      given(words.inputs.text, state.text, `n = ${facts.n}`),
      given(words.inputs.pattern, state.pattern, `m = ${facts.m}`),
      [words.counts.sheetOutcome(facts.all, counts.matches, positions) + conditions],
    ],
    rows: [
      words.counts.sheetHeadings,
      ...algorithms.map((algorithm) => {
        const { comparisons, passes, tableComparisons } = counts[algorithm];
        return [words.algorithm(algorithm).name, comparisons, passes, tableComparisons];
      }),
    ],
  };
}
