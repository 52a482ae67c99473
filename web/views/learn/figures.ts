// The lesson's figures. They show no pointer or number until the student has met it. Offsets are
// from 0.

import type { Choice, Question } from '#api/lesson/core.ts';
import type { TableKind } from '#api/names.ts';
import type { Bar } from '../../algorithms/CountBars.tsx';
import { fallbackGrid } from '../../algorithms/kmp/grid.ts';
import { tableWords } from '../../algorithms/kmp/table-words.tsx';
import { columnsAround } from '../../algorithms/kmp/tables.ts';
import { type Columns, type Look, place } from '../../parts/figure/figure.ts';
import { within } from '../../parts/figure/overlay.ts';
import { cellsOf, type Mark, rulerOf, type SceneRow, sceneWith } from '../../parts/figure/scene.ts';
import { figureWords } from '../../parts/figure/words.ts';
import type { GridCell } from '../../parts/table/grid.ts';
import { visible } from '../../ui/glyph.ts';
import { answerTo, type Drawn, isRight, lettersOf, type Material } from './task.ts';

export const windowOf = ({ facts }: Material, columns: number, from = 0): Columns => ({
  from: facts.base + from,
  columns,
});

const spelled = (name: string, marks: Mark[]) =>
  `${name}: ${marks.map(({ text }) => visible(text)).join(' ')}`;

/** S. `markAt` may change how a character is drawn. */
export function textRow(
  { solution, facts }: Material,
  { from, columns }: Columns,
  markAt: (offset: number) => Partial<Mark> | false,
): SceneRow {
  const marks = solution
    .textAt(from, columns)
    .map((text, at): Mark => ({ at, text, look: 'text', ...markAt(from - facts.base + at) }));
  return { name: 'text', label: facts.S, marks, spoken: spelled(facts.S, marks) };
}

/** What is known of S at a mismatch: the part that matched, and nothing after it. */
export const knownAt =
  ({ start, matched }: Question) =>
  (offset: number): Partial<Mark> | false =>
    offset >= start + matched
      ? { text: '?', look: 'unread' }
      : offset >= start && { look: 'equal' };

/** The same where there is no S: it begins as T does. */
export function knownRow(material: Material, { matched }: Question): SceneRow {
  // If nothing matched, T moves past the first, and needs a second to stand under.
  const marks = [...lettersOf(material, 0, matched), '?', ...(matched === 0 ? '?' : '')].map(
    (text, at): Mark => ({ at, text, look: at < matched ? 'equal' : 'unread' }),
  );
  return { name: 'text', label: material.facts.S, marks };
}

export const ellipsis = { text: '…', look: 'number' } as const;

/** Where T goes on past the figure's edge, its last cell says so. */
function trailingOff({ facts }: Material, marks: Mark[]): Mark[] {
  const last = marks.at(-1);
  if (marks.length === facts.m || last?.look !== 'untested' || last.current) return marks;
  return [...marks.slice(0, -1), { at: last.at, ...ellipsis }];
}

/** T from offset `start` of the row above it. Its character at offset `current` is outlined. */
export function patternRow(
  material: Material,
  window: Columns,
  start: number,
  lookAt: (offset: number) => Look,
  current = -1,
): SceneRow {
  const { solution, facts } = material;
  const placed = place(solution, window, facts.base + start, lookAt);
  const marks = trailingOff(material, cellsOf(placed, 0, facts.base + current));
  const spoken = spelled(facts.T, marks);
  return { name: 'pattern', label: facts.T, shift: placed.at, marks, spoken };
}

/** The numbers of the characters of such a row. */
export const numbersOf = ({ facts }: Material, { shift = 0, marks }: SceneRow): SceneRow => ({
  ...{ name: 'ruler', label: 'j', shift },
  marks: rulerOf(facts.base, marks.filter(({ look }) => look !== ellipsis.look).length),
});

/** T's pass as it ends in a mismatch. */
export const failingAt =
  ({ matched, known }: Question) =>
  (offset: number): Look =>
    offset < known ? 'known' : within(0, matched, matched)(offset);

