import { createContext } from 'preact';
import { useContext } from 'preact/hooks';

export const langs = ['zh', 'en'] as const;
export type Lang = (typeof langs)[number];

export const langTags: Record<Lang, string> = { zh: 'zh-CN', en: 'en' };

export const LangContext = createContext<Lang>('zh');

/** The first of `tags` that is spoken here, or English. */
export function pickLang(tags: readonly string[]): Lang {
  const spoken = tags.map((tag) => langs.find((lang) => tag.toLowerCase().split('-')[0] === lang));
  return spoken.find(Boolean) ?? 'en';
}

export function useTranslated<T>(translations: Record<Lang, T>): T {
  return translations[useContext(LangContext)];
}
