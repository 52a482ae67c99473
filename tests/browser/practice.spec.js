import {
  addressParams,
  button,
  expect,
  expectRow,
  expectSoundScreen,
  open,
  openView,
  patternBox,
  test,
  textbook,
} from './support.js';

const answerBox = (page) => page.getByRole('textbox', { name: 'Your answer' });
const diagnosis = (page) => page.getByTestId('diagnosis');
const stored = (page) => page.evaluate(() => localStorage.getItem('chuan-practice'));

async function keysOf(page, params) {
  await open(page, { ...params, mode: 'sheet' });
  return page.getByTestId('keys').locator('li').allTextContents();
}

test('a checked row names its convention, or opens its first wrong entry', async ({ page }) => {
  await open(page, textbook);
  await button(page, 'Check my answer').click();
  await page.getByLabel('What to check').selectOption('count-kmp');
  await answerBox(page).fill('9');
  await expect(diagnosis(page)).toContainText('That is what nextval gives');

  await patternBox(page).fill('ababaa');
  await page.getByLabel('What to check').selectOption('next');
  await answerBox(page).fill('-1 0 0 1 2 3');
  await expect(diagnosis(page)).toContainText('Right in another convention. You count from 0');
  await answerBox(page).fill('０１１２２４');
  await expect(diagnosis(page).locator('.unequal')).toHaveText('2');
  await expect(page.getByTestId('derivation')).toContainText('next[5] = 2 + 1 = 3');
  await answerBox(page).fill('011234');
  await expect(diagnosis(page)).toHaveText('✓ Right.');
  await expect(page.getByTestId('derivation')).toHaveCount(0);
});

test('what is being checked is covered until it is asked for', async ({ page }) => {
  await open(page);
  await button(page, 'Check my answer').click();
  await expectRow(page, 'next', '? ? ? ? ? ?');
  await expectRow(page, 'lps', '? ? ? ? ? ?');
  await expect(page.locator('.lane, .plot')).toHaveCount(0);
  await answerBox(page).fill('012');
  await expect(diagnosis(page)).toContainText('j = 3');
  await expect(page.getByTestId('derivation')).toHaveCount(0);
  await button(page, 'Show the answer').click();
  await expectRow(page, 'next', '0 1 1 2 2 3');
  await patternBox(page).fill('abab');
  await expectRow(page, 'next', '? ? ? ?');

  await open(page, { ...textbook, check: 'count-kmp' });
  await expect(page.getByText('The counts are covered')).toBeVisible();
  await expect(page.locator('.bars, .steps, .plot')).toHaveCount(0);
  await button(page, 'Show the answer').click();
  await expect(page.getByTestId('count-kmp')).toHaveText('12');
  await expectSoundScreen(page, { check: 'nextval', answer: '00001' }, '.diagnosis');
});

test('a whole round by keyboard, then its missed question after a reload', async ({ page }) => {
  const set = { view: 'practice', seed: 2026, level: 2 };
  const keys = await keysOf(page, set);
  // As the native build gives them.
  expect(keys).toEqual([
    '-1 0 1 0 1 0 1 2',
    '6',
    '2',
    '3',
    '16',
    '5',
    '38',
    '0 1 0 2 0 1 0 4 2',
    'i = 3, j = 1',
    '1355',
  ]);
  await button(page, 'Print').waitFor();
  await page.getByLabel('Questions').check();
  await answerBox(page).fill('-1');
  await button(page, 'Question 2').click();
  await button(page, 'Question 1').click();
  await expect(answerBox(page)).toHaveValue('-1');
  await answerBox(page).fill('');
  for (const [k, key] of keys.entries()) {
    await page.keyboard.insertText(k === 4 ? '999' : key);
    await page.keyboard.press('Enter');
    await expect(diagnosis(page)).toContainText(k === 4 ? 'Not right' : '✓ Right');
    if (k === 4) {
      // A second Enter skips no cause.
      await page.keyboard.press('Enter');
      await expect(diagnosis(page)).toContainText('too high');
      for (const _ of ['Pass by pass', 'Next question']) await page.keyboard.press('Tab');
    }
    if (k < 9) await page.keyboard.press('Enter');
  }
  await expect(page.getByTestId('score')).toContainText('Round finished: 9 of 10 right');
  expect(JSON.parse(await stored(page))).toEqual({
    version: 1,
    answered: 10,
    right: 9,
    missed: [{ seed: 2026, topic: 'mixed', level: 2, number: 5 }],
  });
  await button(page, 'Ten more').click();
  await expect(page.getByRole('heading', { name: /^Question 11/ })).toBeVisible();

  await open(page, { view: 'practice', mode: 'missed' });
  await answerBox(page).fill(keys[4]);
  await button(page, 'Check').click();
  await button(page, 'Next question').click();
  await expect(page.getByText('There are no missed questions')).toBeVisible();
  await expect(page.getByTestId('score')).toContainText('10 of 11 right');
});

