import { watch } from 'node:fs';
import { join } from 'node:path';
import { createServer } from 'vite';
import { webConfig } from './bundle.js';
import { buildWasm } from './cmake.js';
import { root } from './shell.js';

const host = '127.0.0.1';

/** Vite reloads the page when TypeScript, CSS or the rebuilt core changes. */
export async function serveSources() {
  const server = await createServer({ ...webConfig, server: { host, fs: { allow: [root] } } });
  await server.listen();
  console.log(`\nChuan is at ${server.resolvedUrls?.local[0]} and reloads on change`);

  /** @type {NodeJS.Timeout | undefined} */
  let pending;
  let building = Promise.resolve();
  const rebuild = async () => {
    try {
      await buildWasm();
    } catch {
      console.error('The core did not build. The page keeps the last one that did.');
    }
  };
  for (const folder of ['core', 'wasm/bindings', 'wasm/simd']) {
    watch(join(root, folder), { recursive: true }, () => {
      clearTimeout(pending);
      pending = setTimeout(() => {
        building = building.then(rebuild);
      }, 200);
    });
  }
}
