import {
  axeViolations,
  built,
  button,
  choose,
  expect,
  expectCounts,
  expectRow,
  notes,
  openNotes,
  patternBox,
  scrollsSideways,
  serveNotes,
  tag,
  test,
  textBox,
} from './support.js';

const elements = (page) => page.locator('chuan-playground');
const setAttribute = (element, ...pair) =>
  element.evaluate((target, [name, value]) => {
    if (value === null) target.removeAttribute(name);
    else target.setAttribute(name, value);
  }, pair);

test('attributes are the address parameters, and are live', async ({ page }) => {
  await openNotes(
    page,
    tag('view="match" text="abaabaabcabaabc" pattern="abaabc" panels="tables,counts"'),
  );
  const element = elements(page);
  await expectCounts(page, 15, 10, 10);
  await expect(page.locator('textarea, .lane, header')).toHaveCount(0);
  await setAttribute(element, 'all', '');
  await setAttribute(element, 'stop-early', '');
  await expectCounts(page, 29, 16, 16);
  await setAttribute(element, 'base', '0');
  await expectRow(page, 'next', '-1 0 0 1 1 2');
  await setAttribute(element, 'all', null);
  await expectCounts(page, 15, 10, 10);
  await setAttribute(element, 'view', 'x');
  await expect(page.getByText('view cannot be “x”')).toBeVisible();
  expect(await axeViolations(page)).toEqual([]);
});

test('parameters are properties, also before the script has run', async ({ page, serve }) => {
  const early = `<script>document.querySelector('chuan-playground').pattern = 'abaabc'</script>`;
  const body = `${tag('text="abaabaabcabaabc" all')}${early}<script src="embed.js"></script>`;
  await page.goto(await serveNotes(serve, body));
  const element = elements(page);
  const set = (values) => element.evaluate((it, given) => void Object.assign(it, given), values);
  const read = () => element.evaluate((it) => [it.pattern, it.base, it.all, it.stopEarly]);
  await expectRow(page, 'next', '0 1 1 2 2 3');
  expect(await read()).toEqual(['abaabc', undefined, true, false]);

  await set({ base: 0, stopEarly: true });
  await expectCounts(page, 29, 16, 16);
  await expect(element).toHaveAttribute('stop-early', '');
  expect(await read()).toEqual(['abaabc', '0', true, true]);
  await set({ base: undefined, all: false, lang: 'en' });
  await expectCounts(page, 15, 10, 10);
  await expect(element).not.toHaveAttribute('all');

  await patternBox(page).fill('ab');
  await choose(page, 'All matches');
  expect(await read()).toEqual(['ab', undefined, true, true]);
  await set({ pattern: 'abaabc', all: false });
  await expectCounts(page, 15, 10, 10);
});

test('the types name each property, and know the flags', async ({ page }) => {
  const namesIn = (pattern) =>
    Array.from(built('types/embed.d.ts').toString().matchAll(pattern))
      .flatMap(([declaration]) => declaration.match(/(?<=')\w+(?=')/g))
      .sort();
  await openNotes(page, tag());
  const [names, flags] = await elements(page).evaluate((it) => {
    const all = Object.keys(Object.getPrototypeOf(it)).sort();
    return [all, all.filter((name) => it[name] === false)];
  });
  expect(names).toEqual(namesIn(/type (?:Flag|Worded|Numbered) =[^;]+/g));
  expect(flags).toEqual(namesIn(/type Flag =[^;]+/g));
});

test('it tells of the reader’s changes, and of no others', async ({ page }) => {
  await openNotes(page, tag('text="abab"'));
  await page.evaluate(() => {
    globalThis.changes = [];
    document.addEventListener('change', (event) => globalThis.changes.push(event.detail));
  });
  await patternBox(page).fill('b');
  await page.getByRole('slider').fill('1');
  await setAttribute(elements(page), 'text', 'bb');
  expect(await page.evaluate(() => globalThis.changes)).toEqual([
    { text: 'abab', pattern: 'b' },
    { text: 'abab', pattern: 'b', step: '1' },
  ]);
  expect(await elements(page).evaluate((it) => it.params)).toEqual({ text: 'bb', pattern: 'b' });
});

test('twenty share one instance, and keep apart', async ({ page }) => {
  await page.addInitScript(() => {
    const { instantiate } = WebAssembly;
    globalThis.instances = 0;
    WebAssembly.instantiate = (...args) => {
      globalThis.instances++;
      return instantiate(...args);
    };
  });
  const tags = Array.from({ length: 20 }, (_, k) =>
    tag(`text="${'x'.repeat(k)}a" pattern="a" panels="input,counts"`),
  );
  await openNotes(page, tags.join(''));
  await expectCounts(elements(page).first(), 1, 1, 1);
  await choose(elements(page).first(), 'From 0');
  for (const [k, element] of (await elements(page).all()).entries()) {
    await element.evaluate((it) => it.scrollIntoView());
    await expectCounts(element, k + 1, k + 1, k + 1);
    await expect(element.getByLabel('Book')).toHaveValue(k === 0 ? 'zero' : 'yan');
  }
  expect(await page.evaluate(() => globalThis.instances)).toBe(1);
});

