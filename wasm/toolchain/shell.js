// Running programs. Only Node's own modules here: this loads before npm packages are installed.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { accessSync, constants, readFileSync, statSync } from 'node:fs';
import { constants as os, setPriority } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** A failure whose message is all that the user needs to read. */
export class Stop extends Error {}

/**
 * Runs a program's work, and ends a `Stop` with its message and no stack.
 * @param {() => Promise<void>} work
 */
export async function reportingStops(work) {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof Stop)) throw error;
    console.error(`\n${error.message}`);
    process.exitCode = 1;
  }
}

/**
 * @param {string} name
 * @returns {string | undefined} the program's path, if it is on PATH
 */
export function which(name) {
  for (const folder of (process.env.PATH ?? '').split(delimiter).filter(Boolean)) {
    const path = join(folder, name);
    try {
      accessSync(path, constants.X_OK);
      if (statSync(path).isFile()) return path;
    } catch {
      // Not in this folder.
    }
  }
  return undefined;
}

/** @type {NodeJS.WriteStream} */
let stdout = process.stdout;

export function sendOutputToStderr() {
  stdout = process.stderr;
  console.log = console.error;
}

/**
 * @param {string[]} command
 * @param {Error} [error] why it could not be started
 */
function failure(command, error) {
  return new Stop(`Failed: ${command.join(' ')}${error ? ` (${error.message})` : ''}`);
}

/**
 * Runs a program in the project's root, and stops the task if it fails.
 * @param {string} program
 * @param {string[]} args
 */
export function run(program, args) {
  const { status, error } = spawnSync(program, args, { cwd: root, stdio: [0, stdout, 2] });
  if (status !== 0) throw failure([program, ...args], error);
}

/**
 * As `run`, but in the background, and only on processor time that other work leaves idle.
 * @param {string} program
 * @param {string[]} args
 */
export async function runBeside(program, args) {
  const child = spawn(program, args, { cwd: root, stdio: ['ignore', stdout, 2] });
  if (child.pid) setPriority(child.pid, os.priority.PRIORITY_LOW);
  const [status] = await once(child, 'close');
  if (status !== 0) throw failure([program, ...args]);
}

/**
 * Shows the label, and under it the newest line: in place on a terminal, and now and then in a log.
 * @param {string} label
 * @param {() => string} newestLine
 * @returns {() => void} ends it
 */
function showProgress(label, newestLine) {
  const clear = '\r\x1b[K';
  const start = Date.now();
  console.log(label);
  const show = () => {
    const seconds = Math.round((Date.now() - start) / 1000);
    const line = `  ${seconds} s  ${newestLine()}`.slice(0, (stdout.columns || 80) - 1);
    stdout.write(stdout.isTTY ? clear + line : `${line}\n`);
  };
  const timer = setInterval(show, stdout.isTTY ? 250 : 20_000);
  return () => {
    clearInterval(timer);
    if (stdout.isTTY) stdout.write(clear);
  };
}

/**
 * As `run`, for a program that asks nothing, and whose output matters only if it fails.
 * @param {string} label
 * @param {string} program
 * @param {string[]} args
 * @param {NodeJS.ProcessEnv} [env] added to the environment
 */
export async function runQuietly(label, program, args, env = {}) {
  const child = spawn(program, args, {
    cwd: root,
    env: { ...process.env, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text) => {
      output += text;
    });
  }
  const newestLine = () =>
    output
      .slice(-500)
      .trim()
      .split(/[\r\n]/)
      .at(-1) ?? '';
  const endProgress = showProgress(label, newestLine);
  const [status, error] = await once(child, 'close').then(
    ([code]) => [code],
    (cause) => [null, cause],
  );
  endProgress();
  if (status === 0) return;
  process.stderr.write(output);
  throw failure([program, ...args], error);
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
