// The parts that toolchain/page.js leaves in index.html, and the page as a file to save.
import type { Params } from './state/params.ts';

const openingId = 'opening';

/** Nothing until the page has all arrived, or on the development server, which has no one file. */
export function pageParts(): Element[] | undefined {
  const ids = ['core', 'app', 'second-script', 'around-app'];
  const parts = ids.map((id) => document.getElementById(id));
  return parts.every((part) => part !== null) ? parts : undefined;
}

/** The page as it was built. With `opening`, that is what it shows at its bare address. */
export function pageFile(parts: Element[], opening?: Params): Blob {
  const [before, after] = JSON.parse(parts.at(-1)?.textContent ?? '');
  const scripts = parts.map((script) => script.outerHTML);
  if (opening) {
    const data = JSON.stringify(opening).replaceAll('<', '\\u003c');
    scripts.unshift(`<script type="application/json" id="${openingId}">${data}</script>`);
  }
  return new Blob([before, ...scripts, after], { type: 'text/html' });
}

export function openingParams(): Params {
  return JSON.parse(document.getElementById(openingId)?.textContent ?? '{}');
}

/** The page's policy names this script's hash. Requires that the page has all arrived. */
export function runHeldScript(): void {
  const script = document.createElement('script');
  script.textContent = document.getElementById('second-script')?.textContent ?? '';
  document.head.append(script);
  script.remove();
}
