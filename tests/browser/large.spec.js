import { expect, expectCounts, lane, open, patternBox, test, textBox } from './support.js';

const run = (length) => `${'a'.repeat(length - 1)}b`;

test('ten billion comparisons are counted and scrubbed in a worker', async ({ page }) => {
  await open(page);
  await textBox(page).fill(run(1_000_000));
  await patternBox(page).fill(run(10_000));
  await expectCounts(page, 9_900_010_000, 1_990_000, 1_990_000);
  expect(page.workers()).toHaveLength(1);
  await expect(page.getByText('too long for the address')).toBeVisible();
  await expect.poll(() => new URL(page.url()).hash).toBe('');

  await page.getByRole('slider').fill('5000000008');
  await expect(lane(page, 'bf')).toContainText('S[500008] = a and T[8] = a are equal');
  await expect(lane(page, 'bf').locator('.current')).toHaveCount(2);
  expect(await page.locator('td').count()).toBeLessThan(1000);

  await textBox(page).fill('aa');
  await expectCounts(page, 2, 2, 2);
  await expect.poll(() => page.workers().length).toBe(0);
});

test('while the worker is busy, only the newest input waits', async ({ page }) => {
  await page.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    globalThis.asked = [];
    Worker.prototype.postMessage = function (message) {
      globalThis.asked.push(message.input.pattern);
      post.call(this, message);
    };
  });
  await open(page, { pattern: 'x' });
  await textBox(page).fill(run(100_000));
  await expectCounts(page, 100_000, 100_000, 100_000);
  await patternBox(page).evaluate((box) => {
    for (const pattern of ['a', 'aa', 'aaa', 'aaab']) {
      box.value = pattern;
      box.dispatchEvent(new InputEvent('input'));
    }
  });
  await expect(page.getByTestId('outcome')).toHaveText('Match at position 99997');
  expect(await page.evaluate(() => globalThis.asked)).toEqual(['x', 'a', 'aaab']);
});

test('without workers the page computes by itself', async ({ page }) => {
  await page.addInitScript(() => delete globalThis.Worker);
  await open(page, { pattern: 'b' });
  await textBox(page).fill(run(100_000));
  await expectCounts(page, 100_000, 100_000, 100_000);
});

test('a folded text is edited at its end and replaced as a whole', async ({ page }) => {
  await open(page, { pattern: 'bc' });
  await textBox(page).fill(run(50_000));
  await page.keyboard.type('c');
  await expect(page.getByTestId('outcome')).toHaveText('Match at position 50000');
  await expect(textBox(page)).toHaveAccessibleDescription('n = 50,001');
  await page.keyboard.press('Control+a');
  await page.keyboard.press('Control+x');
  await expect(textBox(page)).toHaveAccessibleDescription('n = 0');
  await page.keyboard.press('Control+v');
  await expect(textBox(page)).toHaveAccessibleDescription('n = 50,001');
  await page.getByRole('button', { name: 'Show it all' }).click();
  await expect(textBox(page)).toHaveValue(`${run(50_000)}c`);
});

test('past a limit, the page names it and keeps the input', async ({ page }) => {
  await open(page);
  await patternBox(page).fill(run(1_000_001));
  await expect(page.getByRole('alert')).toContainText('the limit is 1,000,000 characters');
  await expect(page.getByTestId('count-bf')).toHaveCount(0);
  await page.keyboard.press('Backspace');
  await expect(patternBox(page)).toHaveAccessibleDescription('m = 1,000,000');
});
