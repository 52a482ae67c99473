// index.html as a file to save, from the parts that toolchain/page.js leaves in it.
import type { Params } from '../platform/state/params.ts';

const openingId = 'opening';

/** Nothing on the development server, which has no one file. */
export function pageParts(): Element[] | undefined {
  const parts = ['app', 'core', 'around-app'].map((id) => document.getElementById(id));
  return parts.every((part) => part !== null) ? parts : undefined;
}

/** The page as it was built. With `opening`, that is what it shows at its bare address. */
export function pageFile(parts: Element[], opening?: Params): Blob {
  const [before, after] = JSON.parse(parts.at(-1)?.textContent ?? '');
  const scripts = parts.map((script) => script.outerHTML);
  if (opening) {
    const data = JSON.stringify(opening).replaceAll('<', '\\u003c');
    scripts.push(`<script type="application/json" id="${openingId}">${data}</script>`);
  }
  return new Blob([before, ...scripts, after], { type: 'text/html' });
}

export function openingParams(): Params {
  return JSON.parse(document.getElementById(openingId)?.textContent ?? '{}');
}
