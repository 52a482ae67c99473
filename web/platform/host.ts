import { createContext } from 'preact';
import type { BookName } from './book.ts';
import type { Lang } from './i18n/lang.ts';
import type { Params } from './state/params.ts';

export const themes = ['light', 'dark'] as const;
export type Theme = (typeof themes)[number];

/** What the app runs in. */
export interface Host {
  /** Whether the document is the app's alone, with its title and its keys. */
  ownsDocument: boolean;
  /** What to show where the params do not say. */
  preferred(): { lang: Lang; theme: Theme };
  /** The book that the reader chose on an earlier visit, where the host keeps one. */
  rememberedBook?(): BookName | undefined;
  /** Where they had come to in the view of that name. */
  rememberedPlace?(view: string): Params | undefined;
  /** Calls `changed` when `preferred` may have changed. Returns the function that stops it. */
  watch(changed: () => void): () => void;
}

export const OwnsDocumentContext = createContext(false);
