// What was typed or chosen is still there later.
import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { pageUrl } from './chromium.js';
import {
  built,
  button,
  expect,
  expectCounts,
  open,
  openNotes,
  openView,
  patternBox,
  saved,
  tag,
  test,
  textBox,
} from './support.js';

const box = (page) => page.getByRole('textbox').first();
const theme = (page) => page.locator('.chuan');

test('what was typed just before Back returns by the tab, and by Forward', async ({ page }) => {
  for (const returnTo of [() => openView(page, 'Virus'), () => page.goForward()]) {
    await open(page);
    await openView(page, 'Virus');
    await page.getByLabel('Batch').check();
    // In one task, so that the address has not been written.
    await box(page).evaluate((element) => {
      element.value = 'ab ba';
      element.dispatchEvent(new InputEvent('input'));
      history.back();
    });
    await expect(textBox(page)).toBeVisible();
    await returnTo();
    await expect(box(page)).toHaveValue('ab ba');
    await expect(page).toHaveURL(/batch=ab%20ba/);
  }
});

test('Back through an earlier visit to a view does not displace what was typed since', async ({
  page,
}) => {
  await open(page);
  for (const name of ['Lists', 'Strings', 'Lists']) await openView(page, name);
  await box(page).fill('B=(two)');
  await expect(page).toHaveURL(/two/);
  for (const view of [/view=strings/, /view=lists/, /^(?!.*view=[sl])/]) {
    await page.goBack();
    await expect(page).toHaveURL(view);
  }
  await openView(page, 'Lists');
  await expect(box(page)).toHaveValue('B=(two)');
});

test('what another view opened displaces the reader’s input only once they type', async ({
  page,
}) => {
  await open(page, { text: 'mine', pattern: 'in' });
  for (const [typed, kept] of [
    [undefined, 'mine'],
    ['abab', 'abab'],
  ]) {
    await openView(page, 'Virus');
    await button(page, 'aab').click();
    if (typed) await textBox(page).fill(typed);
    await openView(page, 'Lists');
    await openView(page, 'Match');
    await expect(textBox(page)).toHaveValue(kept);
  }
});

test('language and theme outlast Back and the visit, but a link’s own win', async ({
  page,
  serve,
}) => {
  const frame = '<iframe src="index.html#embed=1"></iframe>';
  const origin = await serve({ '/index.html': built('index.html'), '/notes.html': frame });
  const expectLooks = async (scope, lang, look) => {
    await expect(theme(scope)).toHaveAttribute('lang', lang);
    await expect(theme(scope)).toHaveAttribute('data-theme', look);
  };
  await page.goto(`${origin}/index.html#lang=en&theme=light`);
  await openView(page, 'Lists');
  await button(page, 'Switch to the dark theme').click();
  await button(page, '中文').click();
  await page.goBack();
  await expect(page.getByTestId('count-bf')).toBeVisible();
  await expectLooks(page, 'zh-CN', 'dark');

  await page.goto(`${origin}/notes.html`);
  await expectLooks(page.frameLocator('iframe'), 'en', 'light');
  await page.goto(`${origin}/index.html`);
  await expectLooks(page, 'zh-CN', 'dark');
  await page.goto(`${origin}/index.html#lang=en`);
  await expectLooks(page, 'en', 'dark');
});

test('a downloaded copy can open on the reader’s screen', async ({ page }) => {
  const label = 'Download a copy that opens on this screen';
  await open(page);
  await expect(button(page, label)).toHaveCount(0);
  const text = 'ab</script><!--\u2028ab';
  await textBox(page).fill(text);
  await patternBox(page).fill('ab');
  const file = test.info().outputPath('chuan.html');
  writeFileSync(file, (await saved(page, label)).bytes);

  await page.goto(pathToFileURL(file).href);
  await expect(textBox(page)).toHaveValue(text);
  await expect(patternBox(page)).toHaveValue('ab');
  expect((await saved(page, 'Download this page')).bytes.equals(built('index.html'))).toBe(true);
  await page.goto(`${pathToFileURL(file)}#pattern=aaaab`);
  await expectCounts(page, 15, 12, 9);
});

test('Close returns an element to its example and the reader’s place', async ({ page }) => {
  const attributes = 'text="abcabd" pattern="abd" panels="counts,steps"';
  await openNotes(
    page,
    `<p style="height:900px"></p>${tag(attributes)}<p style="height:2000px"></p>`,
  );
  const element = page.locator('chuan-playground');
  await button(page, 'Step forward').click();
  await button(page, 'Open in full').scrollIntoViewIfNeeded();
  const place = () => element.evaluate((it) => [it.params, it.offsetHeight, scrollY]);
  const before = await place();
  for (const visits of [['Lists'], ['Virus', 'aab'], ['Lists', 'Match']]) {
    await button(page, 'Open in full').click();
    for (const name of visits)
      await (name === 'aab' ? button(page, name).click() : openView(page, name));
    await button(page, 'Close').click();
    await expect.poll(place).toEqual(before);
  }
});

test('memory does not grow with the edits of a long input', async ({ page }) => {
  await page.goto(`${pageUrl}#panels=input`);
  const session = await page.context().newCDPSession(page);
  await box(page).evaluate((element) => {
    const paste = { inputType: 'insertFromPaste', data: 'ab'.repeat(500_000), cancelable: true };
    element.dispatchEvent(new InputEvent('beforeinput', paste));
  });
  async function heapAfter(rounds) {
    for (let k = 0; k < rounds; k++) {
      await textBox(page).press('c');
      await openView(page, 'Lists');
      await openView(page, 'Match');
    }
    await session.send('HeapProfiler.collectGarbage');
    return (await session.send('Runtime.getHeapUsage')).usedSize;
  }
  const early = await heapAfter(5);
  // Each edit that was kept would add a megabyte.
  expect((await heapAfter(12)) - early).toBeLessThan(4e6);
  for (let k = 0; k < 20; k++) await page.goBack();
  await expect(page.getByText('The text is long')).toBeVisible();
});
