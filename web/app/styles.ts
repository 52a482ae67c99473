// One constructed sheet: a shadow root can adopt it, and no content security policy forbids it.
const sources = import.meta.glob<string>('../**/*.css', {
  query: '?inline',
  import: 'default',
  eager: true,
});

let sheet: CSSStyleSheet | undefined;

export function styleSheet(): CSSStyleSheet {
  if (!sheet) {
    sheet = new CSSStyleSheet();
    // Later rules win, so the shared ones come first.
    const rank = (path: string) =>
      path.startsWith('./') ? 0 : path.startsWith('../views/') ? 2 : 1;
    const ordered = Object.entries(sources).sort(([a], [b]) => rank(a) - rank(b));
    sheet.replaceSync(ordered.map(([, css]) => css).join('\n'));
  }
  return sheet;
}
