import { useState } from 'preact/hooks';
import { download } from '../parts/export/download.ts';
import { useEngine } from '../platform/engine.ts';
import { useCommonWords } from '../platform/i18n/common.ts';

/** index.html as it was built, from the parts that toolchain/page.js leaves in it. */
function pageFile(app: Element, core: Element, around: Element): Blob {
  const [before, after] = JSON.parse(around.textContent);
  const scripts = [app, core, around].map((script) => script.outerHTML);
  return new Blob([before, ...scripts, after], { type: 'text/html' });
}

export function DownloadPage() {
  const words = useCommonWords().downloadPage;
  const [asked, setAsked] = useState(false);
  // It would stand where the view is about to be drawn.
  if (useEngine() === 'loading') return null;
  const [app, core, around] = ['app', 'core', 'around-app'].map((id) =>
    document.getElementById(id),
  );
  // The development server has no one file.
  if (!app || !core || !around) return null;
  return (
    <footer class="footer screen-only">
      <button
        type="button"
        class="quiet"
        onClick={() => {
          download(pageFile(app, core, around), 'chuan.html');
          setAsked(true);
        }}
      >
        {words.label}
      </button>
      <span class="hint" aria-live="polite">
        {asked ? words.started : words.hint}
      </span>
    </footer>
  );
}
