import { built, button, expect, expectCounts, openNotes, test, textBox } from './support.js';

const frameTag = (params, sandbox = 'allow-scripts') =>
  `<iframe src="index.html#embed=1&${params}" sandbox="${sandbox}" width="900"></iframe>`;

async function expectFitted(page) {
  const inside = page.frameLocator('iframe').first().locator('#root');
  await expect(inside.locator('.card').first()).toBeAttached();
  await expect
    .poll(async () => {
      const outer = await page
        .locator('iframe')
        .first()
        .evaluate((it) => it.clientHeight);
      return outer - Math.ceil(await inside.evaluate((it) => it.getBoundingClientRect().height));
    })
    .toBe(0);
}

test('a sandboxed frame works without chrome, and is sized to fit', async ({ page }) => {
  await openNotes(page, `<style>* { box-sizing: border-box }</style>${frameTag('pattern=b')}`);
  const frame = page.frameLocator('iframe');
  await expectCounts(frame, 4, 4, 4);
  await expect(frame.locator('header')).toHaveCount(0);
  await expectFitted(page);
  await textBox(frame).fill('a'.repeat(50_000));
  await expectCounts(frame, 50_000, 50_000, 50_000);
  await expectFitted(page);
  await textBox(frame).fill('b');
  await expectCounts(frame, 1, 1, 1);
  await expectFitted(page);
});

test('a frame far down is sized by a script that comes late', async ({ page, serve }) => {
  const origin = await serve({
    '/': `<div style="height:5000px"></div>${frameTag('panels=counts')}`,
    '/index.html': built('index.html'),
    '/embed.js': built('embed.js'),
  });
  await page.goto(origin);
  await expectCounts(page.frameLocator('iframe'), 20, 14, 13);
  await page.addScriptTag({ url: 'embed.js' });
  await expectFitted(page);
});

test('a height from any other window is ignored', async ({ page }) => {
  await openNotes(page, `${frameTag('panels=counts')}<iframe srcdoc="other"></iframe>`);
  await expectFitted(page);
  const heights = () =>
    page.locator('iframe').evaluateAll((all) => all.map((it) => it.style.height));
  const before = await heights();
  const claim = () =>
    new Promise((resolve) => {
      parent.addEventListener('message', resolve, { once: true });
      parent.postMessage({ type: 'chuan:height', height: 7 }, '*');
    }).then(() => {});
  await page.evaluate(claim);
  await page.frame({ url: 'about:srcdoc' }).evaluate(claim);
  expect(await heights()).toEqual(before);
});

test('open in full uses a new window, or the frame where that is forbidden', async ({
  page,
  serve,
}) => {
  const params = 'text=abab&panels=counts';
  const popups = 'allow-scripts allow-popups allow-popups-to-escape-sandbox';
  const files = {
    '/': frameTag(params, popups) + frameTag(params),
    '/index.html': built('index.html'),
  };
  await page.goto(await serve(files));
  const [allowed, forbidden] = [0, 1].map((k) => page.frameLocator('iframe').nth(k));
  const [opened] = await Promise.all([
    page.waitForEvent('popup'),
    button(allowed, 'Open in full').click(),
  ]);
  await expect(textBox(opened)).toHaveValue('abab');
  await opened.close();
  await button(forbidden, 'Open in full').click();
  await expect(textBox(forbidden)).toHaveValue('abab');

  // A sandboxed frame may not open a file.
  await openNotes(page, frameTag(params, popups));
  await button(allowed, 'Open in full').click();
  await expect(textBox(allowed)).toHaveValue('abab');
});

test('the page’s own policy forbids the network', async ({ page, serve }) => {
  const origin = await serve({ '/': built('index.html'), '/data': 'reachable' });
  const canFetch = () => page.evaluate(() => fetch('/data').then(Boolean, () => false));
  await page.goto(`${origin}/data`);
  expect(await canFetch()).toBe(true);
  await page.goto(origin);
  expect(await canFetch()).toBe(false);
});
