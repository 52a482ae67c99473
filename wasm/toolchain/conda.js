// Programs that Debian does not package, or not in the version wanted.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { root, runQuietly, Stop, which } from './shell.js';

/**
 * Installs a package of conda-forge in a folder of its own, once.
 * @param {string} spec such as `nodejs=18`
 * @param {string} program
 * @returns {Promise<string>} the program's path
 */
export async function fromCondaForge(spec, program) {
  const prefix = join(root, '.build/conda', spec.replace('=', '-'));
  const path = join(prefix, 'bin', program);
  if (existsSync(path)) return path;
  if (!which('micromamba')) {
    throw new Stop(
      `Missing: micromamba, which installs ${spec}. Get it from https://mamba.readthedocs.io`,
    );
  }
  await runQuietly(`Installing ${spec} with micromamba`, 'micromamba', [
    ...['create', '--yes', '--prefix', prefix],
    ...['--override-channels', '--channel', 'conda-forge', spec],
  ]);
  return path;
}
