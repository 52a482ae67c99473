import {
  button,
  choose,
  expect,
  expectCounts,
  expectRow,
  open,
  patternBox,
  test,
  textBox,
  textbook,
  values,
} from './support.js';

test('it opens on a worked example, and results follow each keystroke', async ({ page }) => {
  await open(page);
  await expectCounts(page, 20, 14, 13);
  await expectRow(page, 'next', '0 1 1 2 2 3');
  await expectRow(page, 'nextval', '0 1 0 2 1 3');
  await patternBox(page).fill('');
  await expect(values(page, 'next')).toHaveCount(0);
  await expectCounts(page, 0, 0, 0);
  await patternBox(page).pressSequentially('abababcabc');
  await expectRow(page, 'next', '0 1 1 2 3 4 5 1 2 3');
  await expectRow(page, 'nextval', '0 1 0 1 0 1 5 0 1 3');
  await expect(patternBox(page)).toHaveAccessibleDescription('m = 10');
  await expect(page.getByTestId('outcome')).toContainText('No match');
});

test('the first option that is changed keeps the opening example', async ({ page }) => {
  await open(page, { lang: 'en' });
  await choose(page, 'From 0');
  await page.reload();
  await expectCounts(page, 20, 14, 13);
});

test('an empty S gets no verdict, and a T longer than S is named', async ({ page }) => {
  for (const pattern of ['', 'abaabc']) {
    await open(page, { text: '', pattern });
    await expect(values(page, 'next')).toHaveCount(pattern.length);
    await expect(page.getByText('Type a main string S')).toBeVisible();
    await expect(page.getByTestId(/^(outcome|count-|lane-)/)).toHaveCount(0);
  }
  await textBox(page).fill('abaab');
  await expect(page.getByText('T (m = 6) is longer than S (n = 5)')).toBeVisible();
  await textBox(page).fill('abaabb');
  await expect(page.getByText('is longer than S')).toHaveCount(0);
});

test('the options change the counts as the rules say', async ({ page }) => {
  await open(page, { text: 'abaabaabcabaabc', pattern: 'abaabc' });
  await choose(page, 'All matches');
  await expectCounts(page, 37, 16, 16);
  await expect(page.getByTestId('outcome')).toHaveText('2 matches, at 4, 10');
  await page.getByLabel('Stop early').check();
  await expectCounts(page, 29, 16, 16);
  await page.getByLabel('Start position').fill('10');
  await expectCounts(page, 6, 6, 6);
  await choose(page, 'From 0');
  await expect(page.getByLabel('Start position')).toHaveValue('9');
  await expect(page.getByTestId('outcome')).toContainText('1 match, at 9');
  await expectRow(page, 'next', '-1 0 0 1 1 2');
});

test('a pos out of range is named and stays in its box', async ({ page }) => {
  await open(page, { pos: 2 });
  await page.getByLabel('Start position').fill('11');
  await expect(page.locator('.notice')).toContainText('from 1 to 10');
  await expect(page.getByLabel('Start position')).toHaveValue('11');
});

test('the examples show their published answers', async ({ page }) => {
  await open(page);
  const openExample = (label) => page.getByLabel('Examples').selectOption({ label });
  await openExample('408 exam, 2019');
  await expect(page.getByTestId('count-kmp')).toHaveText('10');
  await openExample('408 exam, 2024');
  await expectRow(page, 'nextval-slide', '1 2 1 4 5 4');
  await openExample('BF’s worst case');
  await expect(page.getByTestId('count-bf')).toHaveText('368');
  await openExample('Chinese text');
  await expectCounts(page, 12, 10, 10);
  await openExample('408 exam, 2015');
  await expect(page.getByTestId('lane-kmp')).toContainText('i = 5 (unchanged) j: 5 → 2');
});

test('a random example tells the three algorithms apart', async ({ page }) => {
  await open(page);
  await button(page, 'Random').click();
  await expect(textBox(page)).not.toHaveValue('abbabaabaabc');
  const [bf, kmp, nextval] = (await page.getByTestId(/^count-/).allTextContents()).map(Number);
  expect(bf).toBeGreaterThan(kmp);
  expect(kmp).toBeGreaterThan(nextval);
});

test('it says where KMP gains nothing, and only there', async ({ page }) => {
  await open(page, { text: 'aaaaaba', pattern: 'ba' });
  await expect(page.getByTestId('verdict')).toContainText('KMP gains nothing');
  await open(page, textbook);
  await expect(page.getByTestId('verdict')).toHaveCount(0);
  await expect(page.getByText('BF moved i back 2 times')).toContainText('3 comparisons for next');
  await button(page, 'How they are counted').click();
  await expect(page.getByText('When j = 0, i and j advance without a test')).toBeVisible();
});

test('a pasted string is matched literally until it is cleaned', async ({ page }) => {
  await open(page);
  await patternBox(page).fill('T = ‘aab’，');
  await expect(values(page, 'next')).toHaveCount(10);
  await page.getByRole('button', { name: /^Change to/ }).click();
  await expect(patternBox(page)).toHaveValue('aab');
});

test('nothing is recomputed during IME composition', async ({ page, context }) => {
  await open(page, { text: '字符串', pattern: '符' });
  await patternBox(page).press('End');
  const session = await context.newCDPSession(page);
  await session.send('Input.imeSetComposition', {
    text: 'chuan',
    selectionStart: 5,
    selectionEnd: 5,
  });
  await expect(patternBox(page)).toHaveValue('符chuan');
  await expectRow(page, 'next', '0');
  await session.send('Input.insertText', { text: '串' });
  await expectRow(page, 'next', '0 1');
  await expect(patternBox(page)).toHaveValue('符串');
});

test('Enter adds no line break, but Shift+Enter does', async ({ page }) => {
  await open(page);
  await patternBox(page).press('End');
  await patternBox(page).press('Enter');
  await expect(patternBox(page)).toHaveValue('abaabc');
  await patternBox(page).press('Shift+Enter');
  await expect(page.locator('.characters').getByLabel('line feed')).toBeVisible();
});

test('blanks are drawn, and an edit keeps a CR that the box cannot hold', async ({ page }) => {
  await open(page, { pattern: 'a \t\r\n\u200bb' });
  await patternBox(page).press('Control+End');
  await patternBox(page).press('c');
  await expect(page.locator('.characters td')).toHaveText('a ␣ ⇥ CR ↵ 200B b c'.split(' '));
});

test('markup stays text', async ({ page }) => {
  const markup = '<img src=x onerror=alert(1)>';
  await open(page, { text: ` ${markup}`, pattern: markup, base: markup, cell: 'next-5', step: 2 });
  await expect(page.getByText(`First index cannot be “${markup}”`)).toBeVisible();
  await expect(page.getByTestId('outcome')).toHaveText('Match at position 2');
  await expect(page.locator('img')).toHaveCount(0);
});

test('an example brings its own options, and its hint goes with them', async ({ page }) => {
  await open(page);
  await page.getByLabel('Examples').selectOption({ label: '408 exam, 2015' });
  await expect(page.getByText('It asks')).toBeVisible();
  await choose(page, 'All matches');
  await expect(page.getByText('It asks')).toHaveCount(0);
  await page.getByLabel('Examples').selectOption({ label: 'Textbook: why nextval' });
  await expectRow(page, 'next', '0 1 2 3 4');
});

test('Back returns to what an example replaced', async ({ page }) => {
  await open(page);
  await textBox(page).fill('mine');
  await button(page, 'Random').click();
  await expect(page).toHaveURL(/pattern=/);
  await page.goBack();
  await expect(textBox(page)).toHaveValue('mine');
});
