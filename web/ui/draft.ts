// What a text box shows of a text. A box cannot hold a CR, and takes over 100 ms a keystroke to lay
// out a million characters, so the text itself is kept here and the box's edits are applied to it.

export const foldAbove = 20_000;
const foldedLength = 2_000;

export interface Draft {
  /** The folded start, which is not in the box. */
  head: string;
  tail: string;
}

export function asInBox(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}

export function draftOf(text: string, fold: boolean): Draft {
  let cut = fold && text.length > foldAbove ? text.length - foldedLength : 0;
  if (cut > 0 && /[\n\udc00-\udfff]/.test(text.charAt(cut))) cut--;
  return { head: text.slice(0, cut), tail: text.slice(cut) };
}

/** The place in `text` of a place in `asInBox(text)`. */
function placeOutsideBox(text: string, place: number): number {
  let outside = place;
  for (const { index } of text.matchAll(/\r\n/g)) {
    if (index >= outside) break;
    outside++;
  }
  return outside;
}

/** `tail` with the box's range from `start` to `end` replaced. */
export function replaceRange(tail: string, start: number, end: number, inserted: string): string {
  return (
    tail.slice(0, placeOutsideBox(tail, start)) + inserted + tail.slice(placeOutsideBox(tail, end))
  );
}

/** `tail` after the edit that left the box holding `edited`. Untouched CRs stay. */
export function applyEdit(tail: string, edited: string): string {
  if (!tail.includes('\r')) return edited;
  const before = asInBox(tail);
  const most = Math.min(before.length, edited.length);
  let start = 0;
  while (start < most && before[start] === edited[start]) start++;
  let kept = 0;
  while (kept < most - start && before.at(-1 - kept) === edited.at(-1 - kept)) kept++;
  return replaceRange(tail, start, before.length - kept, edited.slice(start, edited.length - kept));
}
