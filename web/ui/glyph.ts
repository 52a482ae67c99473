// How one character is drawn, so that none is invisible.
const blanks = {
  ' ': ['␣', 'space'],
  '\t': ['⇥', 'tab'],
  '\n': ['↵', 'lineFeed'],
  '\r': ['CR', 'carriageReturn'],
} as const;

type Blank = keyof typeof blanks;

export interface Glyph {
  shown: string;
  /** `sign` and `code` stand for a character that cannot be seen. */
  kind: 'plain' | 'sign' | 'code';
  blank?: (typeof blanks)[Blank][1];
}

export function codeOf(character: string): string {
  return (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
}

export function glyphOf(character: string): Glyph {
  if (character > ' ' && character <= '~') return { shown: character, kind: 'plain' };
  if (Object.hasOwn(blanks, character)) {
    const [shown, blank] = blanks[character as Blank];
    return { shown, kind: shown.length > 1 ? 'code' : 'sign', blank };
  }
  if (/[\p{C}\p{Z}\p{Default_Ignorable_Code_Point}]/u.test(character)) {
    return { shown: codeOf(character), kind: 'code' };
  }
  return { shown: /\p{M}/u.test(character) ? `◌${character}` : character, kind: 'plain' };
}

/** A text with its invisible characters written out, for where there are no styles. */
export function visible(text: string): string {
  return Array.from(text, glyphOf)
    .map(({ shown, kind }) => (kind === 'code' ? `⟨${shown}⟩` : shown))
    .join('');
}

/** The same for running text, in which a plain space reads better than its sign. */
export const runningText = (text: string) => text.split(' ').map(visible).join(' ');

/** Whether it may be as wide as a Chinese character. */
export function isWide(character: string): boolean {
  return character >= '\u1100' || glyphOf(character).kind === 'code';
}
