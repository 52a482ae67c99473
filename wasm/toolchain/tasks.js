// The npm scripts. Modules that need npm packages are imported once those are there.
import { relative } from 'node:path';
import { buildWasm, testNative } from './cmake.js';
import { ensureChromium, ensureFirefox, ensurePackages, ensureSystem } from './install.js';
import { filesIn, format, lint } from './lint.js';
import {
  addHomebrewLlvm,
  corpora,
  forBuilding,
  forCompat,
  forLinting,
  forNativeTests,
  forSiteTests,
} from './needs.js';
import { reportingStops, root, run, runPackage, Stop, sendOutputToStderr } from './shell.js';

/** @param {import('./needs.js').Need[]} needs */
async function ensure(needs) {
  await ensureSystem(needs);
  await ensurePackages();
}

/** A plain `npm install` here needs no build, and must not fail for want of the toolchain. */
function isInstallInCheckout() {
  const { npm_command: command = '', INIT_CWD: startedIn } = process.env;
  return ['install', 'ci'].includes(command) && relative(root, startedIn ?? '') === '';
}

async function build() {
  await ensure(forBuilding);
  await buildWasm();
  console.log('Bundling the page');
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
    // `npm pack` prints its answer on standard output.
    sendOutputToStderr();
    await ensureSystem(forBuilding, { sudo: false });
    await build();
  },
  async dev() {
    await ensure(forBuilding);
    await buildWasm();
    await (await import('./serve.js')).serveSources();
  },
  async test() {
    await ensure([...forBuilding, ...forNativeTests, ...forSiteTests]);
    await ensureChromium();
    await ensureFirefox();
    await build();
    await testNative();
    // One at a time: packing rebuilds dist/.
    run(process.execPath, [
      '--test',
      '--test-concurrency=1',
      '--test-reporter=spec',
      ...filesIn(['tests/api'], /\.test\.js$/),
    ]);
    runPackage('@playwright/test', 'playwright', ['test', '-c', 'tests/browser']);
  },
  async compat() {
    await ensure([...forBuilding, ...forCompat]);
    // It brings the libraries that the old ones need.
    await ensureChromium();
    await build();
    run(process.execPath, ['tests/compat/run.js']);
  },
  async lint() {
    await ensure([...forBuilding, ...forNativeTests, ...forLinting]);
    await lint();
  },
  async format() {
    await ensure(forLinting);
    format();
  },
  async bench() {
    await ensure([...forBuilding, corpora]);
    await ensureChromium();
    await build();
    run(process.execPath, ['tests/bench/run.js', ...process.argv.slice(3)]);
  },
};

/** @param {string} name */
async function perform(name) {
  const task = tasks[name];
  if (!task) throw new Stop(`Name a task: ${Object.keys(tasks).join(', ')}`);
  if (name === 'prepare' && isInstallInCheckout()) return;
  if (process.platform === 'win32') {
    throw new Stop(
      'On Windows, build inside WSL. Run this, then install Node and clone the project there:\n\n  wsl --install -d Debian',
    );
  }
  addHomebrewLlvm();
  await task();
}

await reportingStops(() => perform(process.argv[2] ?? ''));
