// The lesson, from its first step to its last.
import {
  choices,
  everyScreen,
  expectStep,
  finger,
  keyboard,
  prompt,
  reply,
  wayOn,
} from './lesson-support.js';
import {
  addressParams,
  axeViolations,
  button,
  expect,
  expectCounts,
  expectRow,
  open,
  openNotes,
  openView,
  tag,
  test,
  textBox,
} from './support.js';

const phone = { width: 375, height: 667 };
const learn = (page, params = {}) => open(page, { view: 'learn', ...params });

const lessBy1 = (values) => values.map((it) => it - 1);
// For abaabc in abbabaabaabc, and then for bababc. Null is a screen that asks nothing.
const fromOne = {
  table: [null, null, 0, 0, 1, 1, 2, null],
  search: [null, 1, 0, 3],
  nextval: [1, 0, 2, 1, 3],
  program: [1, 1],
  tests: 'TFTTFTT',
  alone: [
    [0, 1, 1, 2, 3, 4],
    [0, 1, 0, 1, 0, 4],
  ],
  jumps: [4, 2, 1, 2, 1, 0],
  counts: [28, 20, 18],
};
const byLps = {
  table: [null, 0, 0, 1, 1, 2, 0, null],
  search: [null, 0, null, 2],
  program: [2, 0],
  tests: 'FTFTTFF',
  alone: [[0, 0, 1, 2, 3, 0]],
  jumps: [3, 1, 0, 1, 0, null],
  counts: [28, 20],
};
const answers = {
  yan: fromOne,
  zero: {
    ...{ ...fromOne, search: [null, 0, -1, 2], program: [1, 0] },
    ...{ nextval: lessBy1(fromOne.nextval), alone: fromOne.alone.map(lessBy1) },
    jumps: lessBy1(fromOne.jumps),
  },
  clrs: byLps,
  lps: byLps,
};

async function takeLesson(page, hand, book) {
  const due = answers[book];
  const goOn = () => hand.press(wayOn(page));
  const pick = (answer) => hand.press(button(choices(page), String(answer)));
  const expectMark = (mark) => expect(reply(page)).toContainText(mark);
  async function miss(answer) {
    const others = choices(page)
      .getByRole('button')
      .filter({ hasNotText: new RegExp(`^${answer}$`) });
    await hand.press(others.last());
    await expectMark('✗');
  }
  async function answer(list) {
    for (const it of list) {
      if (it === null) await expect(choices(page)).toHaveCount(0);
      else {
        await miss(it);
        await pick(it);
        await expectMark('✓');
      }
      await goOn();
    }
  }
  async function slide(...moves) {
    for (const [by, says] of moves) {
      await hand.slide(by);
      await expectMark(says);
    }
    await goOn();
  }

  await slide([3, '✗'], [3, '✓']);
  await expectStep(page, 2);
  await miss('Equal');
  // Brute force's passes, by their equal pairs.
  for (const equal of [2, 0, 0, 5, 0, 1]) {
    for (let k = 0; k < equal; k++) await pick('Equal');
    await pick('Different');
    await goOn();
  }
  for (let k = 0; k < 6; k++) await pick('Equal');
  await goOn();
  await expect(prompt(page)).toContainText('20 comparisons');
  await expect(page.locator('.cell.again')).toHaveCount(7);
  await goOn();

  await expectStep(page, 3);
  await expect(page.locator('.text-row .cell')).toHaveText([...'abbabaab????']);
  await slide([2, 'ruled out'], [3, 'too far'], [-2, '✓']);
  await answer([null, 1, 0]);
  await expectStep(page, 5);
  await answer(due.table);
  await answer(due.search);
  await expectCounts(page, 20, 14);
  await goOn();
  if (due.nextval) {
    await answer(['Must differ', null, ...due.nextval]);
    await expectCounts(page, 20, 14, 13);
    await goOn();
  }

  await expectStep(page, 8);
  await answer([null, ...due.program]);
  await answer([null, ...Array.from(due.tests, (it) => (it === 'T' ? 'True' : 'False'))]);
  await goOn();
  await expect(page.locator('.listing mark').last()).toHaveText(/j = (next\[j\]|(lps|pi)\[j-1\])/);
  await goOn();

  for (const row of due.alone) {
    for (const entry of row) {
      await miss(entry);
      await pick(entry);
    }
    await goOn();
  }
  await answer([null, ...due.jumps]);
  await expectCounts(page, ...due.counts);
}

