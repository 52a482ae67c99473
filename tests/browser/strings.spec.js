import { addressParams, button, expect, expectSoundScreen, open, test } from './support.js';

const exercise = (page) => page.getByRole('textbox', { name: 'Exercise' });
const shownValues = (page) => page.getByTestId('value');

test('the opening exercise unfolds, and is drawn with its costs', async ({ page }) => {
  await open(page, { view: 'strings' });
  await expect(shownValues(page).last()).toHaveText("'I␣AM␣A␣GOOD␣STUDENT'");
  await expect(page.getByTestId(/^moved-/)).toHaveText(['12', '12', '6']);
  await expect(page.getByTestId(/^allocated-/)).toHaveText(['0', '1', '2']);
  await expect(page.getByTestId(/^density-/)).toContainText(['19/256', '19/19', '19/48']);
  await expect(page.locator('.chunk.fresh')).toHaveText(['OOD␣•', 'S###•']);

  await page.getByRole('button', { name: /^3 Concat/ }).press('Enter');
  await expect(page.getByTestId('unfolding').locator('b')).toHaveText([
    "'A␣'",
    "'G00D'",
    "'A␣G00D'",
  ]);
  await page.getByLabel('Chunk size').fill('5');
  await page.getByLabel('Bytes per pointer').fill('8');
  await expect(page.locator('.chunk')).toHaveText(['A␣G00•', 'D####∧']);
  await expect(page.getByTestId('density-chunked')).toHaveText(
    '6/26 ≈ 23.1% 6 × 1 ÷ (2 × (5 × 1 + 8))',
  );
  await expect.poll(() => addressParams(page)).toMatchObject({ row: '3', chunk: '5' });
});

test('an error or an overflow leaves the other lines and structures standing', async ({ page }) => {
  await open(page, { view: 'strings', chunk: 80 });
  await exercise(page).fill(
    `s = ‘${'a'.repeat(255)}’\nSubString（s，0，1）\nt = Concat(s, '<b>')\nStrInsert(t, 83, 'xy')`,
  );
  await expect(page.locator('.statement .fault')).toHaveText(
    'Line 2, column 13: The position 0 is out of range: it must be from 1 to 255.',
  );
  await expect(shownValues(page)).toHaveCount(3);
  await expect(page.locator('.statement-note')).toHaveText('This overflows the fixed structure.');
  await expect(page.getByTestId('fixed')).toContainText(/Line 3, column 5: .* the rest: “<b>”/);
  await expect(page.getByTestId('chunked').locator('.moved').first()).toHaveText('x');
});

test('no example has an error, nor has any button’s line after it', async ({ page }) => {
  await open(page, { view: 'strings' });
  const examples = page.locator('.worksheet select');
  const names = await examples.locator('option:not([disabled], [hidden])').allTextContents();
  expect(names).toHaveLength(8);
  for (const label of names) {
    await examples.selectOption({ label });
    await button(page, 'SubString').click();
    await expect(page.locator('.selected .source')).toContainText(', 1, 2)');
    await expect(page.locator('.statement .fault')).toHaveCount(0);
  }

  await exercise(page).fill('');
  for (const operation of await page.locator('.operations button').all()) await operation.click();
  // Seventeen buttons, and s defined at first, once cleared and once destroyed.
  await expect(shownValues(page)).toHaveCount(20);
  await expect(page.locator('.statement .fault')).toHaveCount(0);
});

test('a worker takes heavy work and the deepest nesting', async ({ page }) => {
  await open(page, { view: 'strings' });
  await exercise(page).fill(`s = '${'a'.repeat(1000)}'\nStrLength(Replace(s, 'a', s))`);
  await expect(shownValues(page).last()).toHaveText('1000000');
  await exercise(page).fill(`${"Index('a','a',0+".repeat(1000)}1${')'.repeat(1000)}`);
  await expect(shownValues(page)).toHaveText(['1']);
  await expect(page.getByText('And 970 more.')).toBeVisible();
});

test('the strings view is accessible and fits a phone', ({ page }) =>
  expectSoundScreen(
    page,
    {
      view: 'strings',
      chunk: 40,
      program: `s = '${'串a'.repeat(45)}'\nq\nInsert(Copy(s), 9, ' ')`,
    },
    '.chunk',
  ));

test('Count says which matches it counts', async ({ page }) => {
  const program = "Count('aaaaaa', 'aa')\nCountOverlapping('aaaaaa', 'aa')";
  await open(page, { view: 'strings', program });
  await expect(shownValues(page)).toHaveText(['3', '5']);
  await expect(page.locator('.statement').first()).toContainText('without overlap, as in Replace');
  await expect(page.locator('.statement').last()).toContainText('Matches that overlap count too');
});
