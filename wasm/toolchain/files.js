// Listing and fingerprinting the project's files. Paths are from the project's root.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './shell.js';

/**
 * @param {string[]} folders
 * @param {RegExp} ending
 * @returns {string[]}
 */
export function filesIn(folders, ending) {
  return folders.flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
      .filter((name) => ending.test(name))
      .map((name) => join(folder, name))
      .sort(),
  );
}

/**
 * @param {string[]} files
 * @returns {string} differs if any of their names or contents does
 */
export function fingerprint(files) {
  const hash = createHash('sha256');
  for (const file of files) hash.update(`${file}\0`).update(readFileSync(join(root, file)));
  return hash.digest('hex');
}

/**
 * @param {string} stamp the file in which a finished step noted what it was made from
 * @param {string} inputs
 */
export function isCurrent(stamp, inputs) {
  return existsSync(stamp) && readFileSync(stamp, 'utf8') === inputs;
}
