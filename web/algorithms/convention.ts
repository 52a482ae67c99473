import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { Convention } from '#api/names.ts';
import { type Lang, useTranslated } from '../platform/i18n/lang.ts';

/** The reader's, for whatever words KMP. */
export const ConventionContext = createContext<Convention>('next');

/** A hook that gives these words in the reader's language and convention. */
export function wordsHook<Words>({ zh, en }: Record<Lang, (convention: Convention) => Words>) {
  const inBoth = (convention: Convention) => ({ zh: zh(convention), en: en(convention) });
  const words = { next: inBoth('next'), lps: inBoth('lps') };
  return () => useTranslated(words[useContext(ConventionContext)]);
}
