import { createContext } from 'preact';
import { useContext } from 'preact/hooks';

export const langs = ['zh', 'en'] as const;
export type Lang = (typeof langs)[number];

/** A few words in every language. Plain data, so a model can return it without knowing the reader's. */
export type Phrase = Record<Lang, string>;

export const langTags: Record<Lang, string> = { zh: 'zh-CN', en: 'en' };

export const LangContext = createContext<Lang>('zh');

/** Reads a tag such as `zh-CN` too. */
export function langOf(tag: string): Lang | undefined {
  return langs.find((lang) => tag.toLowerCase().split('-')[0] === lang);
}

/** The first of `tags` that is spoken here, or English. */
export function pickLang(tags: readonly string[]): Lang {
  return tags.map(langOf).find(Boolean) ?? 'en';
}

export function useTranslated<T>(translations: Record<Lang, T>): T {
  return translations[useContext(LangContext)];
}