test('styles cross neither way, but custom properties do', async ({ page }) => {
  const hostile = `<style>html { font-size: 40px } * { letter-spacing: 9px; text-transform: uppercase }
    td, button { display: none !important } chuan-playground { --chuan-bf: rgb(1, 2, 3) }</style>`;
  await openNotes(page, `${hostile}<p class="card hint">Host</p>${tag()}`);
  await expect(button(page, 'Random')).toBeVisible();
  await expect(page.locator('.chuan')).toHaveCSS('font-size', '15px');
  await expect(page.getByTestId('outcome')).toHaveCSS('letter-spacing', 'normal');
  await expect(page.getByTestId('outcome')).toHaveCSS('text-transform', 'none');
  await expect(page.locator('.bf .bar span')).toHaveCSS('background-color', 'rgb(1, 2, 3)');
  await expect(page.getByText('Host')).toHaveCSS('border-top-width', '0px');
});

test('its layout follows its container, also in a flex row', async ({ page }) => {
  await openNotes(
    page,
    `<div id="box" style="display:flex;width:720px">${tag('pattern="aaaab"')}</div>`,
  );
  await expect(page.locator('.lanes')).toHaveClass(/across/);
  await page.locator('#box').evaluate((box) => box.style.setProperty('width', '320px'));
  await expect(page.locator('.lanes')).toHaveClass(/stacked/);
  expect((await page.locator('.chuan').boundingBox()).width).toBe(320);
  await page.setViewportSize({ width: 360, height: 700 });
  expect(await scrollsSideways(page)).toBe(false);
});

test('language and dark mode follow the host, unless set', async ({ page }) => {
  const style =
    '<style>body { transition: all 0.1s } .night body { background: oklch(20% 0 0) }</style>';
  await openNotes(
    page,
    style + tag('panels="counts"') + tag('panels="counts" lang="en-GB" theme="light"'),
    'lang="zh-Hans"',
  );
  const looks = () =>
    page.locator('.chuan').evaluateAll((all) => all.map((it) => `${it.lang} ${it.dataset.theme}`));
  // The page declares no encoding, so this also shows that embed.js depends on none.
  await expect(page.getByTestId('outcome').first()).toHaveText('在位置 7 匹配成功');
  await expect.poll(looks).toEqual(['zh-CN light', 'en light']);
  await setAttribute(page.locator('html'), 'class', 'night');
  await setAttribute(page.locator('html'), 'lang', 'en');
  await expect.poll(looks).toEqual(['en dark', 'en light']);
});

test('it leaves the host’s address, title, focus, scroll and keys alone', async ({ page }) => {
  await openNotes(page, `<input autofocus>${tag(`text="${'ab'.repeat(30)}" step="1"`)}`);
  const host = () => page.evaluate(() => [location.href, history.length, document.title, scrollY]);
  const before = await host();
  await page.evaluate(() => {
    globalThis.keys = [];
    addEventListener('keydown', (event) => globalThis.keys.push(event.key, event.defaultPrevented));
  });
  await setAttribute(elements(page), 'step', '50');
  await setAttribute(elements(page), 'build', 'next');
  await expect(page.locator('.builder')).toBeVisible();
  await expect(page.locator('main > input')).toBeFocused();

  await page.locator('h1').click();
  await page.keyboard.press('ArrowRight');
  await expect(page.getByRole('slider', { name: 'Comparison' })).toHaveValue('50');
  await patternBox(page).press('/');
  await patternBox(page).press('Escape');
  await button(page, 'Random').click();
  expect(await page.evaluate(() => globalThis.keys)).toEqual([
    'ArrowRight',
    false,
    'Escape',
    false,
  ]);
  expect(await host()).toEqual(before);
});

test('it survives removal, re-insertion and a second script', async ({ page }) => {
  await openNotes(page, `${tag()}<script src="embed.js"></script>`);
  await patternBox(page).fill('ab');
  const element = await elements(page).elementHandle();
  await element.evaluate((it) => it.remove());
  await element.evaluate((it) => it.setAttribute('base', '0'));
  await element.evaluate((it) => document.body.append(it));
  await expectRow(page, 'next', '-1 0');
  await textBox(page).fill('ab');
  await expectCounts(page, 2, 2, 2);
});

test('open in full shows the same state whole, and closes back', async ({ page }) => {
  await openNotes(page, tag('text="abab" pattern="ba" panels="counts"'));
  await button(page, 'Open in full').click();
  const full = page.getByRole('dialog');
  await expect(textBox(full)).toHaveValue('abab');
  expect(await full.boundingBox()).toEqual({ x: 0, y: 0, width: 1280, height: 800 });
  await patternBox(full).fill('abab');
  await button(full, 'Save picture').click();
  await page.keyboard.press('Escape');
  await button(full, 'Close').click();
  await expect(button(page, 'Open in full')).toBeFocused();
  await expect(page.locator('textarea')).toHaveCount(0);
  await expectCounts(page, 4, 4, 4);
});

test('it works under a strict policy that forbids its worker', async ({ page, serve }) => {
  const origin = await serve(
    { '/': notes(tag('pattern="b"')), '/embed.js': built('embed.js') },
    { 'content-security-policy': "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'" },
  );
  await page.addInitScript(() => {
    globalThis.refused = [];
    addEventListener('securitypolicyviolation', (event) =>
      globalThis.refused.push(event.effectiveDirective),
    );
  });
  await page.goto(origin);
  await expect(page.locator('.card').first()).toHaveCSS('border-top-width', '1px');
  await button(page, 'Save picture').click();
  await Promise.all([page.waitForEvent('download'), button(page, 'Save as PNG').click()]);
  await page.keyboard.press('Escape');
  await textBox(page).fill('a'.repeat(50_000));
  await expectCounts(page, 50_000, 50_000, 50_000);
  expect(await page.evaluate(() => globalThis.refused)).toEqual(['worker-src']);
});
