import { createContext } from 'preact';
import { useContext, useMemo } from 'preact/hooks';
import { comparedAlgorithms } from '#api/match/algorithms.ts';
import { books, type Notation } from '../platform/book.ts';
import { type Lang, useTranslated } from '../platform/i18n/lang.ts';

/** The reader's. Its value must be memoised. */
export const NotationContext = createContext(books.yan);

/** These words in the reader's language and notation. */
export function useNotated<Words>(words: Record<Lang, (notation: Notation) => Words>): Words {
  const wordsOf = useTranslated(words);
  const notation = useContext(NotationContext);
  return useMemo(() => wordsOf(notation), [wordsOf, notation]);
}

/** The algorithms that are counted without being added. */
export const comparedIn = ({ hasNext }: Notation) =>
  comparedAlgorithms.filter((algorithm) => hasNext || algorithm !== 'nextval');
