// Lays a figure out as rows of marks on a grid of square cells. The page and the saved picture
// both draw from this, so that they cannot differ.
import {
  bracketsTouch,
  type CellKind,
  type Figure,
  type Placed,
  type Trial,
  type Why,
} from '../model/figure.ts';
import type { Words } from '../words/words.ts';

/** In cells, as is the room for the labels. */
export const rowHeights = {
  pointer: 0.55,
  ruler: 0.5,
  text: 1.06,
  pattern: 1.06,
  brackets: 0.72,
  entries: 0.7,
  skipped: 0.88,
  more: 0.74,
  landing: 1.06,
  over: 0.8,
  under: 0.8,
};
export const labelWidth = 2.5;

export type BoxLook = CellKind | 'text' | 'unread' | 'again' | 'lit';

export interface Mark {
  at: number;
  span?: number;
  text: string;
  look: BoxLook | 'number' | 'entry' | 'pointer' | 'bracket' | 'hop';
  current?: boolean;
}

export interface SceneRow {
  name: keyof typeof rowHeights;
  label?: string;
  /** The column at which the label ends, if not the first. */
  labelAt?: number;
  /** Columns by which all its marks are moved. A change of it is shown as a slide. */
  shift?: number;
  marks: Mark[];
  /** For a screen reader. */
  spoken?: string;
}

export interface Scene {
  from: number;
  columns: number;
  rows: SceneRow[];
  /** At least that of the rows. */
  height: number;
}

export const heightOf = (names: SceneRow['name'][]) =>
  names.reduce((sum, name) => sum + rowHeights[name], 0);

/** Long numbers do not fit over every column. */
function rulerOf(first: number, count: number): Mark[] {
  const stride = first + count <= 100 ? 1 : first + count <= 1000 ? 2 : 5;
  return Array.from(
    { length: count },
    (_, at): Mark => ({ at, text: String(first + at), look: 'number' }),
  ).filter(({ at }) => (first + at) % stride === 0);
}

const cellsOf = ({ cells, j }: Placed, at: number, current?: number) =>
  cells.map(
    ({ character, kind }, k): Mark => ({
      ...{ at: at + k, text: character, look: kind },
      current: j + k === current,
    }),
  );

function bracket({ from, columns }: Figure, start: number, length: number, text: string): Mark[] {
  const at = Math.max(start - from, 0);
  const span = Math.min(start - from + length, columns) - at;
  return span > 0 ? [{ at, span, text, look: 'bracket' }] : [];
}

function pointerOf({ pointers, from, columns }: Figure, text: string): Mark[] {
  const at = (pointers?.i ?? -1) - from;
  return at >= 0 && at < columns ? [{ at, text, look: 'pointer' }] : [];
}

function textRows(figure: Figure): SceneRow[] {
  const { from, text, pointers, table, over, why, start } = figure;
  const i = pointers?.i ?? Infinity;
  const lookAt = (position: number): BoxLook => {
    if (position > start && position <= start + (why?.reread ?? 0)) return 'again';
    return table && position > i ? 'unread' : 'text';
  };
  const cells = text.map(
    (character, at): Mark => ({
      ...{ at, text: character, look: lookAt(from + at) },
      current: from + at === i,
    }),
  );
  return [
    { name: 'pointer', marks: pointerOf(figure, 'i↓') },
    { name: 'ruler', marks: rulerOf(from, text.length) },
    { name: 'text', label: over, marks: cells },
  ];
}

/** The pointer j, and the equal prefix and suffix. */
function bracketRows(figure: Figure, words: Words['why']): SceneRow[] {
  const { why, table, start, matched, failed } = figure;
  const border = table ? (why?.border ?? 0) : 0;
  const first = [...pointerOf(figure, 'j↑'), ...bracket(figure, start, border, words.prefix)];
  const suffix = bracket(figure, start + matched - border, border, words.suffix);
  const rows = bracketsTouch(matched, border, failed) ? [first, suffix] : [[...first, ...suffix]];
  return rows.map((marks) => ({ name: 'brackets', marks }));
}

function tableRows({ table, entry, entries, pattern }: Figure): SceneRow[] {
  if (!table) return [];
  const marks = entries.flatMap((value, at): Mark[] => {
    const isRead = pattern.j + at === entry?.j;
    const fits = isRead || (value ?? 0) < 1000;
    return fits ? [{ at, text: String(value ?? '?'), look: isRead ? 'lit' : 'entry' }] : [];
  });
  const shift = pattern.at;
  return [
    { name: 'ruler', label: 'j', shift, marks: rulerOf(pattern.j, entries.length) },
    { name: 'entries', label: entry?.row ?? table, shift, marks },
  ];
}

const trialRow = (trial: Trial, { over }: Figure, words: Words['why']): SceneRow => ({
  name: 'skipped',
  label: words.trial(trial),
  labelAt: trial.at,
  marks: cellsOf(trial, trial.at),
  spoken: words.ruledOut(trial, over),
});

function slideRows(figure: Figure, why: Why, words: Words['why']): SceneRow[] {
  const { by, skipped, landing, reread } = why;
  const unlisted = by - 1 - skipped.length;
  const more = words.unlisted(unlisted);
  const again = bracket(figure, figure.start + 1, reread, words.readAgain);
  const rows: (SceneRow | false)[] = [
    ...skipped.map((trial) => trialRow(trial, figure, words)),
    unlisted > 0 && {
      ...{ name: 'more', spoken: more },
      marks: [{ at: 0, span: figure.columns, text: more, look: 'number' }],
    },
    {
      ...{ name: 'landing', label: words.landing(by), labelAt: landing.at },
      marks: cellsOf(landing, landing.at, landing.pair.j),
    },
    again.length > 0 && { name: 'brackets', marks: again },
  ];
  return rows.filter((row) => row !== false);
}

interface Options {
  /** Leaves room for this many more rows, so that the size holds from step to step. */
  reserve?: number | undefined;
  /** S, T and the pointers alone. */
  brief?: boolean;
}

export function sceneOf(whole: Figure, words: Words['why'], { reserve, brief }: Options): Scene {
  const figure = brief ? { ...whole, why: undefined } : whole;
  const { from, columns, pattern, pointers, why, guessed } = figure;
  const always: SceneRow[] = [
    ...textRows(figure),
    { name: 'pattern', label: 'T', shift: pattern.at, marks: cellsOf(pattern, 0, pointers?.j) },
  ];
  const table = brief ? [] : tableRows(figure);
  const rows = [
    ...always,
    ...bracketRows(figure, words),
    ...table,
    ...(why ? slideRows(figure, why, words) : []),
    ...(guessed?.by ? [{ ...trialRow(guessed, figure, words), name: 'landing' as const }] : []),
  ];
  const reserved =
    reserve === undefined || brief
      ? 0
      : heightOf([...always, ...table].map((row) => row.name)) +
        heightOf(['brackets', 'landing']) +
        reserve * rowHeights.skipped;
  return { from, columns, rows, height: Math.max(heightOf(rows.map((row) => row.name)), reserved) };
}

export const isCharacter = ({ look }: Mark) =>
  !['number', 'entry', 'lit', 'pointer', 'bracket', 'hop'].includes(look);
