// Every npm script starts here. Modules that need npm packages are imported once those are there.
import { relative } from 'node:path';
import { buildWasm, testNative } from './cmake.js';
import { ensureChromium, ensureFirefox, ensurePackages, ensureSystem } from './install.js';
import { filesIn, format, lint } from './lint.js';
import { corpora, forBuilding, forLinting, forNativeTests, forSiteTests } from './needs.js';
import { root, run, runPackage, Stop, sendOutputToStderr } from './shell.js';

/** @param {import('./needs.js').Need[]} needs */
function ensure(needs) {
  ensureSystem(needs);
  ensurePackages();
}

/** A plain `npm install` here needs no build, and must not fail for want of the toolchain. */
function isInstallInCheckout() {
  const { npm_command: command = '', INIT_CWD: startedIn } = process.env;
  return ['install', 'ci'].includes(command) && relative(root, startedIn ?? '') === '';
}

async function build() {
  ensure(forBuilding);
  await buildWasm();
  await (await import('./bundle.js')).bundle();
  console.log('Built dist/');
}

/** @type {Record<string, () => Promise<void>>} */
const tasks = {
  build,
  async start() {
    await build();
    run(process.execPath, ['dist/cli.js', ...process.argv.slice(3)]);
  },
  // npm runs this to pack the project and to install it from a git URL.
  async prepare() {
    if (isInstallInCheckout()) return;
    // `npm pack` prints its answer on standard output.
    sendOutputToStderr();
    ensureSystem(forBuilding, { sudo: false });
    await build();
  },
  async dev() {
    ensure(forBuilding);
    await buildWasm();
    await (await import('./serve.js')).serveSources();
  },
  async test() {
    ensure([...forBuilding, ...forNativeTests, ...forSiteTests]);
    ensureChromium();
    ensureFirefox();
    await build();
    testNative();
    // One at a time: packing rebuilds dist/.
    run(process.execPath, [
      '--test',
      '--test-concurrency=1',
      '--test-reporter=spec',
      ...filesIn(['tests/api'], /\.test\.js$/),
    ]);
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
    ensure([...forBuilding, corpora]);
    ensureChromium();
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
