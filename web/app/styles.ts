import { algorithmColours } from '../algorithms/colours.ts';

const sources = import.meta.glob<string>('../**/*.css', {
  query: '?inline',
  import: 'default',
  eager: true,
});

function allStyles(): string {
  // Later rules win: the app's theme first, then each layer over the one that it builds on.
  const folders = ['./', '../ui/', '../parts/', '../algorithms/', '../questions/', '../views/'];
  const rank = (path: string) => folders.findIndex((folder) => path.startsWith(folder));
  const ordered = Object.entries(sources).sort(([a], [b]) => rank(a) - rank(b));
  return [algorithmColours(), ...ordered.map(([, css]) => css)].join('\n');
}

let sheet: CSSStyleSheet | undefined;

/** A constructed sheet is parsed once for all roots, and no content security policy forbids it. */
export function addStyles(root: Document | ShadowRoot): void {
  // Safari before 16.4 has none.
  if (!root.adoptedStyleSheets) {
    const style = document.createElement('style');
    style.textContent = allStyles();
    (root instanceof Document ? root.head : root).append(style);
    return;
  }
  if (!sheet) {
    sheet = new CSSStyleSheet();
    sheet.replaceSync(allStyles());
  }
  root.adoptedStyleSheets = [sheet];
}