test('each topic links to a view that shows its key', async ({ page }) => {
  const set = { view: 'practice', seed: 7, level: 3 };
  const keys = await keysOf(page, set);
  const shownIn = {
    0: () => page.getByTestId('row-next').locator('td'),
    2: () => page.getByTestId('value').last(),
    3: () => page.getByTestId('value').last(),
    6: () => page.getByTestId('outcome').locator('b'),
    7: () => page.getByTestId('row-nextval').locator('td'),
    9: () => page.getByTestId('outcome').locator('b'),
  };
  await page.getByLabel('Questions').check();
  for (const [k, key] of keys.entries()) {
    await button(page, `Question ${k + 1}`).click();
    await button(page, 'Show the answer').click();
    await button(page, 'See it worked out').click();
    await button(page, '← Back to Practice').waitFor();
    await expect(page.locator('.notice')).toHaveCount(0);
    if (shownIn[k])
      expect((await shownIn[k]().allTextContents()).join(' ')).toBe(k === 6 ? `B[${key}]` : key);
    await button(page, '← Back to Practice').click();
    await expect(page.getByRole('main')).toBeFocused();
    await expect(page.getByTestId('key')).toHaveText(key);
  }
});

test('practice works where storage is damaged, newer, full or off', async ({ page }) => {
  async function miss(notice) {
    await open(page, { view: 'practice' });
    await button(page, 'Show the answer').click();
    await expect(page.getByTestId('score')).toContainText('0 of 1 right');
    await expect(page.locator('.notice')).toContainText(notice);
  }
  await open(page);
  for (const text of [
    '{"version":1,',
    'null',
    '{"version":2,"answered":0,"right":0,"missed":[]}',
  ]) {
    await page.evaluate((value) => localStorage.setItem('chuan-practice', value), text);
    await miss('is left as it is');
    expect(await stored(page)).toBe(text);
  }
  await page.evaluate(() => localStorage.clear());
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException('', 'QuotaExceededError');
    };
  });
  await miss('off or full');
  await page.addInitScript(() =>
    Object.defineProperty(globalThis, 'localStorage', { value: undefined }),
  );
  await miss('off or full');
});

async function answer(page, typed) {
  await answerBox(page).fill(typed);
  await button(page, 'Check').click();
}

test('a round, its marks and the choice of set survive a reload and a new visit', async ({
  page,
}) => {
  const keys = await keysOf(page, { view: 'practice', topic: 'passes', level: 2, seed: 41 });
  await open(page, { view: 'practice' });
  await page.getByRole('combobox', { name: 'Topic' }).selectOption('passes');
  await page.getByLabel('Exam').check();
  await page.getByLabel('Set number').fill('41');
  for (const [k, key] of keys.slice(0, 6).entries()) {
    await answer(page, k === 1 ? '99' : key);
    await button(page, 'Next question').click();
  }
  await expect.poll(() => addressParams(page).question).toBe('7');
  for (const visit of [
    () => page.reload(),
    () => open(page).then(() => openView(page, 'Practice')),
  ]) {
    await visit();
    await expect(page.getByRole('heading', { name: 'Question 7 · Passes' })).toBeVisible();
    await expect(page.locator('.round small')).toHaveText([...'✓✗✓✓✓✓']);
    await expect(page.getByTestId('score')).toContainText('5 of 6 right');
  }
  await button(page, 'Question 2 missed').click();
  await expect(diagnosis(page)).toContainText('too high');
  await expect(answerBox(page)).toHaveCount(0);
  // A link still shows everyone its own set.
  await open(page, { view: 'practice' });
  await expect(page.getByRole('heading', { name: 'Question 1 · next' })).toBeVisible();
});

