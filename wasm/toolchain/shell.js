// Running programs. Only Node's own modules here: this loads before npm packages are installed.
import { spawnSync } from 'node:child_process';
import { accessSync, constants, readFileSync, statSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** A failure whose message is all that the user needs to read. */
export class Stop extends Error {}

/**
 * @param {string} name
 * @returns {string | undefined} the program's path, if it is on PATH
 */
export function which(name) {
  const endings = process.platform === 'win32' ? ['.exe', '.bat', '.cmd'] : [''];
  for (const folder of (process.env.PATH ?? '').split(delimiter).filter(Boolean)) {
    for (const ending of endings) {
      const path = join(folder, name + ending);
      try {
        accessSync(path, constants.X_OK);
        if (statSync(path).isFile()) return path;
      } catch {
        // Not in this folder.
      }
    }
  }
  return undefined;
}

let stdout = 1;

export function sendOutputToStderr() {
  stdout = 2;
  console.log = console.error;
}

/**
 * Runs a program in the project's root, and stops the task if it fails.
 * @param {string} program
 * @param {string[]} args
 * @param {NodeJS.ProcessEnv} [env] added to the environment
 */
export function run(program, args, env = {}) {
  const { status, error } = spawnSync(program, args, {
    cwd: root,
    env: { ...process.env, ...env },
    stdio: [0, stdout, 2],
  });
  if (status !== 0) {
    throw new Stop(`Failed: ${[program, ...args].join(' ')}${error ? ` (${error.message})` : ''}`);
  }
}

/**
 * @param {string} program
 * @param {string[]} args
 * @returns {string | undefined} what it printed, if it succeeded
 */
export function outputOf(program, args) {
  const { status, stdout } = spawnSync(program, args, {
    cwd: root,
    encoding: 'utf8',
    maxBuffer: 1 << 26,
  });
  return status === 0 ? stdout : undefined;
}

/**
 * Runs the command that an installed npm package provides.
 * @param {string} packageName
 * @param {string} command
 * @param {string[]} args
 */
export function runPackage(packageName, command, args) {
  const manifest = join(root, 'node_modules', packageName, 'package.json');
  const { bin } = JSON.parse(readFileSync(manifest, 'utf8'));
  run(process.execPath, [join(dirname(manifest), bin[command]), ...args]);
}
