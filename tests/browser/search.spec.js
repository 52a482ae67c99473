import { gzipSync } from 'node:zlib';
import {
  addressParams,
  button,
  chooseFile,
  expect,
  expectCounts,
  expectSoundScreen,
  open,
  openView,
  patternBox,
  test,
  textBox,
} from './support.js';

const outcome = (page) => page.getByTestId('outcome');
const gbk = Buffer.from('78b2a1b6be0d0a3c623eb2a1b6be', 'hex');

test('a sample is searched in a worker, with exact counts', async ({ page }) => {
  const worker = page.waitForEvent('worker');
  await open(page, { view: 'search', sample: 'worst', counts: 1 });
  await worker;
  await expect(outcome(page)).toHaveText('No match');
  await expectCounts(page, 99_999_919, 19_999_991, 19_999_991);
  await patternBox(page).fill('aa');
  await expect(outcome(page)).toContainText('9,999,999 matches');
  await button(page, 'Last page').click();
  await expect(page.getByText('991–1000 of 1000')).toBeVisible();
  await expect.poll(() => page.workers().length).toBe(0);
});

test('a long search shows its progress, and Cancel ends it', async ({ page }) => {
  await open(page, { view: 'search', size: 1000, counts: 1 });
  await expect(page.getByText(/MB read · .*\/s · .* so far/)).toBeVisible();
  await button(page, 'Cancel').click();
  await expect.poll(() => page.workers().length).toBe(0);
  await expect(button(page, 'Search again')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(page.getByRole('progressbar')).toBeVisible();
});

test('a file shows its encoding and places, and a match opens and comes back', async ({ page }) => {
  await open(page, { view: 'search', pattern: '病毒' });
  await chooseFile(page, 'notes.txt.gz', gzipSync(gbk));
  await expect(page.locator('tbody tr')).toHaveText(['212x病毒', '924<b>病毒']);
  await expect(page.getByText('looks like GBK')).toBeVisible();

  await button(page, '9: step through it').click();
  await expect(textBox(page)).toHaveValue('<b>病毒');
  await expect(outcome(page)).toHaveText('1 match, at 4');
  await page.keyboard.press('Enter');
  await expect(outcome(page)).toContainText('2 matches');
  await expect.poll(() => addressParams(page)).toEqual({ view: 'search', pattern: '病毒' });

  await page.getByLabel('Encoding').selectOption('utf-8');
  await expect(page.getByText('not UTF-8 text, the first at line 1, column 2')).toBeVisible();
  await expect(page.getByTestId('excerpt')).toHaveText('x����');
  await expect(outcome(page)).toHaveText('No match');
});

test('FASTA is searched by record, or as plain text if the reader says so', async ({ page }) => {
  await open(page, { view: 'search', pattern: 'GAATTC' });
  await chooseFile(page, 'wrapped.fa', Buffer.from('title\n><b>s\nC-GAA\nTTC\n'));
  await expect(page.locator('tbody td')).toHaveText(['<b>s', '2', '3', 'CGAATTC']);
  await expect(page.getByText('Left out 1 gap or digit. Left out 1 line before')).toBeVisible();
  await button(page, 'Search as plain text').click();
  await expect(outcome(page)).toHaveText('No match');
  await expect(button(page, 'Search as FASTA')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(outcome(page)).toHaveText('1 match');
});

test('other formats of sequences are named, and searched as plain text', async ({ page }) => {
  await open(page, { view: 'search', pattern: 'gaattc' });
  for (const [format, text, found] of [
    ['GenBank', 'LOCUS       X1     12 bp\nORIGIN\n        1 aaaaaaagaa ttc\n//\n', 'No match'],
    ['FASTQ', '@r\ngaattc\n+\n>IIIII\n', '1 match'],
  ]) {
    await chooseFile(page, format, Buffer.from(text));
    await expect(page.getByText(`This ${format} file was searched as plain text`)).toBeVisible();
    await expect(outcome(page)).toHaveText(found);
  }
});

test('damage is skipped and reported, and gzip members are joined', async ({ page }) => {
  await open(page, { view: 'search', pattern: 'ERROR' });
  await chooseFile(page, 'run.log', Buffer.from(`ERROR one\n${'\0'.repeat(64)}ERROR two\n`));
  await expect(outcome(page)).toContainText('2 matches');
  await expect(page.getByText(/^Skipped 1 place .* at line 2, column 1\./)).toBeVisible();
  // The first is long, so that the browser has unpacked some of it when it gives up.
  const members = ['ERROR one\n'.repeat(50_000), 'ER', 'ROR two\n'].map((part) => gzipSync(part));
  await chooseFile(page, 'members.gz', Buffer.concat(members));
  await expect(outcome(page)).toContainText('50,001 matches');
});

test('a line of the text shows whether the encoding is right', async ({ page }) => {
  const excerpt = page.getByTestId('excerpt');
  await open(page, { view: 'search', pattern: '我們' });
  await chooseFile(page, 'big5.txt', Buffer.from('410ab36fac4fa7daadccaabaaed1a1430a', 'hex'));
  await expect(excerpt).toHaveText('這是我們的書。');
  await expect(outcome(page)).toHaveText('1 match');
  for (const [name, digits, word] of [
    ['Shift-JIS', '95b68e9a97f1', '文字列'],
    ['EUC-KR', 'b9aec0dabfad', '문자열'],
    ['Windows-1251', 'f1f2f0eeeae0', 'строка'],
  ]) {
    await chooseFile(page, `${name}.txt`, Buffer.from(digits, 'hex'));
    await page.getByLabel('Encoding').selectOption({ label: name });
    await expect(excerpt).toHaveText(word);
  }
});

test('a dropped PDF gets a message, not zero matches', async ({ page }) => {
  await open(page, { view: 'search' });
  const dataTransfer = await page.evaluateHandle(() => {
    const data = new DataTransfer();
    data.items.add(new File(['%PDF-1.7'], 'a.pdf'));
    return data;
  });
  await page.locator('.inputs').dispatchEvent('drop', { dataTransfer });
  await expect(page.getByRole('alert')).toContainText('This is a PDF');
  await expect(outcome(page)).toHaveCount(0);
});

test('without SIMD and workers the page gives the same answer', async ({ page }) => {
  await open(page, { view: 'search' });
  const expected = await outcome(page).textContent();
  await expect(page.getByTestId('cost')).not.toContainText('SIMD');
  await page.addInitScript(() => {
    delete globalThis.Worker;
    WebAssembly.validate = () => false;
  });
  await open(page, { view: 'search' });
  await expect(page.getByTestId('cost')).toContainText('no SIMD');
  await expect(outcome(page)).toHaveText(expected);
});

test('each view keeps what was typed in it', async ({ page }) => {
  await open(page, { text: 'mine', pattern: 'in' });
  await openView(page, 'File search');
  await patternBox(page).fill('TTT');
  await openView(page, 'Match');
  await expect(patternBox(page)).toHaveValue('in');
  await page.goBack();
  await expect(patternBox(page)).toHaveValue('TTT');
});

test('the search view is accessible and fits a phone', ({ page }) =>
  expectSoundScreen(page, { view: 'search', counts: 1 }, '.matches'));

test('letter case is ignored in FASTA, which is said, and elsewhere when asked', async ({
  page,
}) => {
  const ignoreCase = page.getByLabel('Ignore case');
  const outcome = page.getByTestId('outcome');
  await open(page, { view: 'search', pattern: 'GATC' });
  await chooseFile(page, 'notes.txt', 'the gatc, and the GATC');
  await expect(outcome).toHaveText('1 match');
  await expect(ignoreCase).not.toBeChecked();

  await chooseFile(page, 'soft.fa', '>chr\nttgatcaagatcttGAtc');
  await expect(outcome).toContainText('3 matches');
  await expect(ignoreCase).toBeChecked();
  await expect(page.getByText('Letter case was ignored')).toBeVisible();
  await expect(page.locator('.matches mark')).toHaveText(['gatc', 'gatc', 'GAtc']);
  await button(page, 'Match case').click();
  await expect(outcome).toHaveText('No match');
  await ignoreCase.check();
  await page.getByRole('button', { name: '3: step through it', exact: true }).click();
  await expect(outcome).toContainText('3 matches');
});

test('a padded gzip file is read, and the result names what was searched', async ({ page }) => {
  await open(page, { view: 'search', pattern: 'GAT' });
  await chooseFile(page, 'tape.gz', Buffer.concat([gzipSync('GAT, GAT'), Buffer.alloc(512)]));
  await expect(page.getByTestId('outcome')).toContainText('2 matches');
  await expect(page.getByTestId('searched')).toHaveText('“GAT” in the file tape.gz:');
  await page.reload();
  await expect(page.getByTestId('searched')).toHaveText('“GAT” in the sample “Random DNA”:');
});
