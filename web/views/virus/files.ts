// The results as files to save. `viruses` is how many are paired with each person, or 0 in a batch.
import type { Cases } from '#api/virus/cases.ts';
import type { VirusCase } from '#api/virus/types.ts';
import { asText, csvFile, fileOfLines, longestCell } from '../../parts/export/csv.ts';
import type { Words } from './words.tsx';

const shortened = 100;

const verdictOf = ({ infected }: VirusCase) =>
  infected === null ? 'ERROR' : infected ? 'YES' : 'NO';

/** Decodes a long record once, however many cases it is in. */
function* eachCase(cases: Cases, viruses: number): Generator<[number, VirusCase]> {
  const withLongVirus = new Map<number, VirusCase>();
  let one: VirusCase | undefined;
  for (let k = 0; k < cases.count; k++) {
    const which = viruses > 0 ? k % viruses : 0;
    one = cases.at(k, { virus: withLongVirus.get(which), dna: which > 0 ? one : undefined });
    if (k < viruses && one.virus.length >= longestCell) withLongVirus.set(which, one);
    yield [k, one];
  }
}

/** No limit counts the letters of a case with an error, and its records recur in many such cases. */
const isCut = (letters: string, one: VirusCase, viruses: number) =>
  one.error !== null && viruses > 0 && letters.length > shortened;

/** The textbook's three columns. A sequence with a name goes by that. */
export function columnsFile(cases: Cases, viruses: number): Promise<Blob> {
  function* lines() {
    for (const [, one] of eachCase(cases, viruses)) {
      const cell = (name: string, letters: string) =>
        asText(
          name.replace(/[\t\r\n]+/g, ' ') ||
            (isCut(letters, one, viruses) ? `${letters.slice(0, shortened)}…` : letters),
        );
      yield `${cell(one.virusName, one.virus)}\t${cell(one.dnaName, one.dna)}\t${verdictOf(one)}`;
    }
  }
  return fileOfLines(lines(), 'text/plain');
}

export function resultsCsv(cases: Cases, viruses: number, words: Words): Promise<Blob> {
  function* rows() {
    yield words.table.csvHeadings;
    for (const [k, one] of eachCase(cases, viruses)) {
      // The margin is for the apostrophe of `asText`.
      const fitted = (letters: string) =>
        letters.length < longestCell && !isCut(letters, one, viruses)
          ? letters
          : letters.slice(0, shortened) + words.table.cutCell(letters.length);
      const fault = cases.fault(k);
      yield [
        ...[one.line, one.virusName, fitted(one.virus), one.dnaName, fitted(one.dna)],
        ...[verdictOf(one), fitted(one.rotation ?? ''), one.position ?? ''],
        fault ? words.fault(fault, viruses === 0) : '',
      ];
    }
  }
  return csvFile(rows());
}
