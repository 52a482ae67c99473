// A real spreadsheet program saves what the readers get, and opens what the page saves.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { load } from 'chuan-playground';
import { scratchFolder } from '../api/support.js';
import { awkwardNames, savedResults } from '../model/saved-results.js';
import { core, web } from '../model/support.js';

const chuan = await load();

/** Returns a function that has LibreOffice open a file and save it in another format. */
function libreOffice(context) {
  const folder = scratchFolder(context);
  return (name, content, format, ...flags) => {
    writeFileSync(join(folder, name), content);
    const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`;
    const args = [
      profile,
      '--headless',
      ...flags,
      '--convert-to',
      format,
      '--outdir',
      'saved',
      name,
    ];
    execFileSync('soffice', args, { cwd: folder, stdio: 'pipe' });
    return readFileSync(join(folder, 'saved', name.replace(/\w+$/, format.split(':')[0])));
  };
}

/** LibreOffice's options: the separator, the quote, the encoding, and whether all text is quoted. */
const csvOptions = (separator, encoding, quotesAll = false) =>
  `Text - txt - csv (StarCalc):${separator.charCodeAt(0)},34,${encoding},1,,0,${quotesAll}`;
const [utf8, utf16, gb18030] = [76, 65535, 85];
const csvFormats = [
  [',', utf8],
  [',', utf8, true],
  [';', utf8],
  ['\t', utf16],
  [',', gb18030],
].map((options) => `csv:${csvOptions(...options)}`);

function spreadsheet(rows) {
  const escaped = (text) =>
    text.replace(/[&<]/g, (it) => `&#${it.charCodeAt(0)};`).replaceAll('\t', '<text:tab/>');
  const cell = (value) =>
    typeof value === 'number'
      ? `<table:table-cell office:value-type="float" office:value="${value}"/>`
      : `<table:table-cell office:value-type="string">${value
          .split(/\r?\n/)
          .map((line) => `<text:p>${escaped(line)}</text:p>`)
          .join('')}</table:table-cell>`;
  const spaces = ['office', 'table', 'text'].map(
    (it) => `xmlns:${it}="urn:oasis:names:tc:opendocument:xmlns:${it}:1.0"`,
  );
  return `<?xml version="1.0" encoding="UTF-8"?>
<office:document ${spaces.join(' ')} office:version="1.2" office:mimetype="application/vnd.oasis.opendocument.spreadsheet">
<office:body><office:spreadsheet><table:table table:name="Sheet1">
${rows.map((row) => `<table:table-row>${row.map(cell).join('')}</table:table-row>`).join('\n')}
</table:table></office:spreadsheet></office:body></office:document>`;
}

// A line that begins with "# " is a comment, and LibreOffice does not quote such a name.
const names = ['李明', ...awkwardNames.filter((it) => it !== '# note')];
const expected = names.map((_, k) => k % 2 === 0);
const dnaOf = (k) => (expected[k] ? 'aaabbba' : 'babbba');
const classList = [
  ['学号', '姓名', '病毒DNA', '患者DNA', '备注'],
  ...names.map((name, k) => [k + 1, name, 'baa', dnaOf(k), names.at(-k)]),
];

const verdictsIn = async (bytes, options) =>
  (await chuan.detectVirusFile(new Blob([bytes]), options)).map(({ infected }) => infected);

test('batches that LibreOffice saves give their verdicts', async (context) => {
  const convert = libreOffice(context);
  const people = names.map((name, k) => [name, 'baa', dnaOf(k)]);
  for (const [rows, options] of [
    [classList],
    [[['Week 4'], [''], ['Patient', 'Virus', 'Gene'], ...people]],
    [[['Patient', 'Virus', 'Blood'], ...people], { columns: { virus: 2, dna: 3 } }],
    [[[names.length], ...people.map((row) => row.slice(1))]],
  ]) {
    for (const format of csvFormats) {
      const saved = convert('batch.fods', spreadsheet(rows), format);
      assert.deepEqual(await verdictsIn(saved, options), expected, `${rows[0]} as ${format}`);
    }
  }
});

test('LibreOffice opens the results as text, and saves them with the same verdicts', async (context) => {
  const convert = libreOffice(context);
  const badRows = ['=3+3', '"Bob', 'a,b', ''].map((odd) => [0, odd, odd, 'aab', '']);
  const batch = String(
    convert('batch.fods', spreadsheet([...classList, ...badRows]), csvFormats[0]),
  );
  const verdicts = [...expected, ...badRows.map(() => null)];
  const { csv, columns } = await savedResults({ batch }, 'zh');
  for (const [file, separator] of [
    [csv, ','],
    [columns, '\t'],
  ]) {
    const bytes = Buffer.from(await file.arrayBuffer());
    const opened = String(
      convert('results.csv', bytes, 'fods', `--infilter=${csvOptions(separator, utf8)}`),
    );
    assert.doesNotMatch(opened, /table:formula/);
    assert.match(opened, /=3\+3/);
    for (const format of csvFormats) {
      assert.deepEqual(await verdictsIn(convert('results.fods', opened, format)), verdicts, format);
    }
  }
  // Unguarded, the same cell does become a formula.
  const unguarded = convert('live.csv', '=3+3', 'fods', `--infilter=${csvOptions(',', utf8)}`);
  assert.match(String(unguarded), /table:formula/);
});

test('a matrix that LibreOffice saves is read, with its zeros left empty', (context) => {
  const convert = libreOffice(context);
  for (const format of csvFormats.slice(0, 3)) {
    const text = String(
      convert(
        'matrix.fods',
        spreadsheet([
          ['', 12, 0, ''],
          [3, '', '', -4],
        ]),
        format,
      ),
    );
    const { value } = web.withText(core, text, (buffer) => core.readSparse(buffer, false, 1));
    assert.deepEqual(
      value.facts().triples,
      [
        [0, 1, 12],
        [1, 0, 3],
        [1, 3, -4],
      ],
      format,
    );
    value.delete();
  }
});
