import { button, choose, expect, expectRow, open, showRow, test, values } from './support.js';

const derivation = (page) => page.getByTestId('derivation');
const select = (page, row, offset) => values(page, row).nth(offset).getByRole('button').click();

test('the other conventions show on request', async ({ page }) => {
  await open(page, { pattern: 'ababaa' });
  await expectRow(page, 'lps', '0 0 1 2 3 1');
  await showRow(page, 'Partial match − 1');
  await expectRow(page, 'lps-minus-one', '-1 -1 0 1 2 0');
  await showRow(page, 'Slide distance');
  await expectRow(page, 'next-slide', '1 1 2 2 2 2');
});

test('a next entry shows its suffix over its prefix', async ({ page }) => {
  await open(page, { pattern: 'abaabcac' });
  await select(page, 'next', 5);
  await expect(derivation(page)).toContainText('next[6] = 2 + 1 = 3');
  const cells = derivation(page).locator('.overlap .equal');
  await expect(cells).toHaveText(['a', 'b', 'a', 'b']);
  const [suffix, prefix] = [await cells.nth(0).boundingBox(), await cells.nth(2).boundingBox()];
  expect(prefix.x).toBe(suffix.x);
  expect(prefix.y).toBeGreaterThan(suffix.y);

  await choose(page, 'From 0');
  await expect(derivation(page)).toContainText('next[5] = 2.');
  await select(page, 'lps', 3);
  await expect(derivation(page)).toContainText('the partial match value is 1');
  await select(page, 'next', 0);
  await expect(derivation(page)).toContainText('By definition next[0] = -1');
});

test('a nextval entry shows T[j] against T[next[j]]', async ({ page }) => {
  await open(page, { pattern: 'ababaa' });
  await select(page, 'nextval', 3);
  await expect(derivation(page)).toContainText('T[4] b=b T[next[4]] = T[2]');
  await expect(derivation(page)).toContainText('nextval[4] = nextval[2] = 1');
  await select(page, 'nextval', 5);
  await expect(derivation(page)).toContainText('T[6] a≠b T[next[6]] = T[4]');
  await expect(derivation(page)).toContainText('nextval[6] = next[6] = 4');
});

test('the table is one tab stop, with arrow keys inside', async ({ page }) => {
  await open(page);
  await page.locator('.values [tabindex="0"]').focus();
  for (const key of ['ArrowRight', 'ArrowRight', 'ArrowDown', 'Enter']) {
    await page.keyboard.press(key);
  }
  await expect(derivation(page)).toContainText('For nextval[3]');
  await page.keyboard.press('Tab');
  await expect(page.getByRole('button', { name: 'Tap a value' })).toBeFocused();
});

test('building fills the row step by step and lights the code', async ({ page }) => {
  await open(page, { pattern: 'abaa' });
  await button(page, 'Build step by step').click();
  const builder = page.locator('.builder');
  await expectRow(page, 'next', '0 ? ? ?');
  await page.keyboard.press('ArrowRight');
  await expectRow(page, 'next', '0 1 ? ?');
  await page.keyboard.press('ArrowRight');
  await expect(builder).toContainText('j falls back to next[1] = 0');
  await expect(builder.locator('mark').last()).toHaveText('j = next[j];');

  await builder.getByLabel('nextval').check();
  await builder.getByRole('slider').fill('3');
  await expectRow(page, 'nextval', '0 1 0 ?');
  await expect(builder.locator('mark').last()).toHaveText('nextval[i] = nextval[j];');
  await button(builder, 'Go to the result').click();
  await expectRow(page, 'nextval', '0 1 0 2');
});

test('a long table is paged', async ({ page }) => {
  await open(page, { pattern: 'a'.repeat(105) });
  await expect(values(page, 'next').first()).toHaveText('0');
  await button(page, 'Later columns').click();
  await expect(values(page, 'next').first()).toHaveText('20');
  await page.getByLabel('Go to j =').fill('104');
  await expectRow(page, 'next', '100 101 102 103 104');
  await select(page, 'next', 4);
  await expect(derivation(page)).toContainText('next[105] = 103 + 1 = 104');
});

test('the working of an extra row ends in the selected value', async ({ page }) => {
  await open(page, { pattern: 'aabaab', rows: 'slide,minus-one', base: 0 });
  await select(page, 'nextval-slide', 4);
  await expect(derivation(page)).toContainText('slides T by 4 − (-1) = 5');
  await select(page, 'lps-minus-one', 4);
  await expect(derivation(page)).toContainText('2 − 1 = 1');
  await button(page, 'Close').press('Enter');
  await expect(values(page, 'lps-minus-one').nth(4).getByRole('button')).toBeFocused();
});
