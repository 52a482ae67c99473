import { checkCallback, checkChoice, checkOptions } from '../arguments.ts';
import { type Reading, readText } from '../files/read.ts';
import type { Core } from '../instantiate.ts';
import { unwrap } from '../outcome.ts';
import { openScanner, pushBytes, type Scan } from './core.ts';
import type { SearchOptions } from './types.ts';

const listed = 1000;

/** `searchFile`, with all that the page shows. */
export async function scanFile(
  core: Core,
  file: Blob,
  pattern: string,
  options: SearchOptions,
): Promise<Scan & Reading> {
  const { encoding, signal, counts = false, onProgress } = checkOptions(options);
  checkChoice('counts', counts, [true, false]);
  checkCallback('onProgress', onProgress);
  let scanner = openScanner(core, pattern, listed, counts);
  let isUsed = false;
  const report = (bytes: number, count = scanner.count()) =>
    onProgress?.({ bytes, total: file.size, count });
  try {
    const reading = await readText(core, file, { encoding, signal, onPause: report }, () => {
      if (isUsed) {
        scanner.delete();
        scanner = openScanner(core, pattern, listed, counts);
      }
      isUsed = true;
      return (bytes) => pushBytes(scanner, bytes);
    });
    const scan = unwrap(scanner.finish());
    report(file.size, scan.count);
    signal?.throwIfAborted();
    return { ...scan, ...reading };
  } finally {
    scanner.delete();
  }
}
