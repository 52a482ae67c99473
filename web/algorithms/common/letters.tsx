// A table by letter numbers T's distinct characters from 0. One more number stands for all others.

import type { ComponentChildren } from 'preact';
import type { Heading } from '../../parts/table/grid.ts';
import type { Lang, Phrase } from '../../platform/i18n/lang.ts';
import { Quoted } from '../../ui/Character.tsx';
import type { Focus } from '../algorithm.ts';
import type { Matcher } from '../solution.ts';
import { partOf } from './tables.ts';

type Lettered = Matcher<'letter'>;

export const lettersOf = (matcher: Lettered, focus: Focus) =>
  partOf('letter', focus, matcher.sizeOf('letter') + 1);

/** Nothing for the letter that stands for all others. */
export const characterOf = (matcher: Lettered, letter: number) =>
  letter < matcher.sizeOf('letter')
    ? String.fromCodePoint(matcher.entry('letter', letter))
    : undefined;

export function letterHeading(matcher: Lettered, letter: number): Heading {
  const typed = characterOf(matcher, letter);
  return typed ? { typed } : { zh: '其他', en: 'others' };
}

/** Stands for a character that T lacks, in a formula. */
export const otherLetter: Phrase = { zh: '其他', en: 'other' };

/** Begins a sentence. In Chinese, a space follows a quoted character but not a word. */
export const subject: Record<Lang, (character: string | undefined) => ComponentChildren> = {
  zh: (character) => (character ? [<Quoted text={character} />, ' '] : '其他字符'),
  en: (character) => (character ? <Quoted text={character} /> : 'Any other character'),
};

/** A formula with one of the user's characters in it, such as "last[a] = 3". */
export const letterFormula = (before: string, character: string, after: string) => (
  <b class="formula">
    {before}
    <Quoted text={character} />
    {after}
  </b>
);
