export interface Span {
  first: number;
  last: number;
  /** What to keep in view if the whole span does not fit. */
  focus: number;
}

/**
 * The offset of a window's first column, with `span` towards its right. A window that is `following`
 * moves by up to a third at a time: a picture that slid at every step could not be followed.
 */
export function windowStart(span: Span, columns: number, extent: number, following = true): number {
  let { first, last } = span;
  if (last - first >= columns) last = span.focus + 1;
  if (last - first >= columns) first = last - Math.floor((2 * columns) / 3);
  const spare = columns - (last - first + 1);
  const stride = following ? Math.max(Math.min(Math.floor(columns / 3), spare), 1) : 1;
  const start = Math.ceil((last + 1 - columns) / stride) * stride;
  return Math.max(0, Math.min(start, extent - columns));
}
