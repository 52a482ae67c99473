// Embeds in long notes: links to headings, layout shift, and how many are drawn before the first paint.
import { expect, expectCounts, layoutShift, notes, serveNotes, tag, test } from './support.js';

test.use({ viewport: { width: 390, height: 800 } });

const example = 'text="abaabaabcabaabc" pattern="abaabc"';
const section = (embed) => `<h2>A section</h2><p>${'Some notes. '.repeat(10)}</p>${embed}`;
const longNotes = (embeds, behaviour = 'smooth') =>
  notes(`<style>html { scroll-behavior: ${behaviour} }</style><a href="#小结">Summary</a>
    ${embeds.map(section).join('')}<h2 id="小结">The end</h2><div style="height:2000px"></div>`);
const copies = (count, embed = tag(example)) => Array(count).fill(embed);

/** It must also stay there, once every embed above it is drawn. */
async function expectLanded(page, drawn = page.locator('chuan-playground').last()) {
  const heading = page.getByRole('heading', { name: 'The end' });
  const miss = async () => Math.abs((await heading.boundingBox()).y);
  await expect(drawn.getByTestId('count-bf')).toBeAttached();
  await expect.poll(miss).toBeLessThanOrEqual(20);
  await page.waitForTimeout(500);
  expect(await miss()).toBeLessThanOrEqual(20);
}

for (const behaviour of ['auto', 'smooth']) {
  test(`a link lands below three, and nothing shifts: ${behaviour}`, async ({ page, serve }) => {
    const origin = await serveNotes(serve, longNotes(copies(3), behaviour));
    await page.goto(`${origin}/#小结`);
    await expectLanded(page);
    expect(await layoutShift(page)).toBeLessThan(0.1);

    await page.goto(origin);
    await page.evaluate(() => document.getElementById('小结').scrollIntoView());
    await expectLanded(page);
    expect(await layoutShift(page)).toBeLessThan(0.1);
  });
}

test('of twenty, three are drawn at once, and all for a link or for paper', async ({
  page,
  serve,
}) => {
  const probe = (act) => `<script>
    const drawn = () => Array.from(document.querySelectorAll('chuan-playground'))
      .filter((it) => it.shadowRoot.querySelector('.lane')).length;
    globalThis.seen = [drawn(), void ${act}, drawn()];</script>`;
  const opened = async (act) => {
    // The parser may stop to paint, so the script makes them in one turn, as a router would.
    const html = longNotes([]).replace('<h2 id', '<div id="many"></div><h2 id');
    const make = `many.innerHTML = ${JSON.stringify(copies(20).map(section).join(''))};`;
    await page.goto(
      await serveNotes(serve, html + probe(act).replace('<script>', `<script>${make}`)),
    );
    return page.evaluate(() => globalThis.seen);
  };
  expect(await opened('0')).toEqual([3, undefined, 3]);
  await expectCounts(page.locator('chuan-playground').last(), 15, 10, 10);
  expect(await opened(`dispatchEvent(new Event('beforeprint'))`)).toEqual([3, undefined, 20]);
  expect(await opened(`document.querySelector('a').click()`)).toEqual([3, undefined, 20]);
  await expectLanded(page);
});

test('a reload returns to the same place', async ({ page, serve }) => {
  await page.goto(await serveNotes(serve, longNotes(copies(8), 'auto')));
  await expectCounts(page.locator('chuan-playground').last(), 15, 10, 10);
  await page.evaluate(() => document.getElementById('小结').scrollIntoView());
  await page.reload();
  await expectLanded(page);
});

test('a link lands below heights that come late', async ({ page, serve }) => {
  const frame = `<iframe src="index.html#embed=1" loading="lazy" width="100%" height="720"></iframe>`;
  await page.goto(await serveNotes(serve, longNotes(copies(3, frame))));
  await page.getByRole('link').click();
  await expectLanded(page, page.frameLocator('iframe').last());

  const long = tag(`text="${'ab'.repeat(20_000)}" pattern="abc"`);
  await page.goto(`${await serveNotes(serve, longNotes(copies(2, long)))}/#小结`);
  await expectLanded(page);

  // As in Chrome before 115.
  await page.addInitScript(() => {
    WebAssembly.Module = new Proxy(WebAssembly.Module, {
      construct(Module, [bytes]) {
        if (bytes.length > 4096) throw new RangeError('Too large for the main thread');
        return new Module(bytes);
      },
    });
  });
  await page.goto(`${await serveNotes(serve, longNotes(copies(3)))}/#小结`);
  await expectLanded(page);
});

test('a reader who has moved on is not pulled back', async ({ page, serve }) => {
  await page.goto(await serveNotes(serve, longNotes(copies(1), 'auto')));
  await page.getByRole('link').click();
  await page.keyboard.press('Home');
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(0);
  await page.locator('chuan-playground').evaluate((it) => it.setAttribute('panels', 'counts'));
  await page.waitForTimeout(300);
  expect(await page.evaluate(() => scrollY)).toBe(0);
});
