import { readFileSync } from 'node:fs';

/** All that is served or copied, with its media type. No other path is ever read. */
export const siteFiles = new Map([
  ['index.html', 'text/html'],
  ['embed.js', 'text/javascript'],
  ['chuan.js', 'text/javascript'],
  ['THIRD-PARTY-NOTICES.txt', 'text/plain'],
]);

/** The files lie beside the built command. */
export function readSiteFile(name: string): Buffer {
  return readFileSync(new URL(name, import.meta.url));
}
