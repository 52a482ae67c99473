import type { ComponentChildren } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useReducer, useRef, useState } from 'preact/hooks';
import { useEngine } from '../platform/engine.ts';
import { type Host, OwnsDocumentContext } from '../platform/host.ts';
import { useCommonWords } from '../platform/i18n/common.ts';
import { LangContext, langTags } from '../platform/i18n/lang.ts';
import { KeptContext } from '../platform/kept.ts';
import { LabelsContext } from '../platform/labels.ts';
import { maxLinkLength } from '../platform/state/address.ts';
import type { Params, Update } from '../platform/state/params.ts';
import type { View } from '../platform/view.ts';
import { takeFocus } from '../ui/focus.ts';
import { watchingUse } from '../ui/just-used.ts';
import { BadValues, Notice } from '../ui/Notice.tsx';
import { DownloadPage } from './DownloadPage.tsx';
import { Header } from './Header.tsx';
import { type Places, useNavigation } from './navigation.ts';
import { readSettings, type Settings } from './settings.ts';
import { Share } from './share/Share.tsx';
import { frontViews } from './views.ts';

interface Props {
  host: Host;
  params: Params;
  update: Update;
  /** The state is too long for the address. */
  unsaved?: boolean;
  onOpenFull?(): void;
  /** Given by a host that leads the reader back to a view itself. */
  places?: Places;
  /** Given while an element is open in full. */
  onCloseFull?: (() => void) | undefined;
}

interface ContentProps extends Props {
  settings: Settings;
  navigation: ReturnType<typeof useNavigation>;
  embedded: boolean;
}

function Content({ params, update, unsaved, settings, navigation, embedded }: ContentProps) {
  const words = useCommonWords();
  const engine = useEngine();
  const { view, panels, bad } = settings;
  if (engine === 'loading') return null;
  if (engine === 'no-webassembly') {
    return (
      <Notice error>
        <b>{words.noWebAssembly}</b> {words.noWebAssemblyAdvice}
      </Notice>
    );
  }
  if ('cause' in engine) {
    return (
      <Notice error>
        <b>{words.notStarted}</b> {words.notStartedAdvice} <span lang="en">({engine.cause})</span>
      </Notice>
    );
  }
  const notices = (
    <>
      <BadValues values={bad} update={update} />
      {unsaved && !settings.embed && <Notice>{words.unsaved(maxLinkLength)}</Notice>}
    </>
  );
  const { open, opener, awaiting, switchTo } = navigation;
  const fills = view.fills?.(params);
  const back = opener ?? (fills ? undefined : awaiting);
  return (
    <>
      {back && (
        <button
          type="button"
          class="quiet way-back"
          // In a presentation, Space is for the next step.
          ref={opener && !fills ? takeFocus : null}
          onClick={({ currentTarget }) => {
            // This button goes, and would take the focus with it.
            currentTarget.parentElement?.focus({ preventScroll: true });
            switchTo(back.name);
          }}
        >
          {words.backTo(back.title[settings.lang])}
        </button>
      )}
      <Labelled key={view.name} {...{ view, params }}>
        <view.Component {...{ engine, params, update, panels, notices, open, embedded }} />
      </Labelled>
    </>
  );
}

/** Needs the view's name as its key, because each view has hooks of its own. */
function Labelled({
  view,
  params,
  children,
}: {
  view: View;
  params: Params;
  children: ComponentChildren;
}) {
  const { player, book } = useCommonWords();
  const labels = { speed: player.speed, book, ...view.useLabels(params) };
  return <LabelsContext.Provider value={labels}>{children}</LabelsContext.Provider>;
}

function OpenInFull({ onClick }: { onClick(): void }) {
  return (
    <div class="embed-foot">
      <button type="button" class="quiet open-full" onClick={onClick}>
        {useCommonWords().openInFull}
      </button>
    </div>
  );
}

export function App(props: Props) {
  const { host, params, update, onOpenFull, onCloseFull } = props;
  const [, redraw] = useReducer<number, void>((count) => count + 1, 0);
  useEffect(() => host.watch(redraw), [host]);
  const settings = readSettings(params, host);
  const { view, lang, theme } = settings;
  const navigation = useNavigation(view, params, update, host, props.places);
  const [kept] = useState(() => new Map<string, unknown>());
  const embed = host.ownsDocument ? settings.embed : !onCloseFull;
  const fills = view.fills?.(params) ?? false;
  const previewHost = useMemo(() => ({ ...host, ownsDocument: false }), [host]);
  const preview = (shared: Params) => <App host={previewHost} params={shared} update={() => {}} />;

  const root = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (!host.ownsDocument || !root.current) return;
    const page = document.documentElement;
    document.title = `${view.title[lang]} · 串 Chuan`;
    page.lang = langTags[lang];
    page.dataset.theme = theme;
    page.style.setProperty('--ground', getComputedStyle(root.current).backgroundColor);
  }, [host, view, lang, theme]);

  const [Main, Title] = host.ownsDocument ? (['main', 'h1'] as const) : (['div', 'p'] as const);
  // The header does not say which view is open, unless that has a tab.
  const isTitled = !embed && !frontViews.includes(view);
  return (
    <LangContext.Provider value={lang}>
      <OwnsDocumentContext.Provider value={host.ownsDocument}>
        <div
          ref={root}
          class="chuan"
          lang={langTags[lang]}
          data-theme={theme}
          data-embed={embed}
          data-fills={fills}
          data-stretches={view.stretches && !embed && !fills}
          {...watchingUse}
        >
          {!embed && !fills && (
            <Header
              settings={settings}
              update={update}
              onView={navigation.switchTo}
              onClose={onCloseFull}
            >
              {host.ownsDocument && <Share {...{ params, settings, preview }} />}
            </Header>
          )}
          <Main class="content" tabIndex={navigation.hasTravelled ? -1 : undefined}>
            {(host.ownsDocument || isTitled) && (
              <Title class={isTitled ? 'view-title' : 'unseen'}>{view.title[lang]}</Title>
            )}
            <KeptContext.Provider value={kept}>
              <Content {...props} {...{ settings, navigation }} embedded={embed} />
            </KeptContext.Provider>
            {embed && !fills && onOpenFull && <OpenInFull onClick={onOpenFull} />}
          </Main>
          {host.ownsDocument && !embed && !fills && <DownloadPage {...{ view, params }} />}
        </div>
      </OwnsDocumentContext.Provider>
    </LangContext.Provider>
  );
}
