// The counts, described for copying.

import type { Algorithm } from '#api/names.ts';
import { homes } from '../../../algorithms/index.ts';
import { comparedIn } from '../../../algorithms/notation.ts';
import type { Sheet, Value } from '../../../parts/export/sheet.ts';
import { reported } from '../../../platform/book.ts';
import { excerpt } from '../../../platform/i18n/format.ts';
import type { PanelProps } from '../panel.ts';
import type { Words } from '../words/words.ts';

const quotedLength = 200;
const listedPositions = 100;

const given = (name: string, text: string, length: string): Value[] => [
  `${name} = `,
  { typed: excerpt(text, quotedLength) },
  ` (${length})`,
];

export function countsSheet({ frame, state }: PanelProps, words: Words, conditions: string): Sheet {
  const { counts, facts, added } = frame;
  const nameOf = (algorithm: Algorithm) => words.algorithm(algorithm).name;
  const positions = counts.positions.slice(0, listedPositions).map((it) => reported(facts, it));
  return {
    notes: [
      given(words.inputs.text, state.text, `n = ${facts.n}`),
      given(words.inputs.pattern, state.pattern, `m = ${facts.m}`),
      [words.counts.sheetOutcome(facts.all, counts.matches, positions) + conditions],
      ...added.map(({ algorithm, summary }) => [
        `${nameOf(algorithm)}: ${homes[algorithm].variant(summary)[words.lang]}`,
      ]),
    ],
    rows: [
      words.counts.sheetHeadings,
      ...comparedIn(facts).map((algorithm) => {
        const { comparisons, passes, tableComparisons } = counts[algorithm];
        return [nameOf(algorithm), comparisons, passes, tableComparisons];
      }),
      ...added.map(({ algorithm, counts }) => [
        nameOf(algorithm),
        ...(counts ? words.measure(algorithm).cells(counts) : [words.added.notRun, '—']),
        '—',
      ]),
    ],
  };
}
