import { withReferences } from '../../parts/export/html.ts';
import { fitsInLink, maxLinkLength } from '../../platform/state/address.ts';
import { linkTo, pageAt } from '../../platform/state/link.ts';
import { applyPatch, type Params } from '../../platform/state/params.ts';

export const snippetKinds = ['link', 'iframe', 'element'] as const;
export type SnippetKind = (typeof snippetKinds)[number];

export type Snippet = { text: string } | { tooLong: number } | { notHtml: true };

interface Shown {
  title: string;
  /** The files that an element needs. */
  scripts: string[];
  isSlide: boolean;
}

/** Past this the dialog's text box is too slow. */
const maxAttributeLength = 200_000;

// Beyond HTML's own, those that a Markdown or template engine would read, and line ends.
const attribute = (value: string) => withReferences(value, /[&<>"{}`|$\\\t\n\r]/g);

function elementSnippet(page: string, params: Params, { title, scripts }: Shown): Snippet {
  const values = Object.values(params).join(' ');
  if (values.length > maxAttributeLength) return { tooLong: maxAttributeLength };
  if (/[\0\p{Surrogate}]/u.test(values)) return { notHtml: true };
  const folder = page.replace(/\?.*/, '').replace(/[^/]*$/, '');
  const tags = scripts.map((name) => `<script src="${attribute(folder + name)}"></script>\n`);
  const attributes = Object.entries(params).map(
    ([name, value]) => ` ${name}="${attribute(value)}"`,
  );
  // It shows where scripts are stripped. An input too long for it leaves the view alone.
  const link = linkTo(page, fitsInLink(params) ? params : applyPatch({}, { view: params.view }));
  const fallback = `<a href="${attribute(link)}">${attribute(title)}</a>`;
  return {
    text: `${tags.join('')}<chuan-playground${attributes.join('')}>${fallback}</chuan-playground>`,
  };
}

export function snippetOf(
  kind: SnippetKind,
  address: string,
  params: Params,
  shown: Shown,
): Snippet {
  const { title, isSlide } = shown;
  const page = pageAt(address);
  if (kind === 'element') {
    // It takes these two from its host.
    return elementSnippet(page, applyPatch(params, { lang: undefined, theme: undefined }), shown);
  }
  const linked = kind === 'iframe' ? { embed: '1', ...params } : params;
  if (!fitsInLink(linked)) return { tooLong: maxLinkLength };
  const link = linkTo(page, linked);
  if (kind === 'link') return { text: link };
  const sandbox = 'allow-scripts allow-downloads allow-popups allow-popups-to-escape-sandbox';
  return {
    text: `<iframe src="${attribute(link)}" title="${attribute(title)}" sandbox="${sandbox}" loading="lazy" width="100%" height="${isSlide ? 480 : 720}" frameborder="0"></iframe>`,
  };
}