for (const book of Object.keys(answers)) {
  test.describe(book, () => {
    test.use({ viewport: phone, hasTouch: true });

    test('is completed by touch, and leads to the match view', async ({ page }) => {
      await open(page, { book });
      await button(page, 'New to KMP? Start here').tap();
      await takeLesson(page, finger(page), book);
      await page.locator('.lesson-match').tap();
      await expect(page.getByRole('textbox').last()).toHaveValue('bababc');
      await expectCounts(page, ...answers[book].counts);
    });
  });

  test(`${book} is completed by keyboard, and leads to Practice`, async ({ page }) => {
    await learn(page, { book });
    await takeLesson(page, keyboard(page), book);
    await page.keyboard.press('Enter');
    await expect(page.locator('.practice')).toBeVisible();
  });
}

const longest = { text: 'ababxababaababababac', pattern: 'ababababac' };

for (const [viewport, present] of [
  [phone],
  [{ width: 1024, height: 768 }],
  [{ width: 960, height: 480 }, 1],
]) {
  const name = `${viewport.width} × ${viewport.height}${present ? ', presented' : ''}`;
  test(`each screen fits ${name}, and no choice moves under the finger`, async ({ page }) => {
    await page.setViewportSize(viewport);
    for (const { asks, ...params } of [
      { lang: 'zh' },
      { lang: 'en', book: 'lps' },
      { lang: 'en', book: 'zero', ...longest },
      { lang: 'zh', book: 'lps', ...longest },
      { lang: 'en', book: 'clrs', ...longest, asks: true },
      { lang: 'en', ...longest, asks: true },
    ]) {
      await learn(page, { ...params, ...(present && { present }) });
      const screens = await everyScreen(
        page,
        () => {
          const overflow = (it) =>
            Math.max(it.scrollHeight - it.clientHeight, it.scrollWidth - it.clientWidth);
          const parts = [
            document.documentElement,
            ...document.querySelectorAll('.lesson, .scroller'),
          ];
          return {
            task: document.querySelector('.lesson-prompt').textContent,
            over: Math.max(...parts.map(overflow)),
            top: document.querySelector('.choices')?.getBoundingClientRect().top,
          };
        },
        asks,
      );
      expect(screens.length).toBeGreaterThan(100);
      expect(
        screens.filter(({ over }) => over > 0),
        JSON.stringify(params),
      ).toEqual([]);
      const moved = screens.filter(
        (it, k) => it.task === screens[k - 1]?.task && Math.abs(it.top - screens[k - 1].top) > 1,
      );
      expect(moved, JSON.stringify(params)).toEqual([]);
    }
  });
}

test('no kind of screen has an axe violation', async ({ page }) => {
  const screens = [
    { guess: 3 },
    { lesson: 2, question: 11, guess: 0 },
    { lesson: 5, question: 7, guess: 3 },
    { lesson: 7, question: 4, guess: 1 },
    { lesson: 8, question: 6, present: 1 },
    { lesson: 9, question: 20 },
    { lesson: 4, pattern: 'abcd' },
  ];
  for (const [k, params] of screens.entries()) {
    await page.setViewportSize({ width: k % 2 ? 1280 : 360, height: 800 });
    await learn(page, { ...params, ...(k % 2 ? { lang: 'en' } : { lang: 'zh', theme: 'dark' }) });
    expect(await axeViolations(page)).toEqual([]);
  }
  await button(page, '设置').click();
  expect(await axeViolations(page)).toEqual([]);
});

test('any step can be told, skipped and revisited', async ({ page }) => {
  await learn(page, { lesson: 3 });
  await button(page, 'Tell me').click();
  await expect(reply(page)).toContainText('Answer: slide by 3');
  await wayOn(page).click();
  await wayOn(page).dblclick();
  await expectStep(page, 4);
  await expect(wayOn(page)).toHaveText('Skip step');
  await wayOn(page).click();
  await expectStep(page, 5);
  await button(page, 'Back').click();
  await expect(prompt(page)).toContainText('Suppose ab had');
  await page.getByLabel('Step', { exact: true }).selectOption('brute-force');
  await expectStep(page, 2);
  await page.goBack();
  await expectStep(page, 4);
});

test('one tap too many on Continue neither skips nor tells', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 667 });
  for (const lang of ['zh', 'en']) {
    await learn(page, { lesson: 4, lang });
    const { x } = await wayOn(page).boundingBox();
    await wayOn(page).click();
    await expect(page.locator('.choices')).toBeVisible();
    const edges = await page
      .locator('.lesson-foot > button')
      .evaluateAll((all) => all.map((it) => it.getBoundingClientRect().right));
    expect(Math.max(...edges)).toBeLessThanOrEqual(x);
  }
});

