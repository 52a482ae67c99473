import { gzipSync } from 'node:zlib';
import {
  addressParams,
  button,
  chooseFile,
  expect,
  expectCounts,
  expectSoundScreen,
  open,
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
  await expect(page.getByRole('alert')).toContainText('line 1, column 2 are not UTF-8');
  await expect(outcome(page)).toHaveCount(0);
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
  await button(page, 'File search').click();
  await patternBox(page).fill('TTT');
  await button(page, 'Matching').click();
  await expect(patternBox(page)).toHaveValue('in');
  await page.goBack();
  await expect(patternBox(page)).toHaveValue('TTT');
});

test('the search view is accessible and fits a phone', ({ page }) =>
  expectSoundScreen(page, { view: 'search', counts: 1 }, '.matches'));
