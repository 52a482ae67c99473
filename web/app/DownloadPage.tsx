import { useState } from 'preact/hooks';
import { download } from '../parts/export/download.ts';
import { useEngine } from '../platform/engine.ts';
import { useCommonWords } from '../platform/i18n/common.ts';
import { pageFile, pageParts } from '../platform/page-file.ts';
import type { Params } from '../platform/state/params.ts';
import type { View } from '../platform/view.ts';
import { useParsed } from '../ui/parsed.ts';

export function DownloadPage({ view, params }: { view: View; params: Params }) {
  const words = useCommonWords().downloadPage;
  const [asked, setAsked] = useState(false);
  const isParsed = useParsed();
  // It would stand where the view is about to be drawn.
  if (useEngine() === 'loading' || !isParsed) return null;
  const parts = pageParts();
  if (!parts) return null;
  const save = (label: string, opening?: Params) => (
    <button
      type="button"
      class="quiet"
      onClick={() => {
        download(pageFile(parts, opening), 'chuan.html');
        setAsked(true);
      }}
    >
      {label}
    </button>
  );
  return (
    <footer class="footer screen-only">
      {save(words.label)}
      <span class="hint" aria-live="polite">
        {asked ? words.started : words.hint}
      </span>
      {['view', ...view.params].some((name) => name in params) &&
        save(words.withScreen, { ...view.beyondAddress?.(params), ...params })}
    </footer>
  );
}
