// How the lanes share the width. All lengths are in em, and match steps.css.

import { labelWidth } from '../../../parts/figure/scene.ts';
import { figure } from '../../../platform/i18n/format.ts';
import { isWide } from '../../../ui/glyph.ts';
import type { Frame, Lane } from '../model/frame.ts';
import { wholeUpTo } from '../model/lanes.ts';

const gap = 0.8;
/** With the borders and a rounded width. Half a pixel short, a lane would have a scroll bar. */
const lanePadding = 1.9;
const narrowestLane = 14;
/** A lane any narrower wraps its code, and holds too little of a long S. */
const roomyLane = 21;
const largestCell = 2;
const hashHeading = 2.6;
const digitWidth = 0.48;
const windowCell = 1.4;
/** Columns before a match, to show the passes that lead up to it. */
const leadIn = 8;
const usualFigureCell = 2.3;
const smallestFigureCell = 1.05;

const laneWidth = (width: number, lanes: number) => (width - (lanes - 1) * gap) / lanes;

const widthOf = (value: number) => figure(value).length * digitWidth + 0.5;

/** A row's number is at most n, and its count at most m. */
export function windowColumnsFor(width: number, lanes: number, n: number, m: number): number {
  const columnsIn = (lane: number) =>
    Math.floor((lane - lanePadding - widthOf(n) - widthOf(m)) / windowCell);
  const beside = laneWidth(width, lanes);
  const fitsBeside = beside >= roomyLane && (m > wholeUpTo || columnsIn(beside) >= m + leadIn);
  return Math.max(8, m > wholeUpTo ? 0 : m, columnsIn(fitsBeside ? beside : width));
}

/** Large cells where T is short, and smaller ones to hold all of a longer T. */
export function figureColumnsFor(width: number, m: number): number {
  const most = Math.floor((width - lanePadding) / smallestFigureCell - labelWidth);
  const wanted = Math.max(Math.floor(width / usualFigureCell), 15, m > wholeUpTo ? 0 : m + 4);
  return Math.max(8, Math.min(wanted, most, wholeUpTo));
}

export interface LaneLayout {
  /** The lanes in a row. */
  across: number;
  codeOpen: boolean;
  /** Rows are labelled with bare numbers. */
  compact: boolean;
  cell: number;
  label: number;
  count: number;
  /** The column of hashes, in a lane that has them. */
  hash: number;
}

export function layOut({ steps, facts }: Frame, width: number): LaneLayout {
  const { lanes, columns, windowed } = steps;
  const rows = lanes.flatMap((lane) => lane.rows);
  const wide =
    lanes.some((lane) => lane.text.some(isWide)) ||
    rows.some((row) => row.cells.some((cell) => isWide(cell.character)));
  const smallestCell = wide ? 1.4 : 1.1;
  const numberWidth = widthOf(Math.max(0, ...lanes.map((lane) => lane.passCount)));
  const countWidth = widthOf(facts.m);
  const hash = Math.max(
    0,
    ...lanes.flatMap(({ hashBound }) => (hashBound ? [widthOf(hashBound), hashHeading] : [])),
  );

  const fit = (across: number, compact: boolean): LaneLayout => {
    const label = Math.max(numberWidth + (compact ? 0 : 2), facts.S.length * digitWidth + 0.3);
    const count = countWidth + (compact ? 0 : 1);
    const room = laneWidth(width, across) - lanePadding - label - count - hash;
    const codeOpen = across === lanes.length && laneWidth(width, across) >= roomyLane;
    return {
      across,
      codeOpen,
      compact,
      label,
      count,
      hash,
      cell: Math.min(room / columns, largestCell),
    };
  };
  // More than three may take two or three rows.
  const inRow = (lanes.length > 3 ? [1, 2, 3] : [1])
    .map((rows) => Math.ceil(lanes.length / rows))
    .filter(
      (across) => across > 1 && laneWidth(width, across) >= (windowed ? roomyLane : narrowestLane),
    );
  for (const across of [...inRow, 1]) {
    const roomy = fit(across, false);
    if (roomy.cell >= smallestCell + 0.15 && !windowed) return roomy;
    const compact = fit(across, true);
    if (compact.cell >= smallestCell) return compact;
  }
  // On a phone, squeezed cells are better than a match that is off the screen.
  const squeezed = fit(1, true);
  return squeezed.cell >= smallestCell - 0.2 ? squeezed : { ...squeezed, cell: smallestCell };
}

/** Lanes that stand `deep` under each other keep fewer passes while they play, so that all are seen. */
export function shortened(lane: Lane, deep: number): Lane {
  if (deep <= 1) return lane;
  const kept = deep > 2 ? 3 : 5;
  return { ...lane, rows: lane.rows.slice(-kept), height: Math.min(lane.height, kept) };
}

/** The lanes that are presented at a time. More would cut their sentences. */
export const mostPresented = (narrow: boolean) => (narrow ? 1 : 3);

/** Long numbers do not fit over every column. */
export const rulerStride = ({ from, text }: Lane) => (from + text.length <= 100 ? 1 : 5);
