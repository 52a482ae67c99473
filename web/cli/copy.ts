import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Site } from './site.ts';

// Every built file says this near its start. Keep it: it is how a release knows an older one's files.
const signature = 'Built by chuan-playground';

function isForeign(path: string): boolean {
  return existsSync(path) && !readFileSync(path).subarray(0, 400).includes(signature);
}

/** Returns the names written. Writes nothing if that would replace somebody else's file. */
export function copySite(site: Site, folder: string, force: boolean): string[] {
  const names = [...site.keys()];
  const foreign = force ? [] : names.map((name) => join(folder, name)).filter(isForeign);
  if (foreign.length > 0) {
    throw new Error(
      `This would replace ${foreign.join(', ')}, which it did not write. Choose another folder, or add --force.`,
    );
  }
  mkdirSync(folder, { recursive: true });
  for (const [name, content] of site) writeFileSync(join(folder, name), content);
  return names;
}
