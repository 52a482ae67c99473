// Makes dist/ from the TypeScript and the built core.
import { createHash } from 'node:crypto';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { viteSingleFile } from 'vite-plugin-singlefile';
import { root, runPackage } from './shell.js';

export const dist = join(root, 'dist');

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

async function bundlePage() {
  await build({
    ...webConfig,
    plugins: [viteSingleFile()],
    build: { ...output, modulePreload: false },
  });
  const page = join(dist, 'index.html');
  writeFileSync(page, withPolicy(readFileSync(page, 'utf8')));
}

async function bundleApi() {
  const entry = join(root, 'wasm/api/chuan.ts');
  await build({
    ...webConfig,
    build: { ...output, lib: { entry, formats: ['es'], fileName: () => 'chuan.js' } },
  });
  runPackage('typescript', 'tsc', ['-p', 'wasm/api']);
}

export async function bundle() {
  rmSync(dist, { recursive: true, force: true });
  await bundlePage();
  await bundleApi();
}