/** T where a choice puts it. What the right slide keeps is known; what a search compared is equal. */
export function lookOf({ ask }: Question, { ruling, shift: { agreeing, offset } }: Choice) {
  // Not green, which would make it look right.
  if (ruling === 'too-far' && ask !== 'place') return within(0, 0);
  const lookAt = within(0, agreeing, ruling === 'clash' || ruling === 'repeats' ? offset : -1);
  const keeps = ruling === 'right' && ask !== 'place';
  return (it: number): Look => (keeps && it < agreeing ? 'known' : lookAt(it));
}

interface Trying {
  /** Given if only the start of T is wanted: the columns that it may reach into. */
  upTo?: number;
  /** Whether the right choice outlines the character that is compared next. */
  pointsOn?: boolean;
}

/** Where a choice puts T. If that is too far, the place that it passed over comes first. */
export function trialRows(
  material: Material,
  window: Columns,
  question: Question,
  choice: Choice | undefined,
  { upTo, pointsOn }: Trying = {},
): SceneRow[] {
  if (!choice || choice.ruling === 'stays') return [];
  const { solution, facts, lang } = material;
  const tried = choice.ruling === 'too-far' ? [answerTo(question), choice] : [choice];
  return tried.flatMap((it): SceneRow | [] => {
    const { by, agreeing } = it.shift;
    const start = facts.base + question.start + by;
    const placed = place(
      solution,
      { ...window, columns: upTo ?? window.columns },
      start,
      lookOf(question, it),
    );
    const current =
      pointsOn && isRight(choice) && by <= question.matched ? facts.base + agreeing : undefined;
    const cells = cellsOf(placed, placed.at, current);
    const marks = upTo === undefined ? trailingOff(material, cells) : cells;
    const label = figureWords[lang][isRight(it) ? 'landing' : 'wrong'](by);
    return marks.length > 0 ? { name: 'skipped', label, labelAt: placed.at, marks } : [];
  });
}

/** With room for the two rows that a choice may add, so that the buttons under it hold still. */
export const withTrials = (window: Columns, rows: SceneRow[], trials: SceneRow[]) =>
  sceneWith(window, [...rows, ...trials], Array(2 - trials.length).fill('skipped'));

/** For a wrong entry of a table: T as that character fails, and where the entry would slide it. */
export function evidenceOf(material: Material, question: Question, choice: Choice | undefined) {
  if (!choice || isRight(choice)) return undefined;
  const window = windowOf(material, material.facts.m + 2);
  const upper = patternRow(material, window, 0, failingAt(question));
  return sceneWith(window, [
    knownRow(material, question),
    upper,
    ...trialRows(material, window, question, choice),
  ]);
}

interface Filling {
  /** The rows to show, each with the number of its entries that are filled in. */
  filled: Partial<Record<TableKind, number>>;
  /** The last row's next entry is asked for. */
  asks?: boolean;
  /** The offset of one more entry to show. */
  example?: number;
  lit?: GridCell[];
  /** T stands in a figure above. */
  withoutT?: boolean;
}

export const lettersRow = 'letters';

/** The table as far as the student has filled it in. */
export function tableOf(
  { solution, facts, lang }: Material,
  { filled, asks, example, lit = [], withoutT }: Filling,
): NonNullable<Drawn['table']> {
  const columns = columnsAround(solution, facts.base);
  const whole = fallbackGrid(columns, [], facts, tableWords[lang](facts));
  const last = Object.keys(filled).at(-1);
  const rows = whole.rows.flatMap((row) => {
    if (!row.name) return withoutT ? [] : { ...row, name: lettersRow };
    const count = filled[row.name as TableKind];
    if (count === undefined) return [];
    const open = (k: number) => (asks && row.name === last && k === count ? '?' : '');
    return {
      ...row,
      values: row.values.map((value, k) => (k < count || k === example ? value : open(k))),
    };
  });
  return { grid: { ...whole, rows }, lit };
}

export const wholeTable = (material: Material, lit: GridCell[] = []) =>
  tableOf(material, { filled: { [material.facts.convention]: material.facts.m }, lit });

export const barsOf = ({ solution }: Material, ...algorithms: Bar['algorithm'][]): Bar[] =>
  algorithms.map((algorithm) => ({
    ...{ algorithm, after: '' },
    count: solution.costOf(algorithm)?.spent,
  }));