test('the released record opens whole in any book, and clearing it can be undone', async ({
  page,
}) => {
  const released =
    '{"version":1,"answered":7,"right":5,"missed":[{"seed":2026,"topic":"mixed","level":2,"number":8},{"seed":2026,"topic":"mixed","level":2,"number":5}]}';
  await open(page);
  await page.evaluate((text) => localStorage.setItem('chuan-practice', text), released);
  await open(page, { view: 'practice', mode: 'missed', book: 'lps' });
  await expect(page.getByTestId('score')).toContainText('5 of 7 right. 2 left');
  await button(page, 'Clear the record').click();
  await expect(page.getByText('There are no missed questions')).toBeVisible();
  await button(page, 'Undo').click();
  expect(await stored(page)).toBe(released);
  await answer(page, '0 1 0 2 0 1 0 4 2');
  await expect(diagnosis(page)).toHaveText('✓ Right.');
});

test('a failed write is made again, and two tabs share one record', async ({ page, context }) => {
  const miss = async (tab) => {
    await button(tab, 'Show the answer').click();
    await button(tab, 'Next question').click();
  };
  await open(page, { view: 'practice' });
  await page.evaluate(() => {
    const { setItem } = Storage.prototype;
    Storage.prototype.setItem = () => {
      Storage.prototype.setItem = setItem;
      throw new DOMException('', 'QuotaExceededError');
    };
  });
  await miss(page);
  await expect(page.locator('.notice')).toContainText('off or full');
  await miss(page);
  await expect(page.locator('.notice')).toHaveCount(0);
  await miss(page);
  const other = await context.newPage();
  await open(other, { view: 'practice', seed: 2 });
  await miss(other);
  await miss(other);
  await page.getByLabel('Missed', { exact: true }).check();
  await expect(page.getByTestId('score')).toContainText('0 of 5 right. 5 left');
});

test('practice follows the book, and a missed question keeps its own', async ({ page }) => {
  await open(page, { view: 'practice', book: 'clrs', question: 3 });
  await expect(page.getByTestId('question')).toContainText('Give the π array of P.');
  await expect(page.getByRole('combobox', { name: 'Topic' })).not.toContainText('next');
  await button(page, 'Show the answer').click();
  const key = await page.getByTestId('key').textContent();
  await button(page, 'See it worked out').click();
  await expectRow(page, 'lps', key);
  await button(page, '← Back to Practice').click();
  await page.getByRole('combobox', { name: 'Topic' }).selectOption({ label: 'Comparisons' });
  await page.getByLabel('Book').selectOption('lps');
  await expect(page.getByTestId('question')).toContainText('searches txt for pat');
  await open(page, { view: 'practice', mode: 'missed' });
  await expect(page.getByTestId('question')).toContainText('Give the π array of P.');

  const set = { view: 'practice', topic: 'count', level: 2, seed: 3 };
  expect(await keysOf(page, { ...set, book: 'lps' })).toEqual(await keysOf(page, set));
});

