// The results as files to save. Each reads back with the same verdicts, or with none for a case
// whose sequence had to be cut.
import type { Role } from '#api/names.ts';
import type { Fault } from '#api/virus/cases.ts';
import type { VirusCase } from '#api/virus/types.ts';
import { asText, csvFile, fileOfLines, longestCell, quoted } from '../../parts/export/csv.ts';
import { type CaseSheet, cellsOf } from './sheet.ts';
import type { Words } from './words.tsx';

const shortened = 100;

const verdictOf = ({ infected }: VirusCase) =>
  infected === null ? 'ERROR' : infected ? 'YES' : 'NO';

/** Decodes a long record once, however many cases it is in. */
function* eachCase({ cases, viruses }: CaseSheet): Generator<[number, VirusCase]> {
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
const isCut = (letters: string, one: VirusCase, { viruses }: CaseSheet) =>
  one.error !== null && viruses > 0 && letters.length > shortened;

/** The textbook's three columns. */
export function columnsFile(sheet: CaseSheet): Promise<Blob> {
  function cell(letters: string, one: VirusCase): string {
    if (!one.error) return letters;
    // Its cells may be names.
    if (one.error.code === 'extra-columns') return '';
    const text = asText(isCut(letters, one, sheet) ? `${letters.slice(0, shortened)}…` : letters);
    return /^[\w'=+@…-]*$/.test(text) ? text : quoted(text);
  }
  function* lines() {
    for (const [, one] of eachCase(sheet)) {
      yield `${cell(one.virus, one)}\t${cell(one.dna, one)}\t${verdictOf(one)}`;
    }
  }
  return fileOfLines(lines(), 'text/plain');
}

/** As core/src/virus/heading_words.cpp reads them. */
const headingMark = / *\[(?:DNA|virus|病毒)\]$/;

/** Where the headings alone would not give the two columns that were tested, those are marked. */
function headingsOf({ table, roles }: CaseSheet, { table: words }: Words): string[] {
  if (!table) return words.pairHeadings;
  return roles.map((role, k) => {
    const heading = table.headings[k] || words.unheaded(role, k + 1);
    if (table.isSelfEvident || table.headings.length === 0) return heading;
    const bare = heading.replace(headingMark, '');
    return role === 'virus' || role === 'dna' ? `${bare} [${words.marks[role]}]` : bare;
  });
}

/** Where the fault lay around the cell, the cell alone would get a verdict. */
const hidesFault = (cell: string, role: Role | undefined, fault: Fault | undefined) =>
  fault !== undefined &&
  role === fault.side &&
  (fault.code === 'extra-columns' || (fault.code === 'not-a-letter' && /^[a-z]+$/i.test(cell)));

/** Every column of the input, between its line and its result. */
export function resultsCsv(sheet: CaseSheet, words: Words): Promise<Blob> {
  const { cases, table, roles } = sheet;
  function* rows() {
    yield [words.table.line, ...headingsOf(sheet, words), ...words.table.resultHeadings];
    for (const [k, one] of eachCase(sheet)) {
      const fault = cases.fault(k);
      function fitted(cell: string, role: Role | undefined): string {
        // The margin is for the apostrophe of `asText`.
        if (cell.length >= longestCell || (role !== 'name' && isCut(cell, one, sheet))) {
          return cell.slice(0, shortened) + words.table.cutCell(cell.length);
        }
        return hidesFault(cell, role, fault) ? `${cell}?` : cell;
      }
      yield [
        ...[one.line, ...cellsOf(sheet, k, one).map((cell, column) => fitted(cell, roles[column]))],
        ...[verdictOf(one), fitted(one.rotation ?? '', 'kept'), one.position ?? ''],
        fault ? words.fault(fault, table !== null) : '',
      ];
    }
  }
  return csvFile(rows());
}
