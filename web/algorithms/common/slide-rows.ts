import { isAdded } from '#api/match/algorithms.ts';
import { unwrap } from '#api/outcome.ts';
import { bracketsTouch, mostSkipped } from '../../parts/figure/figure.ts';
import { fails } from '../passes.ts';
import type { Matcher } from '../solution.ts';

const mostPassesRead = 128;
const longestMatchTried = 64;

interface PassEnd {
  start: number;
  matched: number;
}

/** The rows that one slide adds to its figure, beside that of T's landing. */
export function slideRows(
  matcher: Pick<Matcher, 'facts' | 'slideAfter'>,
  { start, matched }: PassEnd,
): number {
  const { by, border, skipped } = matcher.slideAfter(start, matched, mostSkipped);
  // Those that are only counted take a row between them.
  const listed = Math.min(by - 1, skipped.length + 1);
  return listed + (bracketsTouch(matched, border, matched < matcher.facts.m) ? 1 : 0);
}

/** The most rows that a slide of this run adds to its figure, beside that of T's one landing. */
export function mostSlideRows(
  matcher: Pick<Matcher, 'algorithm' | 'facts' | 'trace' | 'slideAfter'>,
  moreLandings = 0,
): number {
  const { m, base, all } = matcher.facts;
  const trace = matcher.trace();
  // BF's and KMP's slides depend on `matched` alone, so one pass stands for all that share it.
  const readsText = isAdded(matcher.algorithm);
  const isLong = trace.passCount() > mostPassesRead;
  // A long run is taken to make every slide that it can, sooner or later.
  if (isLong && readsText) return Math.min(m, mostSkipped) + moreLandings;
  const ends = isLong
    ? Array.from({ length: Math.min(m, longestMatchTried) + 1 }, (_, matched) => ({
        start: base,
        matched,
      }))
    : unwrap(trace.passes(0, trace.passCount()))
        .filter((pass) => pass.outcome !== 'end')
        .map((pass) => ({
          start: pass.start,
          matched: pass.known + pass.comparisons - (fails(pass) ? 1 : 0),
        }));
  const rowsAt = (end: PassEnd) => slideRows(matcher, end) + moreLandings;
  const slides = new Map(ends.map((end) => [readsText ? end.start : end.matched, end]));
  return Math.max(1, ...[...slides.values()].filter((it) => all || it.matched < m).map(rowsAt));
}
