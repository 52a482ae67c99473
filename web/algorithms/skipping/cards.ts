import type { GridCell } from '../../parts/table/grid.ts';
import type { TablesCard } from '../algorithm.ts';
import type { Skip } from './steps.ts';
import { type Reach, tableWords } from './table-words.tsx';
import {
  type LetterWorking,
  letterTable,
  letterWorking,
  type SuffixWorking,
  suffixTable,
  suffixWorking,
} from './tables.ts';

type Card<Row extends string, Working> = TablesCard<Row, Skip | undefined, Working, undefined>;

const byLetter = {
  focusOn: ({ column }: GridCell) => ({ letter: column }),
  summaryOf: () => undefined,
};

export const badCharacterCard: Card<'letter' | 'last', LetterWorking> = {
  ...byLetter,
  tablesOf: (matcher, focus) => [letterTable(matcher, 'last', focus)],
  workingOf: (matcher, { column }, columns) => letterWorking(matcher, 'last', column, columns),
  meaning: (props) => tableWords(props).last + tableWords(props).badCharacter,
  worded: (working, props) => tableWords(props).letter(working, props.facts, 'all'),
};

export const bothRulesCard: Card<'letter' | 'last' | 'ss' | 'gs', LetterWorking | SuffixWorking> = {
  ...byLetter,
  tablesOf: (matcher, focus) => [letterTable(matcher, 'last', focus), suffixTable(matcher, focus)],
  focusOn: ({ row, column }) => (row === 'last' ? { letter: column } : { column }),
  workingOf: (matcher, { row, column }, columns) =>
    row === 'ss' || row === 'gs'
      ? suffixWorking(matcher, row, column, columns)
      : letterWorking(matcher, 'last', column, columns),
  meaning: (props) => tableWords(props).last + tableWords(props).bothRules,
  worded: (working, props) =>
    'j' in working
      ? tableWords(props)[working.row](working, props.facts)
      : tableWords(props).letter(working, props.facts, 'all'),
};

export const shiftCard = (
  meaning: 'horspool' | 'sunday',
  reach: Reach,
): Card<'letter' | 'last' | 'shift', LetterWorking> => ({
  ...byLetter,
  tablesOf: (matcher, focus) => [letterTable(matcher, 'shift', focus)],
  workingOf: (matcher, { column }, columns) => letterWorking(matcher, 'shift', column, columns),
  meaning: (props) => tableWords(props)[meaning],
  worded: (working, props) => tableWords(props).letter(working, props.facts, reach),
});
