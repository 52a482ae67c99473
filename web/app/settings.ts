// The params that belong to no one view.

import { bookNames } from '../platform/book.ts';
import { type Host, themes } from '../platform/host.ts';
import { langOf, langs } from '../platform/i18n/lang.ts';
import { ParamReader, type Params } from '../platform/state/params.ts';
import { views } from './views.ts';

export const parameterNames: readonly string[] = [
  ...new Set([
    'view',
    'lang',
    'theme',
    'book',
    'embed',
    'panels',
    ...views.flatMap((view) => view.params),
  ]),
];

export function readSettings(params: Params, host: Host) {
  const reader = new ParamReader(params);
  const preferred = host.preferred();
  const name = reader.choice(
    'view',
    views.map((view) => view.name),
  );
  const view = views.find((view) => view.name === name) ?? views[0];
  return {
    view,
    lang: reader.parse('lang', langs, langOf) ?? preferred.lang,
    theme: reader.choice('theme', themes) ?? preferred.theme,
    book: reader.choice('book', bookNames),
    embed: reader.flag('embed'),
    panels: reader.list('panels', view.panels) ?? view.panels,
    bad: reader.bad,
  };
}

export type Settings = ReturnType<typeof readSettings>;
