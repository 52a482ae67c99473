// Installs what is missing, or stops with the command that would.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fingerprint, isCurrent } from './files.js';
import { chromium, cjkFont, firefox } from './needs.js';
import { outputOf, root, runPackage, runQuietly, Stop, which } from './shell.js';

/** @import { Manager, Need } from './needs.js' */

/** @type {[Manager, program: string, command: string][]} */
const managers = [
  ['apt', 'apt-get', 'sudo apt-get update && sudo apt-get install -y --no-install-recommends'],
  ['dnf', 'dnf', 'sudo dnf install'],
  ['pacman', 'pacman', 'sudo pacman -S --needed'],
  ['brew', 'brew', 'brew install'],
];

/**
 * @param {Need[]} needs
 * @param {Manager} manager
 * @returns {string[]}
 */
function packagesFor(needs, manager) {
  return [...new Set(needs.flatMap((need) => need.packages[manager]?.split(' ') ?? []))];
}

/**
 * @param {Need[]} missing
 * @returns {string}
 */
function advice(missing) {
  const found = managers.find(([, program]) => which(program));
  if (!found && process.platform !== 'darwin') {
    return "Install them with this system's package manager, so that they are on PATH.";
  }
  const [manager, , command] = found ?? ['brew', 'brew', 'brew install'];
  const packages = packagesFor(missing, manager);
  const commands = [
    ...(packages.length > 0 ? [`${command} ${packages.join(' ')}`] : []),
    ...missing.flatMap((need) => (need.packages[manager] ? [] : (need.otherwise ?? []))),
  ];
  return `Run this, then try again:\n\n  ${[...new Set(commands)].join(' && ')}`;
}

/**
 * @param {boolean} sudo whether it may be used
 * @returns {string[] | undefined} the words that run a command as root, if there are any
 */
function asRoot(sudo) {
  if (process.getuid?.() === 0) return [];
  if (!sudo || !which('sudo')) return undefined;
  if (outputOf('sudo', ['-n', 'true']) !== undefined) return ['sudo'];
  // sudo can ask for a password only on a terminal. It asks now, before progress is drawn there.
  if (!process.stdin.isTTY) return undefined;
  console.log('Installing the missing tools needs sudo');
  return outputOf('sudo', ['-v']) === undefined ? undefined : ['sudo'];
}

/** @param {Need[]} needs */
export async function ensureSystem(needs, { sudo = true } = {}) {
  const missing = [...new Set(needs)].filter((need) => !need.present());
  if (missing.length === 0) return;
  const names = missing.map((need) => need.name).join(', ');
  const cannot = new Stop(`Missing: ${names}. ${advice(missing)}`);
  const prefix = which('apt-get') && asRoot(sudo);
  if (!prefix) throw cannot;

  const packages = packagesFor(missing, 'apt');
  const [program = 'env', ...apt] = [...prefix, 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get'];
  try {
    await runQuietly("Updating apt's lists", program, [...apt, 'update']);
    await runQuietly(`Installing ${names} with apt-get: ${packages.join(' ')}`, program, [
      ...apt,
      ...['install', '-y', '--no-install-recommends', ...packages],
    ]);
  } catch {
    throw cannot;
  }
}

/** Ubuntu packages its browsers only as snaps, which a container cannot run. */
function isUbuntu() {
  return (
    existsSync('/etc/os-release') && /^ID=ubuntu$/m.test(readFileSync('/etc/os-release', 'utf8'))
  );
}

export async function ensureFirefox() {
  if (!isUbuntu()) await ensureSystem([firefox]);
  else if (!firefox.present()) {
    console.log('The Firefox test is skipped. To run it: sudo snap install firefox');
  }
}

/** Call after `ensure`. */
export async function ensureChromium() {
  if (isUbuntu() && !chromium.present()) {
    console.log(
      "Installing Playwright's Chromium, because Ubuntu packages Chromium only as a snap",
    );
    await ensureSystem([cjkFont]);
    runPackage('@playwright/test', 'playwright', ['install', '--with-deps', 'chromium']);
  } else {
    await ensureSystem([chromium, cjkFont]);
  }
}

/**
 * For a program of Debian's that only saves time.
 * @param {Need} need
 */
export async function tryToInstall(need) {
  if (!which('apt-get') || isUbuntu()) return;
  await ensureSystem([need]).catch(() => {
    console.log(`This would be faster with the package ${need.packages.apt}`);
  });
}

async function ensurePackages() {
  const stamp = join(root, 'node_modules', '.chuan-lock-hash');
  const hash = fingerprint(['package-lock.json']);
  if (isCurrent(stamp, hash)) return;
  // An npm that is installing this project passes its own flags on through the environment.
  const here = ['--prefix', root, '--no-global', '--no-dry-run'];
  const args = ['ci', '--include=dev', '--ignore-scripts', ...here];
  await runQuietly('Installing npm packages', 'npm', args);
  writeFileSync(stamp, hash);
}

/** @param {Need[]} needs */
export async function ensure(needs) {
  await ensureSystem(needs);
  await ensurePackages();
}
