// The results as files to save.
import type { Cases } from '#api/virus/screening.ts';
import type { VirusCase } from '#api/virus/types.ts';
import { asText, csvFile, longestCell } from '../../parts/export/csv.ts';
import type { Words } from './words.tsx';

const verdictOf = ({ infected }: VirusCase) =>
  infected === null ? 'ERROR' : infected ? 'YES' : 'NO';

/** The textbook's three columns. A sequence with a name goes by that. */
export function columnsFile(cases: Cases): Blob {
  const lines = Array.from({ length: cases.count }, (_, k) => {
    const one = cases.at(k);
    const sides = [one.virusName || one.virus, one.dnaName || one.dna].map(asText);
    return `${sides.join('\t')}\t${verdictOf(one)}\r\n`;
  });
  return new Blob([lines.join('')], { type: 'text/plain' });
}

export function resultsCsv(cases: Cases, words: Words, inBatch: boolean): Blob {
  // The margin is for the apostrophe of `asText`.
  const fitted = (letters: string) =>
    letters.length < longestCell
      ? letters
      : letters.slice(0, 100) + words.table.cutCell(letters.length);
  function* rows() {
    yield words.table.csvHeadings;
    for (let k = 0; k < cases.count; k++) {
      const one = cases.at(k);
      const fault = cases.fault(k);
      yield [
        ...[one.line, one.virusName, fitted(one.virus), one.dnaName, fitted(one.dna)],
        ...[verdictOf(one), fitted(one.rotation ?? ''), one.position ?? ''],
        fault ? words.fault(fault, inBatch) : '',
      ];
    }
  }
  return csvFile(rows());
}
