import { type Reading, readText } from '../files/read.ts';
import type { Core } from '../instantiate.ts';
import { unwrap } from '../outcome.ts';
import { type IgnoreCase, openScanner, pushBytes, type Scan } from './core.ts';
import type { Fasta, SearchOptions } from './types.ts';

const listed = 1000;

/** `searchFile`, with all that the page shows. */
export async function scanFile(
  core: Core,
  file: Blob,
  pattern: string,
  options: Omit<SearchOptions, 'ignoreCase'> & { ignoreCase?: IgnoreCase | undefined },
): Promise<Omit<Scan, 'fasta'> & Reading & { fasta: Fasta | undefined }> {
  const { encoding, signal, onProgress, skipDamage = false } = options;
  const { counts = false, fasta = false, ignoreCase = false } = options;
  const open = () => openScanner(core, pattern, { listed, counts, fasta, ignoreCase });
  let scanner = open();
  let isUsed = false;
  const report = (bytes: number, count = scanner.count()) =>
    onProgress?.({ bytes, total: file.size, count });
  try {
    const asked = { encoding, signal, skipDamage, onPause: report };
    const reading = await readText(core, file, asked, () => {
      if (isUsed) {
        scanner.delete();
        scanner = open();
      }
      isUsed = true;
      return (bytes) => pushBytes(scanner, bytes);
    });
    const scan = unwrap(scanner.finish());
    report(file.size, scan.count);
    signal?.throwIfAborted();
    if (!scan.fasta) return { ...scan, ...reading };
    const { places, ...summary } = scan.fasta;
    const matches = scan.matches.map((match, k) => ({ ...match, ...places[k] }));
    return { ...scan, ...reading, matches, fasta: summary };
  } finally {
    scanner.delete();
  }
}
