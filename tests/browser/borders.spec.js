import {
  addressParams,
  button,
  expect,
  expectRow,
  expectSoundScreen,
  open,
  patternBox,
  test,
} from './support.js';

const borders = (page) => page.getByTestId('borders');
const prefix = (page) => page.getByTestId('prefix-borders');

test('they unfold by keyboard, for T and for a prefix, and a link brings them back', async ({
  page,
}) => {
  await open(page, { pattern: 'abcabcabc' });
  await expect(borders(page)).toHaveCount(0);
  await button(page, 'Borders and period').press('Enter');
  for (const part of ['lengths 6, 3', '9 − 6 = 3', 'abc|abc|abc', '3 copies of abc']) {
    await expect(borders(page)).toContainText(part);
  }
  await expectRow(page, 'period', '1 2 3 3 3 3 3 3 3');
  await expectRow(page, 'repeats', '1 1 1 1 1 2 1 1 3');

  for (const key of ['Tab', ...Array(4).fill('ArrowRight'), 'Enter'])
    await page.keyboard.press(key);
  await expect(prefix(page)).toContainText('3 does not divide 5, so T[1..5] is not a power');
  await expect.poll(() => addressParams(page)['prefix-length']).toBe('5');
  await page.reload();
  await expect(prefix(page)).toContainText('abc|ab');

  await patternBox(page).fill('HoHoHo');
  await expect(borders(page)).toContainText('6 − 4 = 2');
  await expect(prefix(page)).toHaveCount(0);
  await button(page, 'Borders and period').click();
  await expect(borders(page)).toHaveCount(0);
});

test('on a phone they wait under ⋯, and come into view', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 667 });
  await open(page, { pattern: 'abcabcabc' });
  await expect(button(page, 'Borders and period')).toHaveCount(0);
  await button(page, 'More about the table').click();
  await button(page, 'Borders and period').click();
  await expect(page.locator('.pieces')).toBeInViewport({ ratio: 1 });
  await page.reload();
  await expect(button(page, 'Borders and period')).toHaveAttribute('aria-expanded', 'true');
});

test('they follow the book', async ({ page }) => {
  const lookUps = borders(page).locator('.border-links tr');
  await open(page, { pattern: 'ababa', borders: 1, book: 'clrs' });
  await expect(borders(page)).toContainText('P has 2 borders');
  await expect(lookUps).toHaveText(['jπ[j]border', '53aba', '31a', '10none']);
  await open(page, { pattern: 'ababa', 'prefix-length': 2, book: 'lps' });
  await expect(lookUps.nth(1)).toHaveText('43aba');
  await expect(prefix(page)).toContainText('pat[0..1] has no border');
});

test('they do not give away a covered table', async ({ page }) => {
  for (const covering of [{ check: 'next' }, { predict: 1 }]) {
    await open(page, { pattern: 'ababa', borders: 1, ...covering });
    await expect(borders(page)).toHaveText(/^[^\d]*covered too\.$/);
  }
});

test('the screen is sound, with a long T too', async ({ page }) => {
  for (const pattern of ['上海<b>上海<b>上', `${'abcdefghijklmnopqrstuvw'.repeat(40)}a`]) {
    await expectSoundScreen(page, { pattern, 'prefix-length': 7 }, '[data-testid=prefix-borders]');
  }
});
