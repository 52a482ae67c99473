import { useCommonWords } from '../i18n/common.ts';
import { langTags } from '../i18n/lang.ts';
import type { Update } from '../state/params.ts';
import { IconButton } from '../ui/Icon.tsx';
import { views } from '../views/views.ts';
import type { Settings } from './settings.ts';

export function Header({ settings, update }: { settings: Settings; update: Update }) {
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
              onClick={() => update({ view: view.name, panels: undefined })}
            >
              {view.title[settings.lang]}
            </button>
          ))}
        </nav>
        <div class="header-actions">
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
        </div>
      </div>
    </header>
  );
}
