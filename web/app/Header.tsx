import type { ComponentChildren } from 'preact';
import { useCommonWords } from '../platform/i18n/common.ts';
import { langTags } from '../platform/i18n/lang.ts';
import type { Update } from '../platform/state/params.ts';
import { IconButton } from '../ui/Icon.tsx';
import type { Settings } from './settings.ts';
import { views } from './views.ts';

interface Props {
  settings: Settings;
  update: Update;
  onView(name: string): void;
  onClose: (() => void) | undefined;
  /** Further actions. */
  children: ComponentChildren;
}

export function Header({ settings, update, onView, onClose, children }: Props) {
  const words = useCommonWords();
  const otherLang = settings.lang === 'zh' ? 'en' : 'zh';
  const otherTheme = settings.theme === 'light' ? 'dark' : 'light';
  return (
    <header class="header">
      <div class="header-row">
        <span class="brand">串 Chuan</span>
        <nav aria-label={words.views}>
          {views.map((view) => (
            <button
              key={view.name}
              type="button"
              aria-current={view === settings.view ? 'page' : undefined}
              onClick={() => onView(view.name)}
            >
              {view.tab[settings.lang]}
            </button>
          ))}
        </nav>
        <div class="header-actions">
          {children}
          <button
            type="button"
            lang={langTags[otherLang]}
            onClick={() => update({ lang: otherLang })}
          >
            {words.otherLang}
          </button>
          <IconButton
            icon="theme"
            label={words.toTheme[otherTheme]}
            onClick={() => update({ theme: otherTheme })}
          />
          {onClose && (
            <button type="button" class="primary close-full" onClick={onClose}>
              {words.close}
            </button>
          )}
        </div>
      </div>
    </header>
  );
}
