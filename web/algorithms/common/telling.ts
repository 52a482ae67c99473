import type { Notation } from '../../platform/book.ts';
import type { Lang } from '../../platform/i18n/lang.ts';
import type { Telling } from '../algorithm.ts';

/** Gives these words in the language and the notation of a telling. */
export const told =
  <Words>(words: Record<Lang, (notation: Notation) => Words>) =>
  ({ lang, facts }: Telling) =>
    words[lang](facts);
