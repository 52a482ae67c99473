// Every npm script starts here. Modules that need npm packages are imported once those are there.
import { buildWasm, testNative } from './cmake.js';
import { ensureBrowser, ensurePackages, ensureSystem } from './install.js';
import { filesIn, format, lint } from './lint.js';
import { englishCorpus, forBuilding, forLinting, forNativeTests } from './needs.js';
import { run, runPackage, Stop } from './shell.js';

/** @param {import('./needs.js').Need[]} needs */
function ensure(needs) {
  ensureSystem(needs);
  ensurePackages();
}

async function build() {
  ensure(forBuilding);
  buildWasm();
  await (await import('./bundle.js')).bundle();
  console.log('Built dist/');
}

/** @type {Record<string, () => Promise<void>>} */
const tasks = {
  build,
  async start() {
    await build();
    await (await import('./serve.js')).serveBuilt();
  },
  async dev() {
    ensure(forBuilding);
    buildWasm();
    await (await import('./serve.js')).serveSources();
  },
  async test() {
    ensure([...forBuilding, ...forNativeTests]);
    ensureBrowser();
    await build();
    testNative();
    run(process.execPath, ['--test', ...filesIn(['tests/api'], /\.test\.js$/)]);
    runPackage('@playwright/test', 'playwright', ['test', '-c', 'tests/browser']);
  },
  async lint() {
    ensure([...forBuilding, ...forNativeTests, ...forLinting]);
    await lint();
  },
  async format() {
    ensure(forLinting);
    format();
  },
  async bench() {
    ensure([...forBuilding, englishCorpus]);
    ensureBrowser();
    await build();
    run(process.execPath, ['tests/bench/run.js', ...process.argv.slice(3)]);
  },
};

try {
  const task = tasks[process.argv[2] ?? ''];
  if (!task) throw new Stop(`Name a task: ${Object.keys(tasks).join(', ')}`);
  await task();
} catch (error) {
  if (!(error instanceof Stop)) throw error;
  console.error(`\n${error.message}`);
  process.exitCode = 1;
}
