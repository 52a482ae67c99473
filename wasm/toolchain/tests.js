// `npm test -- [core] [api] [model] [page] [--lint]`. With no part named, all run.
import { build } from './build.js';
import { jobs, testNative } from './cmake.js';
import { filesIn } from './files.js';
import { ensure, ensureChromium, ensureFirefox, tryToInstall } from './install.js';
import {
  fastTidy,
  forBuilding,
  forLinting,
  forNativeTests,
  gcc,
  git,
  headlessShell,
  javaAndPython,
} from './needs.js';
import { run, runBeside, runPackage, Stop } from './shell.js';

/** @type {Map<string, import('./needs.js').Need[]>} */
const needsOf = new Map([
  ['core', forNativeTests],
  ['api', [...forBuilding, gcc, ...javaAndPython, git]],
  ['model', [...forBuilding, gcc, ...javaAndPython]],
  ['page', forBuilding],
]);

/** @param {string[]} parts */
async function runParts(parts) {
  if (parts.some((part) => part !== 'core')) await build();
  if (parts.includes('core')) await testNative();
  const inNode = ['api', 'model'].flatMap((part) => (parts.includes(part) ? `tests/${part}` : []));
  if (inNode.length > 0) {
    const flags = ['--test', `--test-concurrency=${jobs}`, '--test-reporter=spec'];
    run(process.execPath, [...flags, ...filesIn(inNode, /\.test\.js$/)]);
  }
  if (parts.includes('page')) {
    runPackage('@playwright/test', 'playwright', ['test', '-c', 'tests/browser']);
  }
}

/** @param {string[]} args */
export async function runTests(args) {
  const withLint = args.includes('--lint');
  const named = args.filter((arg) => arg !== '--lint');
  const all = [...needsOf.keys()];
  const unknown = named.find((part) => !needsOf.has(part));
  if (unknown)
    throw new Stop(`The tests have no part "${unknown}". Name any of: ${all.join(', ')}`);
  const parts = named.length > 0 ? named : all;

  // Everything is installed first, because two installers cannot run at once.
  await ensure([
    ...parts.flatMap((part) => needsOf.get(part) ?? []),
    ...(withLint ? forLinting : []),
  ]);
  if (withLint) await tryToInstall(fastTidy);
  if (parts.includes('page')) {
    await ensureChromium();
    await tryToInstall(headlessShell);
    await ensureFirefox();
  }
  // Both run to their end, so that a failure of either is the last thing said.
  const outcomes = await Promise.allSettled([
    withLint && runBeside(process.execPath, ['wasm/toolchain/run.js', 'lint']),
    runParts(parts),
  ]);
  for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
}
