// Builds a copy of the project with Debian unstable's tools. They are unpacked into a folder, and the
// machine's own packages stay as they are.
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { outputOf, root, run, runQuietly, Stop } from '../../wasm/toolchain/shell.js';
import { compatFolder } from './old-chromiums.js';

const folder = join(compatFolder, 'unstable');
const system = join(folder, 'system');
export const unstableCheckout = join(system, 'project');
const packages = ['emscripten', 'cmake', 'make', 'python3', 'dash', 'coreutils'];

/** The options that give apt a world of its own, in which nothing is installed. */
function separateApt() {
  const query = ['indextargets', '--no-release-info', '--format', '$(REPO_URI)'];
  const mirror = outputOf('apt-get', query)
    ?.split('\n')
    .find((address) => address.endsWith('/debian/'));
  if (!mirror) throw new Stop("This needs Debian: apt's sources name no mirror of it.");
  for (const name of ['lists/partial', 'cache/archives/partial', 'none']) {
    mkdirSync(join(folder, name), { recursive: true });
  }
  const key = '/usr/share/keyrings/debian-archive-keyring.gpg';
  writeFileSync(join(folder, 'sources.list'), `deb [signed-by=${key}] ${mirror} unstable main\n`);
  writeFileSync(join(folder, 'status'), '');
  return Object.entries({
    'Etc::SourceList': 'sources.list',
    'Etc::SourceParts': 'none',
    'State::Lists': 'lists',
    'State::status': 'status',
    Cache: 'cache',
  }).map(([option, name]) => `-oDir::${option}=${join(folder, name)}`);
}

async function unpackSystem() {
  const stamp = join(system, 'unpacked');
  if (existsSync(stamp)) return;
  rmSync(folder, { recursive: true, force: true });
  const apt = separateApt();
  await runQuietly("Reading Debian unstable's lists", 'apt-get', [...apt, 'update']);
  await runQuietly('Downloading its Emscripten', 'apt-get', [
    ...apt,
    ...['install', '-y', '--download-only', '--no-install-recommends', ...packages],
  ]);
  for (const name of ['usr', 'tmp', 'dev', 'proc']) {
    mkdirSync(join(system, name), { recursive: true });
  }
  for (const name of ['bin', 'lib', 'lib64']) symlinkSync(`usr/${name}`, join(system, name));
  const unpack = 'for deb in "$1"/*.deb; do dpkg-deb -x "$deb" "$2"; done';
  const archives = join(folder, 'cache/archives');
  await runQuietly('Unpacking it', 'sh', ['-ec', unpack, 'sh', archives, system]);
  writeFileSync(stamp, '');
}

/** The mounts exist only for this command, so deleting the folder later is safe. */
function runInside(command) {
  const enter = `mount --rbind /dev "$1/dev"; mount --rbind /proc "$1/proc"
    PATH=$PATH:/usr/sbin; exec chroot "$1" /usr/bin/env -i -C /project PATH=/usr/bin HOME=/tmp sh -ec "$2"`;
  run('unshare', ['--map-root-user', '--mount', 'sh', '-ec', enter, 'sh', system, command]);
}

export async function buildOnUnstable() {
  await unpackSystem();
  // With their times and the earlier .build/, so that only what has changed is compiled.
  for (const name of readdirSync(root).filter((it) => !['.git', '.build', 'dist'].includes(it))) {
    rmSync(join(unstableCheckout, name), { recursive: true, force: true });
    const options = { recursive: true, preserveTimestamps: true, verbatimSymlinks: true };
    cpSync(join(root, name), join(unstableCheckout, name), options);
  }
  runInside('em++ --version | head -n 1; node --version; node wasm/toolchain/run.js build');
}
