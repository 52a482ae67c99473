// Lays a figure out as rows of marks on a grid of square cells. The page and the saved picture
// both draw from this, so that they cannot differ.

import type { Lang } from '../../platform/i18n/lang.ts';
import {
  bracketsTouch,
  type Columns,
  type Figure,
  type Look,
  type Placed,
  type Trial,
  type Why,
} from './figure.ts';
import type { Overlay } from './overlay.ts';
import { figureWords } from './words.ts';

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

export type BoxLook = Look | 'text' | 'unread' | 'again' | 'lit';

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

/** `spare` are rows that it lacks now, and keeps room for. */
export const sceneWith = (
  { from, columns }: Columns,
  rows: SceneRow[],
  spare: SceneRow['name'][] = [],
): Scene => ({ from, columns, rows, height: heightOf([...rows.map((row) => row.name), ...spare]) });

/** Long numbers do not fit over every column. */
export function rulerOf(first: number, count: number): Mark[] {
  const stride = first + count <= 100 ? 1 : first + count <= 1000 ? 2 : 5;
  return Array.from(
    { length: count },
    (_, at): Mark => ({ at, text: String(first + at), look: 'number' }),
  ).filter(({ at }) => (first + at) % stride === 0);
}

export const cellsOf = ({ cells, j }: Placed, at: number, current?: number) =>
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
  const { from, text, pointers, letters, why, start, cues, readsOnce } = figure;
  const i = pointers?.i ?? Infinity;
  const lookAt = (position: number): BoxLook => {
    if (position > start && position <= start + (why?.reread ?? 0)) return 'again';
    if (cues.includes(position)) return 'cue';
    return readsOnce && position > i ? 'unread' : 'text';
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
    { name: 'text', label: letters.upper, marks: cells },
  ];
}

/** The pointer j, and the equal prefix and suffix. */
function bracketRows(figure: Figure, lang: Lang): SceneRow[] {
  const { why, start, matched, failed, pattern, caption, pointers, bracketsBorder } = figure;
  const words = figureWords[lang];
  if (caption && !pointers) {
    const marks = bracket(figure, figure.from + pattern.at, pattern.cells.length, caption[lang]);
    return [{ name: 'brackets', marks }];
  }
  const border = bracketsBorder ? (why?.border ?? 0) : 0;
  const first = [
    ...pointerOf(figure, figure.pointer ?? 'j↑'),
    ...bracket(figure, start, border, words.prefix),
  ];
  const suffix = bracket(figure, start + matched - border, border, words.suffix);
  const rows = bracketsTouch(matched, border, failed) ? [first, suffix] : [[...first, ...suffix]];
  return rows.map((marks) => ({ name: 'brackets', marks }));
}

/** A long number fits only where it is read. With `spreads`, the columns after that are free. */
const entryMarks = (values: (number | string | undefined)[], read: number, spreads = false) =>
  values.flatMap((value, at): Mark[] => {
    const text = String(value ?? '');
    if (at === read)
      return [{ at, text, span: spreads ? Math.ceil(text.length / 2) : 1, look: 'lit' }];
    return text && text.length < 4 ? [{ at, text, look: 'entry' }] : [];
  });

function tableRows({ row, pattern, track }: Figure, lang: Lang): SceneRow[] {
  if (track) {
    const newest = track.values.map((value) => value !== undefined).lastIndexOf(true);
    return [
      {
        name: 'entries',
        label: track.label[lang],
        marks: entryMarks(track.values, newest, true),
      },
    ];
  }
  if (!row) return [];
  const shift = pattern.at;
  const marks = entryMarks(
    row.values.map((value) => value ?? '?'),
    (row.read ?? -1) - pattern.j,
  );
  return [
    { name: 'ruler', label: 'j', shift, marks: rulerOf(pattern.j, row.values.length) },
    { name: 'entries', label: row.name, shift, marks },
  ];
}

const trialRow = (trial: Trial, { letters }: Figure, lang: Lang): SceneRow => ({
  name: 'skipped',
  label: figureWords[lang].trial(trial),
  labelAt: trial.at,
  marks: cellsOf(trial, trial.at),
  spoken: figureWords[lang].ruledOut(trial, letters),
});

function guessRows(figure: Figure, lang: Lang): SceneRow[] {
  const { guessed } = figure;
  if (!guessed?.by) return [];
  const row: SceneRow = { ...trialRow(guessed, figure, lang), name: 'landing' };
  const isSound = guessed.isSafe && guessed.fit === 'open';
  return [isSound ? { ...row, label: figureWords[lang].landing(guessed.by) } : row];
}

function slideRows(figure: Figure, why: Why, lang: Lang): SceneRow[] {
  const { by, skipped, landings, reread } = why;
  const words = figureWords[lang];
  const unlisted = by - 1 - skipped.length;
  const more = why.afresh ? words.overlapping(unlisted) : words.unlisted(unlisted);
  const again = bracket(figure, figure.start + 1, reread, words.readAgain);
  const rows: (SceneRow | false)[] = [
    ...skipped.map((trial) => trialRow(trial, figure, lang)),
    unlisted > 0 && {
      ...{ name: 'more', spoken: more },
      marks: [{ at: 0, span: figure.columns, text: more, look: 'number' }],
    },
    ...landings.map(
      (landing): SceneRow => ({
        ...{ name: 'landing', labelAt: landing.at },
        label: landing.label?.[lang] ?? words.landing(by),
        marks: cellsOf(landing, landing.at, landing.next),
      }),
    ),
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

export function sceneOf(whole: Figure, lang: Lang, { reserve, brief }: Options): Scene {
  const figure = brief ? { ...whole, why: undefined } : whole;
  const { from, columns, pattern, pointers, why } = figure;
  const always: SceneRow[] = [
    ...textRows(figure),
    {
      name: 'pattern',
      label: figure.letters.lower,
      shift: pattern.at,
      marks: cellsOf(pattern, 0, pointers?.j),
    },
  ];
  const table = brief ? [] : tableRows(figure, lang);
  const rows = [
    ...always,
    ...bracketRows(figure, lang),
    ...table,
    ...(why ? slideRows(figure, why, lang) : []),
    ...guessRows(figure, lang),
  ];
  const reserved =
    reserve === undefined || brief
      ? 0
      : heightOf([...always, ...table].map((row) => row.name)) +
        heightOf(['brackets', 'landing']) +
        reserve * rowHeights.skipped;
  return { from, columns, rows, height: Math.max(heightOf(rows.map((row) => row.name)), reserved) };
}

export function overlayScene(
  { from, columns, T, upper, label, lower }: Overlay,
  lang: Lang,
): Scene {
  const rows: SceneRow[] = [
    { name: 'ruler', marks: rulerOf(from, upper.cells.length) },
    { name: 'pattern', label: label?.[lang] ?? T, marks: cellsOf(upper, 0) },
  ];
  if (lower) {
    const marks = cellsOf(lower, lower.at);
    rows.push({
      name: 'landing',
      label: lower.by > 0 ? figureWords[lang].landing(lower.by) : T,
      labelAt: lower.at,
      marks,
    });
  }
  return sceneWith({ from, columns }, rows);
}

export const isCharacter = ({ look }: Mark) =>
  !['number', 'entry', 'lit', 'pointer', 'bracket', 'hop'].includes(look);
