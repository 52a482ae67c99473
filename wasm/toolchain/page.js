// What is done to index.html after Vite has made it one file.
import { createHash } from 'node:crypto';
import core from '#core/binary';

/** The scripts that run, so not the data of `withData`. */
const scripts = /<script(?: type="module"[^>]*)?>(.*?)<\/script>/gs;

/**
 * Adds a policy that allows the page's own scripts and forbids all network use.
 * @param {string} html
 * @param {Record<string, string>} [exceptions] further sources, by directive
 * @returns {string}
 */
export function withPolicy(html, exceptions = {}) {
  const hashes = Array.from(
    html.matchAll(scripts),
    ([, code = '']) => `'sha256-${createHash('sha256').update(code).digest('base64')}'`,
  );
  /** @type {Record<string, string>} */
  const sources = {
    'default-src': "'none'",
    'script-src': `${hashes.join(' ')} 'wasm-unsafe-eval'`,
    'style-src': "'unsafe-inline'",
    'img-src': 'data: blob:',
    'worker-src': 'blob:',
    'base-uri': "'none'",
    'form-action': "'none'",
  };
  const policy = Object.keys({ ...sources, ...exceptions })
    .map((name) => [name, sources[name], exceptions[name]].filter(Boolean).join(' '))
    .join('; ');
  return html.replace(
    /<meta charset[^>]*>/,
    (charset) =>
      `${charset}\n    <meta http-equiv="Content-Security-Policy" content="${policy}" />`,
  );
}

/**
 * Puts two blocks of data after the app's script. One is the core, for web/app/core-in-page.ts. The
 * other is the text around all three. From it web/app/page-file.ts puts the plain page together
 * again, with no request and with nothing that a host or an extension has added.
 * @param {string} html
 * @param {string} plain the same page as it is to be saved
 * @returns {string}
 */
export function withData(html, plain = html) {
  const app = /<script type="module"[^>]*>(.*?)<\/script>/s;
  const [before, , after] = plain.split(app);
  const around = JSON.stringify([before, after]).replaceAll('<', '\\u003c');
  return html.replace(app, (_, code) =>
    [
      `<script type="module" id="app">${code}</script>`,
      `<script type="text/plain" id="core">${core}</script>`,
      `<script type="application/json" id="around-app">${around}</script>`,
    ].join(''),
  );
}
