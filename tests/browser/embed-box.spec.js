// An element or an iframe in a box that does not grow with it.
import { button, expect, expectWithin, lane, openNotes, serveNotes, tag, test } from './support.js';

const example = { text: 'ababcabcacbab', pattern: 'abcac' };
const element = (params, more = '') =>
  tag(
    `${Object.entries({ ...example, ...params })
      .map(([name, value]) => `${name}="${value}"`)
      .join(' ')} ${more}`,
  );
const frame = (params, more = '') =>
  `<iframe src="index.html#${new URLSearchParams({ embed: 1, ...example, ...params })}" width="100%" ${more}></iframe>`;
const slide = (embed) =>
  `<div id="slide" style="width:900px;height:560px;padding:20px;overflow:hidden"><h2>KMP</h2>${embed}<p id="after">After</p></div>`;

const kinds = {
  element: { html: element, selector: 'chuan-playground', inside: (page) => page },
  iframe: { html: frame, selector: 'iframe', inside: (page) => page.frameLocator('iframe') },
};

for (const [kind, { html, selector, inside }] of Object.entries(kinds)) {
  const heightOf = async (page) => (await page.locator(selector).boundingBox()).height;
  const expectHeight = (page, height) =>
    expect.poll(async () => Math.abs((await heightOf(page)) - height)).toBeLessThan(5);

  test(`an ${kind} that is given a height shrinks its content, and then scrolls it`, async ({
    page,
  }) => {
    const parts = [
      lane(inside(page), 'bf'),
      lane(inside(page), 'nextval'),
      button(inside(page), 'Open in full'),
    ];
    await openNotes(page, html({ panels: 'steps' }, 'style="height:420px"'));
    await expectWithin(page.locator(selector), ...parts);
    await button(inside(page), 'Play').click();
    await expectWithin(page.locator(selector), ...parts);
    await expectHeight(page, 420);

    await openNotes(page, html({}, 'style="height:420px"'));
    await expect(inside(page).locator('[data-fit=scrolled]')).toBeAttached();
    await parts[2].scrollIntoViewIfNeeded();
    await expectWithin(page.locator(selector), parts[2]);
    await expectHeight(page, 420);
    expect(await page.evaluate(() => scrollY)).toBe(0);
  });

  test(`a presenting ${kind} fills a box of any height`, async ({ page }) => {
    for (const height of [250, 480, 700]) {
      await openNotes(page, html({ present: 1, step: 3 }, `style="height:${height}px"`));
      const parts = ['why', 'play-bar'].map((id) => inside(page).getByTestId(id));
      await expectWithin(page.locator(selector), inside(page).locator('.chuan'), ...parts);
      expect((await inside(page).locator('.chuan').boundingBox()).height).toBeCloseTo(height, -1);
    }
    await openNotes(page, `<div style="height:700px">${html({ present: 1 })}</div>`);
    await expectHeight(page, 700);
  });

  test(`an ${kind} takes what its slide has left, and grows in notes`, async ({ page }) => {
    for (const params of [{ panels: 'steps' }, { present: 1 }]) {
      await openNotes(page, slide(html(params, 'height="720"')));
      const parts = [page.locator('#after'), lane(inside(page), 'kmp')];
      await expectWithin(page.locator('#slide'), ...parts);
      const before = await heightOf(page);
      expect(before).toBeGreaterThan(400);
      await page.locator('#slide').evaluate((it) => it.style.setProperty('height', '500px'));
      await expectHeight(page, before - 60);
      await expectWithin(page.locator(selector), parts[1]);
    }

    const shell = '<style>html, body, main { height: 100% } iframe { height: auto }</style>';
    await openNotes(page, `${shell}<div style="overflow:hidden">${html({})}</div>`);
    await expect.poll(() => heightOf(page)).toBeGreaterThan(1400);
    await expect(inside(page).locator('[data-fit]')).toHaveCount(0);
  });
}

test('a style sheet’s height for an iframe is kept, but not its attribute', async ({ page }) => {
  const style = '<style>.given { height: 400px } .capped { max-height: 700px }</style>';
  const frames = ['given', 'capped'].map((name) =>
    frame({ panels: 'counts' }, `class="${name}" height="720" frameborder="0"`),
  );
  await openNotes(page, style + frames.join(''));
  const heightOf = async (name) => (await page.locator(name).boundingBox()).height;
  await expect(page.frameLocator('.given').getByTestId('outcome')).toBeVisible();
  await expect.poll(() => heightOf('.capped')).toBeLessThan(400);
  expect(await heightOf('.given')).toBe(400);
});

test('an iframe that is taken out and put on a slide is sized again', async ({ page }) => {
  await openNotes(page, frame({}) + slide('<div id="spot"></div>'));
  await expect
    .poll(async () => (await page.locator('iframe').boundingBox()).height)
    .toBeGreaterThan(1000);
  await page.locator('iframe').evaluate(async (it) => {
    it.remove();
    document.body.className = 'laying-out';
    await new Promise(requestAnimationFrame);
    document.getElementById('spot').append(it);
  });
  await expectWithin(page.locator('#slide'), page.locator('iframe'), page.locator('#after'));
});

test('on paper, what would scroll is made to fit, with a ground for its ink', async ({ page }) => {
  for (const html of [element({}, 'style="height:450px"'), slide(element({ theme: 'dark' }))]) {
    await page.emulateMedia({ media: 'screen' });
    await openNotes(page, html);
    await expect(page.locator('[data-fit=scrolled]')).toBeAttached();
    await page.emulateMedia({ media: 'print' });
    await expectWithin(page.locator('chuan-playground'), page.locator('.chuan'));
    expect((await page.locator('.chuan').boundingBox()).height).toBeGreaterThan(400);
  }
  await expect(page.locator('.chuan')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
});

test('without a doctype, it is still as high as its content', async ({ page, serve }) => {
  const html = `<script src="embed.js"></script>${element({ panels: 'counts' })}`;
  await page.goto(await serveNotes(serve, html));
  const content = await page.locator('.chuan').boundingBox();
  expect(await page.locator('chuan-playground').boundingBox()).toEqual(content);
});
