// Each test gives the task runner a PATH that holds only stand-in programs.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import {
  appendFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  readFileSync,
  renameSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { transformWithOxc } from 'vite';
import { scratchFolder } from './support.js';

function standIns(context, programs) {
  const folder = scratchFolder(context);
  for (const [name, script] of Object.entries(programs)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  }
  return folder;
}

/** `pretence` is code that runs first. */
function runTask(PATH, task, { pretence = '', cwd } = {}) {
  const asUser = `data:text/javascript,process.getuid = () => 1000; ${pretence}`;
  return spawnSync(
    process.execPath,
    ['--import', asUser, 'wasm/toolchain/run.js', ...task.split(' ')],
    {
      cwd,
      env: { PATH, CMAKE_PREFIX_PATH: PATH },
      encoding: 'utf8',
    },
  );
}

const runWith = (context, programs, task = 'build', options = {}) =>
  runTask(standIns(context, programs), task, options);

/** The task runner and the core's sources, with its npm packages taken as installed. */
function bareCheckout(context) {
  const checkout = join(scratchFolder(context), 'chuan');
  for (const path of ['core', 'wasm', 'CMakeLists.txt', 'package.json', 'package-lock.json']) {
    cpSync(path, join(checkout, path), { recursive: true });
  }
  mkdirSync(join(checkout, 'node_modules'));
  return checkout;
}

test('without sudo it stops with the apt command', (context) => {
  const { status, stderr } = runWith(context, { 'apt-get': 'echo ran >&2', make: '' });
  assert.equal(status, 1);
  assert.match(stderr, /Missing: cmake, Emscripten\./);
  assert.match(stderr, /sudo apt-get install -y --no-install-recommends cmake emscripten\n/);
  assert.doesNotMatch(stderr, /ran/);
});

test('on another system it names that system’s command', (context) => {
  assert.match(
    runWith(context, { pacman: '' }).stderr,
    /sudo pacman -S --needed cmake make emscripten\n/,
  );
  assert.match(runWith(context, { dnf: '', make: '' }).stderr, /dnf install cmake && git .*emsdk/);
});

test('with sudo it says what it installs, and leaves out an em++ on PATH', (context) => {
  const sudo = 'echo "sudo $*"; case "$*" in *install*) exit 1;; esac';
  const { stdout, stderr } = runWith(context, { 'apt-get': '', sudo, make: '', 'em++': '' });
  assert.match(stdout, /Installing cmake with apt-get: cmake\n/);
  assert.match(stderr, /^sudo .*apt-get install .* cmake\n/);
  assert.doesNotMatch(stdout + stderr, /sudo .*apt-get update\n/);
  assert.match(stderr, /Run this, then try again/);
});

test('installing from a git URL never calls sudo, and names the one command', (context) => {
  const programs = { 'apt-get': '', sudo: 'echo called >&2', make: '', cmake: '' };
  const { status, stderr } = runWith(context, programs, 'prepare');
  assert.equal(status, 1);
  assert.doesNotMatch(stderr, /called/);
  assert.match(stderr, /apt-get install -y --no-install-recommends emscripten\n/);
});

test('a Node that is too old is named before anything is installed', (context) => {
  const programs = { 'apt-get': '', sudo: '' };
  for (const [version, accepted] of [
    ['12.22.9', false],
    ['18.19.1', false],
    ['20.18.3', false],
    ['20.19.0', true],
    ['21.7.3', false],
    ['22.11.0', false],
    ['22.12.0', true],
    ['24.0.0', true],
  ]) {
    const pretence = `Object.defineProperty(process.versions, 'node', { value: '${version}' })`;
    const cwd = bareCheckout(context);
    const { status, stdout, stderr } = runWith(context, programs, 'build', { pretence, cwd });
    assert.equal(status, 1);
    assert.equal(stderr.includes(`22.12+, and this is ${version}.`), !accepted, version);
    assert.equal(stdout.includes('Installing cmake'), accepted, version);
  }
});

test('the entries that check Node’s version hold nothing that Node 12 cannot load', async () => {
  for (const path of ['wasm/toolchain/run.js', 'dist/cli.js']) {
    const source = readFileSync(path, 'utf8');
    const lowered = async (target) => (await transformWithOxc(source, path, { target })).code;
    assert.equal(await lowered('es2019'), await lowered('esnext'));
    assert.doesNotMatch(source, /^import |\bawait\b/m);
  }
});

test('Windows is sent to WSL at once, even with every tool', (context) => {
  const pretence = "Object.defineProperty(process, 'platform', { value: 'win32' })";
  const programs = { cmake: '', make: '', 'em++': '', npm: '' };
  const { status, stdout, stderr } = runWith(context, programs, 'start', { pretence });
  assert.equal(status, 1);
  assert.equal(stdout, '');
  assert.match(stderr, /inside WSL.*wsl --install/s);
});

test('following Homebrew’s advice finds its keg-only LLVM', (context) => {
  const cwd = bareCheckout(context);
  const format = (programs) =>
    runTask(join(standIns(context, programs), 'bin'), 'format', { cwd }).stderr;
  const brew = { 'bin/brew': '', 'bin/npm': 'echo reached npm; exit 1' };
  assert.match(format(brew), /brew install llvm\n/);
  const keg = { 'opt/llvm/bin/clang-format': '', 'opt/llvm/bin/clang-tidy': '' };
  assert.match(format({ ...brew, ...keg }), /^reached npm\n/);
});