test('the place is kept for the tab, and not for a link or an embed', async ({ page }) => {
  await learn(page, { lesson: 5, pattern: 'abcac' });
  for (let k = 0; k < 2; k++) await wayOn(page).click();
  await learn(page);
  await expectStep(page, 1);
  await learn(page, { embed: 1, lesson: 4 });
  await wayOn(page).click();
  await open(page);
  await openView(page, 'Learn');
  await expectStep(page, 5);
  await expect(prompt(page)).toContainText('If T[2] mismatches');
  await expect(page.locator('.pattern-row .cell')).toHaveText([...'abcac']);

  for (const stored of ['{', 'null', '{"lesson":5,"view":"virus"}']) {
    await page.evaluate((it) => localStorage.setItem('chuan-place-learn', it), stored);
    await open(page);
    await openView(page, 'Learn');
    await expectStep(page, 1);
  }
});

test('a teacher’s strings run the same lesson, or get others offered', async ({ page }) => {
  await learn(page, { text: 'ababcabcacbab', pattern: 'abcac', lesson: 6 });
  await wayOn(page).click();
  for (let k = 0; k < 2; k++) {
    await button(page, 'Tell me').click();
    await wayOn(page).click();
  }
  await expectCounts(page, 16, 12);

  await button(page, 'Setup').click();
  await expect(page.getByRole('dialog')).toContainText('cannot show step 7');
  await textBox(page).fill('<b>'.repeat(7));
  await expect(page.getByRole('dialog')).toContainText('cannot show step 1. S is too long');
  await page.keyboard.press('Escape');
  await expect(prompt(page)).toContainText('S is too long for one screen: the limit is 20');
  await button(page, 'Use these strings').click();
  await expect(prompt(page)).toContainText('from the start');
  await expect.poll(() => addressParams(page).pattern).toBe('abcac');
  await page.goBack();
  await button(page, 'Setup').click();
  await expect(textBox(page)).toHaveValue('<b>'.repeat(7));
});

test('a book with no nextval says so at step 7, and a bad place is named', async ({ page }) => {
  await learn(page, { book: 'lps', lesson: 7 });
  await expect(prompt(page)).toContainText('Your book has none');
  await wayOn(page).click();
  await expectStep(page, 8);
  await learn(page, { lesson: 12, question: 4, guess: 9 });
  await expect(page.locator('.notice')).toHaveText([/from 1 to 9/, /from 1 to 1/, /from 0 to 6/]);
  await expectStep(page, 1);
});

test('a clicker tells, goes on and comes back', async ({ page }) => {
  await learn(page, { lesson: 3 });
  await button(page, 'Setup').click();
  await button(page, 'Present').click();
  await expect(page.getByRole('navigation')).toHaveCount(0);
  await page.keyboard.press('PageDown');
  await expect(reply(page)).toContainText('Answer');
  await page.keyboard.press('PageUp');
  await expect(reply(page)).not.toContainText('Answer');
  for (const key of ['ArrowRight', 'ArrowRight']) await page.keyboard.press(key);
  await expectStep(page, 4);
  for (let k = 0; k < 150; k++) await page.keyboard.press('PageDown');
  await expectCounts(page, 28, 20, 18);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('navigation')).toBeVisible();
});

test('an embed that names a step holds that step alone', async ({ page }) => {
  await openNotes(page, tag('view="learn" lesson="5" pattern="aab"') + tag('view="learn"') + tag());
  const [one, whole, match] = await page.locator('chuan-playground').all();
  await expectStep(one, 5);
  await expect(one.getByRole('combobox')).toHaveCount(0);
  for (let k = 0; k < 3; k++) await wayOn(one).click();
  await expect(one.locator('tbody tr').last().locator('td')).toHaveText(['0', '1', '2']);
  await button(one, 'Start again').click();
  await expectStep(one, 5);
  await whole.scrollIntoViewIfNeeded();
  await wayOn(whole).click();
  await wayOn(whole).click();
  await expectStep(whole, 3);
  await match.scrollIntoViewIfNeeded();
  await expectRow(match, 'next', '0 1 1 2 2 3');
  await expect(button(match, 'New to KMP? Start here')).toHaveCount(0);
});

test('a slide keeps a drag of T, and gets the keys past the step’s ends', async ({ page }) => {
  await openNotes(page, tag('view="learn" lesson="3" present'));
  await page.evaluate(() => {
    globalThis.heard = [];
    for (const type of ['keydown', 'pointerup']) {
      addEventListener(type, (event) => globalThis.heard.push(event.key ?? type));
    }
  });
  const cells = page.locator('.text-row .cell');
  await cells.nth(3).dragTo(cells.nth(5));
  await expect(page.locator('output')).toHaveText('slide by 2');
  for (const key of ['PageUp', 'PageDown', 'PageDown']) await page.keyboard.press(key);
  await expect(reply(page)).toContainText('Answer');
  expect(await page.evaluate(() => globalThis.heard)).toEqual(['PageUp', 'PageDown']);
});
