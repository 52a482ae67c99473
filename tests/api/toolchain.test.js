// Each test gives the task runner a PATH that holds only stand-in programs.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { scratchFolder } from './support.js';

function runWith(context, programs, args = ['build']) {
  const folder = scratchFolder(context);
  for (const [name, script] of Object.entries(programs)) {
    writeFileSync(join(folder, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  }
  const asUser = 'data:text/javascript,process.getuid = () => 1000';
  return spawnSync(process.execPath, ['--import', asUser, 'wasm/toolchain/run.js', ...args], {
    env: { PATH: folder },
    encoding: 'utf8',
  });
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
  assert.match(stdout, /sudo .*apt-get install .* cmake\n/);
  assert.match(stderr, /Run this, then try again/);
});

test('installing from a git URL never calls sudo, and names the one command', (context) => {
  const programs = { 'apt-get': '', sudo: 'echo called >&2', make: '', cmake: '' };
  const { status, stderr } = runWith(context, programs, ['prepare']);
  assert.equal(status, 1);
  assert.doesNotMatch(stderr, /called/);
  assert.match(stderr, /apt-get install -y --no-install-recommends emscripten\n/);
});