const failingBuild = {
  npm: '',
  make: '',
  'em++': 'echo 3.1.6',
  emcmake: 'echo configuring noise; /bin/mkdir -p .build/wasm',
  cmake: 'echo "[ 50%] Building a.o"; echo "a.cpp: error" >&2; exit 2',
};

test('a build names its steps, and prints all of the one that fails', (context) => {
  const cwd = bareCheckout(context);
  const { status, stdout, stderr } = runWith(context, failingBuild, 'build', { cwd });
  assert.equal(status, 1);
  assert.equal(
    stdout,
    'Installing npm packages\nConfiguring .build/wasm\nCompiling the core to WebAssembly\n',
  );
  assert.match(stderr, /Building a\.o\n/);
  assert.match(stderr, /a\.cpp: error\n.*Failed: cmake --build/s);
  assert.doesNotMatch(stderr, /noise/);
});

test('a moved checkout, or another em++, is configured afresh', (context) => {
  let cwd = bareCheckout(context);
  let tools = standIns(context, failingBuild);
  function startsAfresh() {
    const cache = join(cwd, '.build/wasm/CMakeCache.txt');
    const { stdout } = runTask(tools, 'build', { cwd });
    const emptied = !existsSync(cache);
    assert.equal(stdout.includes('Configuring'), emptied);
    writeFileSync(cache, '');
    return emptied;
  }
  assert.equal(startsAfresh(), true);
  assert.equal(startsAfresh(), false);

  renameSync(cwd, `${cwd} moved`);
  cwd += ' moved';
  assert.equal(startsAfresh(), true);
  tools = standIns(context, failingBuild);
  assert.equal(startsAfresh(), true);
  // emsdk upgrades in place.
  writeFileSync(join(tools, 'em++'), '#!/bin/sh\necho 6.0.5\n');
  assert.equal(startsAfresh(), true);
  assert.equal(startsAfresh(), false);
});

test('the core is compiled again only when its sources or em++ have changed', (context) => {
  const cwd = bareCheckout(context);
  const cmake =
    'cd .build/wasm; /bin/mkdir -p wasm; cd wasm; : >core.mjs >core.wasm >simd.wasm >code.mjs >code.wasm';
  const tools = standIns(context, { ...failingBuild, cmake });
  function compiles() {
    const { stdout } = runTask(tools, 'build', { cwd });
    assert.match(stdout, /Bundling the page/);
    return stdout.includes('Compiling the core');
  }
  assert.deepEqual([compiles(), compiles()], [true, false]);
  for (const [path, matters] of [
    ['wasm/api/chuan.ts', false],
    ['core/src/new.cpp', true],
    ['core/include/chuan/text.hpp', true],
    ['core/listings/bugs/short_loop.inc', true],
    ['core/CMakeLists.txt', true],
    ['wasm/bindings/match.cpp', true],
    ['wasm/bindings/code/checker.cpp', true],
    ['wasm/simd/kernels.cpp', true],
    ['wasm/CMakeLists.txt', true],
    ['wasm/toolchain/cmake.js', true],
    ['CMakeLists.txt', true],
  ]) {
    appendFileSync(join(cwd, path), '\n');
    assert.equal(compiles(), matters, path);
  }
  writeFileSync(join(tools, 'em++'), '#!/bin/sh\necho 6.0.5\n');
  assert.deepEqual([compiles(), compiles()], [true, false]);
});

/** Catch2 is looked for in the system's folders too, which may or may not have it. */
const catch2 = { 'include/catch2': '' };

test('a part of the tests asks only for what it needs', (context) => {
  const missing = (task) => /Missing: (.*?)\. /.exec(runWith(context, catch2, task).stderr)?.[1];
  assert.equal(missing('test core'), 'cmake, make, c++');
  assert.equal(missing('test api'), 'cmake, make, Emscripten, g++, a JDK, python3, git');
  assert.equal(missing('test page'), 'cmake, make, Emscripten');
  assert.equal(missing('test'), 'cmake, make, c++, Emscripten, g++, a JDK, python3, git');
  assert.match(missing('compat'), /^cmake, make, Emscripten, a JDK, python3, mkdocs, /);
  assert.match(
    runWith(context, {}, 'test pages').stderr,
    /no part "pages".* core, api, model, page\n/,
  );
});

test('a failing lint fails the tests that it ran beside', (context) => {
  const names = ['npm', 'make', 'em++', 'c++', 'clang-format', 'clang-tidy'];
  const tools = standIns(context, {
    ...Object.fromEntries(names.map((name) => [name, ''])),
    ...catch2,
    cmake: '/bin/mkdir -p .build/native',
    ctest: 'echo tested',
  });
  const cwd = bareCheckout(context);
  assert.equal(runTask(tools, 'test core', { cwd }).status, 0);
  const { status, stdout, stderr } = runTask(tools, 'test core --lint', { cwd });
  assert.equal(status, 1);
  assert.match(stdout, /tested/);
  assert.match(stderr, /Missing: micromamba, which installs actionlint\./);
  assert.match(stderr, /Failed: .* lint\n$/);
});
