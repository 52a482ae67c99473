// `npm run compat`: the site recipes, the newest toolchain, and then the oldest programs that must
// run or refuse clearly.
import { rmSync } from 'node:fs';
import { filesIn } from '../../wasm/toolchain/files.js';
import { reportingStops, run, runPackage } from '../../wasm/toolchain/shell.js';
import { fetchOldChromiums, screenshots } from './old-chromiums.js';
import { buildOnUnstable, unstableCheckout } from './unstable.js';

const test = ['--test', '--test-concurrency=1', '--test-reporter=spec'];

await reportingStops(async () => {
  runPackage('@playwright/test', 'playwright', ['test', '-c', 'tests/compat']);
  await fetchOldChromiums();
  await buildOnUnstable();
  // Not the package's tests, which would build again with this machine's Emscripten.
  const apiTests = filesIn(['tests/api'], /(?<!package)\.test\.js$/);
  run('env', ['-C', unstableCheckout, process.execPath, ...test, ...apiTests]);
  rmSync(screenshots, { recursive: true, force: true });
  run(process.execPath, [...test, ...filesIn(['tests/compat'], /\.test\.js$/)]);
  console.log(`\nThe screenshots are in ${screenshots}`);
});
