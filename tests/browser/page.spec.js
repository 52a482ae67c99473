import { pageUrl } from './chromium.js';
import {
  addressParams,
  axeViolations,
  built,
  button,
  choose,
  expect,
  expectCounts,
  open,
  patternBox,
  scrollsSideways,
  showRow,
  test,
  textBox,
} from './support.js';

test('the address restores the screen', async ({ page }) => {
  await open(page);
  await textBox(page).fill('a+b &#%41=😀?a+b');
  await patternBox(page).fill('a+b');
  await choose(page, 'All matches');
  await choose(page, 'From 0');
  await showRow(page, 'Slide distance');
  await page.getByTestId('row-next').getByRole('button').last().click();
  await page.getByRole('slider').fill('4');
  await button(page, 'Switch to the dark theme').click();
  await button(page, '中文').click();
  await expect.poll(() => addressParams(page).lang).toBe('zh');
  const before = await page.locator('body').ariaSnapshot();
  await page.reload();
  await expect.poll(() => page.locator('body').ariaSnapshot()).toBe(before);
  await expect(page.locator('.chuan')).toHaveAttribute('data-theme', 'dark');
});

test('a lone surrogate survives the address', async ({ page }) => {
  await open(page, 'text=a%uD83Db%25uD83D&pattern=%uD83D');
  await choose(page, 'All matches');
  await expect.poll(() => page.url()).toContain('text=a%uD83Db%25uD83D&pattern=%uD83D&all=1');
  await expect(page.getByTestId('outcome')).toHaveText('1 match, at 2');
});

test('? is read too, and moves behind # on the first change', async ({ page }) => {
  await page.goto(`${pageUrl}?token=t&text=abab&pattern=x&all#pattern=ab`);
  await expect(page.getByTestId('outcome')).toHaveText('2 matches, at 1, 3');
  await choose(page, 'First match');
  await expect(page).toHaveURL(`${pageUrl}?token=t#text=abab&pattern=ab`);
  await page.evaluate(() => {
    location.hash = 'text=bab&pattern=ab';
  });
  await expect(textBox(page)).toHaveValue('bab');
});

test('each bad value falls back with a notice', async ({ page }) => {
  const bad = {
    ...{ view: 'x', lang: 'fr', theme: 'blue', embed: '2', panels: 'tables,x', base: '2' },
    ...{ pos: '0', all: 'x', 'stop-early': 'x', step: '16', cell: 'next-6', column: '1.5' },
  };
  await open(page, bad);
  await expectCounts(page, 15, 12, 9);
  const labels = {
    ...{ base: 'First index', pos: 'Start position pos', all: 'Matches to find' },
    ...{ 'stop-early': 'shorter than T', step: 'Comparison' },
  };
  for (const [name, value] of Object.entries(bad)) {
    await expect(page.getByText(`${labels[name] ?? name} cannot be “${value}”`)).toBeVisible();
  }
  await button(page, 'OK').first().click();
  await expect(page.locator('.notice')).toHaveCount(Object.keys(bad).length - 1);
});

test('panels chooses what is drawn', async ({ page }) => {
  await open(page, { panels: 'counts' });
  await expectCounts(page, 20, 14, 13);
  await expect(page.getByText('Main string S = abbabaabaabc')).toBeVisible();
  await expect(page.locator('textarea, table, pre, .plot')).toHaveCount(0);
  await open(page, { panels: 'steps' });
  await expect(page.locator('.diagram')).toHaveCount(3);
  await expect(page.locator('pre')).toHaveCount(0);
});

test.describe('in a Chinese browser that prefers dark', () => {
  test.use({ locale: 'zh-CN', colorScheme: 'dark' });
  test('the page follows', async ({ page }) => {
    await open(page);
    await expect(page.getByTestId('outcome')).toHaveText('在位置 7 匹配成功');
    await expect(page.locator('html')).toHaveAttribute('lang', 'zh-CN');
    await expect(page.locator('.chuan')).toHaveAttribute('data-theme', 'dark');
  });
});

test('from a sub-folder it asks for nothing but itself', async ({ page, serve }) => {
  const origin = await serve({ '/a/b/': built('index.html') });
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.goto(`${origin}/a/b/#pattern=b`);
  await textBox(page).fill('a'.repeat(40_000));
  await expectCounts(page, 40_000, 40_000, 40_000);
  expect(requests.filter((url) => !url.startsWith('blob:'))).toEqual([`${origin}/a/b/`]);
});

test('without WebAssembly it says so', async ({ page }) => {
  await page.addInitScript(() => delete globalThis.WebAssembly);
  await open(page);
  await expect(page.getByRole('alert')).toContainText('WebAssembly is turned off');
});

test('nothing moves unasked, which suits those who prefer reduced motion', async ({ page }) => {
  await open(page);
  const moving = await patternBox(page).evaluate((box) => {
    box.value = 'ab';
    box.dispatchEvent(new InputEvent('input'));
    return document.getAnimations().length;
  });
  expect(moving).toBe(0);
  await expect(button(page, 'Play')).toBeVisible();
});

const screens = [
  { all: 1 },
  {
    ...{ text: ` ${'aab串'.repeat(9)}`, pattern: 'aab串aab串aaa\t', pos: 2, base: 9, step: 14 },
    ...{ cell: 'next-8', rows: 'slide,minus-one', build: 'nextval', 'build-step': 3 },
  },
  { text: 'ab'.repeat(9000), pattern: 'ab'.repeat(100), all: 1, step: 800_000, cell: 'nextval-99' },
];

for (const width of [1280, 360]) {
  for (const [lang, theme] of [
    ['zh', 'light'],
    ['en', 'dark'],
  ]) {
    test(`no axe violation or sideways scroll: ${width} px, ${lang}, ${theme}`, async ({
      page,
    }) => {
      await page.setViewportSize({ width, height: 800 });
      for (const screen of screens) {
        await open(page, { ...screen, lang, theme });
        await page.locator('.growth').waitFor();
        for (const fold of await page.locator('.counts .disclose').all()) await fold.click();
        if (width === 360) await page.locator('.growth h2 .disclose').click();
        await page.locator('.growth .card-actions .disclose').click();
        expect(await axeViolations(page)).toEqual([]);
        expect(await scrollsSideways(page)).toBe(false);
      }
    });
  }
}

test('a bad value in any box is named by that box’s label', async ({ page }) => {
  for (const [params, boxes] of [
    [{ view: 'strings' }, 3],
    [{ view: 'arrays', 'known-size': 1 }, 2],
    [{ view: 'matrices', kind: 'band', size: 1 }, 9],
    [{ view: 'matrices', kind: 'sparse', size: 1 }, 5],
    [{ view: 'practice' }, 1],
    [{ pos: 1, added: 'rabin-karp' }, 3],
  ]) {
    await open(page, { ...params, lang: 'zh' });
    const fields = page.locator('label.number-field:has(input[placeholder])');
    await expect(fields).toHaveCount(boxes);
    for (const field of await fields.all()) {
      const input = field.locator('input');
      const label = (await field.innerText()).trim().replace('或由 k 反求', 'k');
      const before = await input.inputValue();
      await input.fill('+!');
      await expect(page.locator('.notice').filter({ hasText: label })).toHaveCount(1);
      await input.fill(before);
    }
  }
});
