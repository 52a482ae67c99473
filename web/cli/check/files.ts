// Finds and decodes the files to check.
import { closeSync, openSync, readdirSync, readSync, statSync } from 'node:fs';
import { extname, join } from 'node:path';
import { sourceIn } from '#api/code/source-file.ts';
import type { Language } from '#api/code.ts';

const languageOfExtension = new Map<string, Language>([
  ['.c', 'c'],
  ['.cpp', 'cpp'],
  ['.cc', 'cpp'],
  ['.cxx', 'cpp'],
  ['.java', 'java'],
  ['.py', 'python'],
]);

export const languageOf = (file: string) => languageOfExtension.get(extname(file).toLowerCase());

const inOrder = new Intl.Collator('en', { numeric: true }).compare;

/** A folder gives its source files, however deep. Links to folders are not followed. */
export function filesAt(path: string): string[] {
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return [path];
  return readdirSync(path, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith('.') && name !== '__MACOSX')
    .sort((first, second) => inOrder(first.name, second.name))
    .flatMap((entry) => {
      const inner = join(path, entry.name);
      if (entry.isDirectory()) return filesAt(inner);
      return languageOf(inner) && (entry.isFile() || entry.isSymbolicLink()) ? inner : [];
    });
}

/** In any encoding, this much is more than the checker takes. It then says so. */
const mostRead = 1 << 20;

function readStart(file: string): Uint8Array {
  const descriptor = openSync(file, 'r');
  try {
    const bytes = new Uint8Array(mostRead);
    let size = 0;
    for (let more = 1; more > 0 && size < mostRead; size += more) {
      more = readSync(descriptor, bytes, size, mostRead - size, null);
    }
    return bytes.subarray(0, size);
  } finally {
    closeSync(descriptor);
  }
}

const causes: Record<string, string> = {
  ENOENT: 'there is no such file',
  EACCES: 'permission is denied',
  EISDIR: 'it is a folder',
};

export function readSource(file: string): { source: string } | { error: string } {
  try {
    const source = sourceIn(readStart(file));
    return source === undefined ? { error: 'it is not a text file in UTF-8 or GBK' } : { source };
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    return { error: causes[code] ?? message };
  }
}
