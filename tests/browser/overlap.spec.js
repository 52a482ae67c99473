import {
  addressParams,
  button,
  choose,
  expect,
  expectCounts,
  expectSoundScreen,
  open,
  openNotes,
  tag,
  test,
  textBox,
} from './support.js';

const input = { text: 'aaaaaa', pattern: 'aa' };
const outcome = (page) => page.getByTestId('outcome');
const offer = (page) => page.getByTestId('overlaps');

test('where matches overlap, the other count is offered, both ways', async ({ page }) => {
  await open(page, input);
  await expect(offer(page)).toHaveCount(0);
  await choose(page, 'All matches');
  await expect(outcome(page)).toHaveText('5 matches, at 1, 2, 3, 4, 5');
  await expect(offer(page)).toContainText('Without overlap, the count is 3');

  await button(page, 'Count without overlap').press('Enter');
  await expect(outcome(page)).toHaveText('3 matches, at 1, 3, 5 (no overlap)');
  await expectCounts(page, 6, 6, 6);
  await expect(offer(page)).toContainText('With them, the count is 5');
  await expect(page.getByRole('radio', { name: 'All, no overlap' })).toBeChecked();
  await expect.poll(() => addressParams(page)['no-overlap']).toBe('1');

  await expect(button(page, 'Count overlapping ones too')).toBeFocused();
  await page.keyboard.press('Enter');
  await expectCounts(page, 11, 6, 6);
  await textBox(page).fill('aabaa');
  await expect(offer(page)).toHaveCount(0);
});

test('no-overlap alone seeks all matches, until the first or an example is chosen', async ({
  page,
}) => {
  await open(page, 'text=aaaaaa&pattern=aa&no-overlap');
  await expect(outcome(page)).toContainText('3 matches');
  await choose(page, 'First match');
  await expect(outcome(page)).toHaveText('Match at position 1');
  await choose(page, 'All, no overlap');
  await page.locator('.match-options select').first().selectOption('Overlapping matches');
  await expect(outcome(page)).toHaveText('3 matches, at 1, 8, 10');
});

test('an element takes it as an attribute and as a property', async ({ page }) => {
  await openNotes(page, tag('text="aaaaaa" pattern="aa" all no-overlap'));
  await expect(outcome(page)).toContainText('3 matches');
  await page.locator('chuan-playground').evaluate((it) => {
    it.noOverlap = false;
  });
  await expect(outcome(page)).toContainText('5 matches');
});

test('the screen is sound', async ({ page }) => {
  const params = { ...input, 'no-overlap': 1, step: 2, algorithms: 'bm' };
  await expectSoundScreen(page, params, '[data-testid=narration]');
});
