import { bookNames } from '../platform/book.ts';
import { type Host, themes } from '../platform/host.ts';
import { langs, pickLang } from '../platform/i18n/lang.ts';
import { ParamReader, type Params, type Patch } from '../platform/state/params.ts';
import { withStorage } from '../platform/storage.ts';
import { views } from './views.ts';

const prefersDark = () => matchMedia('(prefers-color-scheme: dark)');

const ofBrowser: Host['preferred'] = () => ({
  lang: pickLang(navigator.languages),
  theme: prefersDark().matches ? 'dark' : 'light',
});

const looks = ['lang', 'theme'] as const;
const keyOf = (look: (typeof looks)[number]) => `chuan-${look}`;

/** As stored when the page opened: a choice in another tab should not change this one. */
let stored: (string | null | undefined)[] | undefined;

/** Keeps a choice of language or theme for the next visit, and returns those in the patch. */
export function keepLooks(patch: Patch): Patch {
  const chosen = looks.filter((look) => typeof patch[look] === 'string');
  for (const look of chosen) {
    // To choose the browser's own is to follow it again.
    const isUsual = patch[look] === ofBrowser()[look];
    withStorage((it) =>
      isUsual ? it.removeItem(keyOf(look)) : it.setItem(keyOf(look), `${patch[look]}`),
    );
    stored = undefined;
  }
  return Object.fromEntries(chosen.map((look) => [look, patch[look]]));
}

const bookKey = 'chuan-book';

export function keepBook({ book }: Patch): void {
  if (typeof book !== 'string') return;
  withStorage((it) => (book === bookNames[0] ? it.removeItem(bookKey) : it.setItem(bookKey, book)));
}

const placeKey = (view: string) => `chuan-place-${view}`;
/** Storage is small, and the page shares it with the rest of its site. */
const longestPlace = 20_000;

/** What that view remembers of these. */
function placeIn(view: string, params: Record<string, unknown>): Params {
  const names = views.find((it) => it.name === view)?.remembers ?? [];
  return Object.fromEntries(
    names.flatMap((name) => (typeof params[name] === 'string' ? [[name, params[name]]] : [])),
  );
}

/** `params` are those that the patch led to. */
export function keepPlace(patch: Patch, params: Params): void {
  const view = views.find((it) => it.name === params.view);
  if (!view?.remembers?.some((name) => name in patch)) return;
  const place = JSON.stringify(placeIn(view.name, params));
  if (new ParamReader(params).flag('embed') || place.length > longestPlace) return;
  withStorage((it) => it.setItem(placeKey(view.name), place));
}

export const pageHost: Host = {
  ownsDocument: true,
  rememberedBook() {
    const kept = withStorage((it) => it.getItem(bookKey));
    return bookNames.find((name) => name === kept);
  },
  rememberedPlace: (view) =>
    withStorage((it) => placeIn(view, JSON.parse(it.getItem(placeKey(view)) ?? '{}'))),
  preferred() {
    stored ??= looks.map((look) => withStorage((it) => it.getItem(keyOf(look))));
    const [lang, theme] = stored;
    const usual = ofBrowser();
    return {
      lang: langs.find((it) => it === lang) ?? usual.lang,
      theme: themes.find((it) => it === theme) ?? usual.theme,
    };
  },
  watch(changed) {
    const query = prefersDark();
    query.addEventListener('change', changed);
    return () => query.removeEventListener('change', changed);
  },
};