test('the 408 questions open unanswered, and lead to their workings', async ({ page }) => {
  await open(page, { view: 'practice', topic: 'exam' });
  for (const [k, key] of ['5, 2', '10', '5', '87', '50', '22', '300'].entries()) {
    await expect(page.getByRole('heading', { name: /408, 20\d\d/ })).toBeVisible();
    await expect(diagnosis(page)).toHaveCount(0);
    await answer(page, key);
    await button(page, 'See it worked out').click();
    await button(page, '← Back to Practice').waitFor();
    await expect(page.locator('.notice')).toHaveCount(0);
    await button(page, '← Back to Practice').click();
    if (k < 6) await button(page, 'Next question').click();
  }
  await expect(page.getByTestId('score')).toContainText('7 of 7 right');
  await button(page, 'Do this round again').click();
  await expect(page.locator('.round small')).toHaveCount(0);
  await expect(answerBox(page)).toBeFocused();
});

test('a wrong count gets its likely slip, and is checked pass by pass', async ({ page }) => {
  await open(page, { view: 'practice', topic: 'exam', question: 2 });
  await answer(page, '9');
  await expect(diagnosis(page)).toContainText(/too low.*may be.*Only the equal comparisons/);
  await page.getByLabel('Pass by pass').fill('6 + 3');
  await expect(page.getByTestId('by-pass')).toContainText(/Pass 2 .* S\[3\], skips 2 .* makes 4/);

  await open(page, { view: 'practice', topic: 'slide', level: 2, seed: 1, question: 4 });
  await button(page, 'Show the answer').click();
  await expect(page.getByTestId('working')).toContainText('Indices start at 0');
});

test('a new set asks nothing twice', async ({ page }) => {
  await page.addInitScript(() => {
    Math.random = () => 2.5e-5;
  });
  await open(page, { view: 'practice', mode: 'sheet', topic: 'matrix', seed: 2 });
  const different = async () => new Set(await page.getByTestId('question').allTextContents()).size;
  expect(await different()).toBe(9);
  await button(page, 'New set').click();
  await expect.poll(different).toBe(10);
});

test('Check my answer takes passes, i and j, and the longest slide', async ({ page }) => {
  await open(page, {
    text: 'abaabaabacacaabaabcc',
    pattern: 'abaabc',
    book: 'zero',
    check: 'next',
  });
  for (const [check, wrong, cause, right] of [
    ['passes-kmp', '8', 'last pass was left out', '9'],
    ['mismatch-kmp', '1, 0', 'what BF does', 'j = 2, i = 5'],
    ['slide-nextval', '2', 'greatest entry', '4'],
  ]) {
    await page.getByLabel('What to check').selectOption(check);
    await expect(answerBox(page)).toHaveValue('');
    await answerBox(page).fill(wrong);
    await expect(diagnosis(page)).toContainText(cause);
    await answerBox(page).fill(right);
    await expect(diagnosis(page)).toHaveText('✓ Right.');
  }
  await button(page, 'Show the answer').click();
  await expect(page.getByTestId('key')).toHaveText('4');
  await open(page, { text: 'abc', pattern: 'ab', check: 'mismatch-bf' });
  await expect(page.getByText('no comparison follows a mismatch')).toBeVisible();
});

test('each faulty listing opens unbroken, and its smallest input breaks it', async ({ page }) => {
  await open(page, { view: 'practice', mode: 'bugs' });
  const faults = [
    ['j >= m'],
    ['i < n &&'],
    ['j < m)', 'j >= m'],
    ['j < m ?'],
    ['if (len'],
    ['len - 1'],
  ];
  for (const [k, lines] of faults.entries()) {
    await page.getByRole('radio', { name: `${k + 1}`, exact: true }).check();
    await expect(page.getByText('They agree')).toBeVisible();
    await expect(page.locator('mark')).toHaveCount(0);
    await button(page, 'Reveal the fault').click();
    await expect(page.locator('.listing').first().locator('mark')).toContainText(lines);
    await page.getByRole('button', { name: 'smallest failing input' }).click();
    await expect(page.getByText('you broke it')).toBeVisible();
  }
});

test('practice is accessible and fits a phone', async ({ page }) => {
  await expectSoundScreen(page, { view: 'practice', level: 3, question: 2 }, '.prompt');
  await expectSoundScreen(page, { view: 'practice', mode: 'bugs' }, '.listing');
});
