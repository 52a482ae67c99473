// Makes dist/ from the TypeScript and the built core.
import { createHash } from 'node:crypto';
import { chmodSync, copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { viteSingleFile } from 'vite-plugin-singlefile';
import { banner, notices } from './notices.js';
import { root, runPackage } from './shell.js';

const dist = join(root, 'dist');

/** @type {import('vite').InlineConfig} */
export const webConfig = {
  configFile: false,
  root: join(root, 'web'),
  cacheDir: join(root, '.build/vite'),
  publicDir: false,
  logLevel: 'warn',
};

const output = { outDir: dist, emptyOutDir: false, target: 'es2022' };

/**
 * Adds a policy that allows the page's own script and forbids all network use.
 * @param {string} html
 * @returns {string}
 */
function withPolicy(html) {
  const hashes = Array.from(
    html.matchAll(/<script[^>]*>(.*?)<\/script>/gs),
    ([, code = '']) => `'sha256-${createHash('sha256').update(code).digest('base64')}'`,
  );
  const policy = [
    "default-src 'none'",
    `script-src ${hashes.join(' ')} 'wasm-unsafe-eval'`,
    "style-src 'unsafe-inline'",
    'img-src data: blob:',
    'worker-src blob:',
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');
  return html.replace(
    /<meta charset[^>]*>/,
    (charset) =>
      `${charset}\n    <meta http-equiv="Content-Security-Policy" content="${policy}" />`,
  );
}

/**
 * @param {string} name of a file in dist/
 * @param {(content: string) => string} change
 */
function rewrite(name, change) {
  const path = join(dist, name);
  writeFileSync(path, change(readFileSync(path, 'utf8')));
}

/**
 * Lets the script read its own text, which web/work/start-worker.ts runs as the worker.
 * @type {import('vite').Plugin}
 */
const wrapScript = {
  name: 'wrap-script',
  generateBundle(_, files) {
    for (const file of Object.values(files)) {
      if (file.type === 'chunk')
        file.code = `(function chuanScript(){"use strict";${file.code}\n})();`;
    }
  },
};

async function bundlePage() {
  await build({
    ...webConfig,
    plugins: [wrapScript, viteSingleFile()],
    build: { ...output, modulePreload: false },
  });
  rewrite('index.html', (html) => withPolicy(html).replace('\n', `\n<!-- ${banner} -->\n`));
}

/**
 * @param {string} entry
 * @param {'es' | 'iife'} format
 * @param {string} name
 */
async function bundleScript(entry, format, name) {
  const lib = { entry: join(root, entry), formats: [format], name: 'chuan', fileName: () => name };
  const plugins = format === 'iife' ? [wrapScript] : [];
  await build({ ...webConfig, plugins, build: { ...output, lib } });
  // A classic script is read in its host page's encoding, which may be GBK.
  const toEscape = (/** @type {string} */ unit) =>
    `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  rewrite(name, (code) => `/*! ${banner} */\n${code.replace(/[\u0080-\uffff]/g, toEscape)}`);
}

async function bundleCommand() {
  await build({ ...webConfig, build: { ...output, ssr: join(root, 'web/cli/cli.ts') } });
  chmodSync(join(dist, 'cli.js'), 0o755);
}

export async function bundle() {
  rmSync(dist, { recursive: true, force: true });
  await bundlePage();
  await bundleScript('wasm/api/chuan.ts', 'es', 'chuan.js');
  await bundleScript('web/embed/embed.ts', 'iife', 'embed.js');
  await bundleCommand();
  runPackage('typescript', 'tsc', ['-p', 'wasm/api']);
  copyFileSync(join(root, 'web/embed/types.d.ts'), join(dist, 'types/embed.d.ts'));
  writeFileSync(join(dist, 'THIRD-PARTY-NOTICES.txt'), notices());
}
