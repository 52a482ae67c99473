import { buildWasm } from './cmake.js';
import { ensure } from './install.js';
import { forBuilding } from './needs.js';

/** Writes dist/. */
export async function build() {
  await ensure(forBuilding);
  await buildWasm();
  console.log('Bundling the page');
  await (await import('./bundle.js')).bundle();
  console.log('Built dist/');
}
