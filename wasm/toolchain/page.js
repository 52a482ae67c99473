// What is done to index.html after Vite has made it one file.
import { createHash } from 'node:crypto';
import core from '#core/binary';

/** The scripts that run, so not the data of `withData`. */
const scripts = /<script(?: type="module"[^>]*)?>(.*?)<\/script>/gs;

/**
 * Adds a policy that allows the page's own scripts and forbids all network use.
 * @param {string} html
 * @param {string} held a script that the page runs later
 * @param {Record<string, string>} [exceptions] further sources, by directive
 * @returns {string}
 */
export function withPolicy(html, held, exceptions = {}) {
  const hashes = [...Array.from(html.matchAll(scripts), ([, code = '']) => code), held].map(
    (code) => `'sha256-${createHash('sha256').update(code).digest('base64')}'`,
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
 * Moves the app's script to the end of the body, among three blocks of data. Before it comes the
 * core, for web/app/core-in-page.ts. After it comes the held script, for which the first answer
 * therefore does not wait. Last is the text around them all. From that web/platform/page-file.ts puts the
 * plain page together again, with no request and with nothing that a host or an extension has added.
 * @param {string} html
 * @param {string} held
 * @param {string} plain the same page as it is to be saved
 * @returns {string}
 */
export function withData(html, held, plain = html) {
  const app = /<script type="module"[^>]*>(.*?)<\/script>/s;
  const around = (/** @type {string} */ page) => page.replace(app, '').split(/(?=<\/body>)/);
  const [before, after] = around(html);
  const data = JSON.stringify(around(plain)).replaceAll('<', '\\u003c');
  return [
    before,
    `<script type="text/plain" id="core">${core}</script>`,
    // Not a module, which would wait for the parser.
    `<script id="app">${app.exec(html)?.[1]}</script>`,
    `<script type="text/plain" id="second-script">${held}</script>`,
    `<script type="application/json" id="around-app">${data}</script>`,
    after,
  ].join('');
}
