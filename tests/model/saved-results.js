// The virus view's two files, as its buttons would save them.
import { core, web } from './support.js';

/** `input` is the job's: a `batch`, perhaps with picked columns, or `virus` and `dna`. */
export async function savedResults(input, lang = 'en') {
  const screened = await web.virusJob.run(core, input);
  const cases = web.casesIn(await new Blob(screened.parts).arrayBuffer(), screened);
  const sheet = web.caseSheet(cases, screened, undefined);
  return {
    inDoubt: sheet.inDoubt,
    verdicts: Array.from({ length: cases.count }, (_, k) => cases.at(k).infected),
    columns: await web.columnsFile(sheet),
    csv: await web.resultsCsv(sheet, web.virusWords[lang]),
  };
}

/** By RFC 4180, and with none of the product's code. */
export function rowsOf(csv, separator = ',') {
  const cell = new RegExp(
    `(?:"((?:[^"]|"")*)"|([^${separator}\r\n]*))(${separator}|\r?\n|$)`,
    'gy',
  );
  const rows = [[]];
  for (const [, quoted, bare, end] of csv.replace(/^\ufeff|\r?\n$/g, '').matchAll(cell)) {
    rows.at(-1).push(quoted?.replaceAll('""', '"') ?? bare);
    if (end === '') break;
    if (end !== separator) rows.push([]);
  }
  return rows;
}

export const awkwardNames = [
  ...[
    'Ann',
    'ann',
    '张三',
    'Li, Ming',
    '"Bob',
    'Bo"b"',
    '""',
    '=3+3',
    '+86',
    '-1',
    '@li',
    "'x",
    '#1',
  ],
  ...[
    '# note',
    '>p',
    'a;b',
    'a|b',
    'a\tb',
    'two\nlines',
    'x\r\n0 0',
    'YES',
    'NO',
    'ERROR',
    'NA',
    '',
  ],
  ...[
    'virus',
    'DNA',
    'sep=;',
    '0',
    '---',
    '发热，咳嗽、头痛',
    'ａｂ',
    '😀',
    'x [DNA]',
    'ab\tba\nab\tba',
  ],
];
