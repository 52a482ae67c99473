// Presenting whatever is open, on the page and on a slide.
import {
  addressParams,
  button,
  expect,
  expectRow,
  expectSoundScreen,
  expectWithin,
  open,
  openNotes,
  saved,
  tag,
  test,
} from './support.js';

const search = { text: 'abaabaababcab', pattern: 'abaababc' };
const present = (page) => button(page, 'Present').click();

test.use({ viewport: { width: 1024, height: 768 } });

/** What is cut off by its box or the window. */
const cut = (page) =>
  page.evaluate(() =>
    Array.from(
      document.querySelectorAll('html, .presenting :is(.lanes, .lane, .tables, .why, .scene-box)'),
    )
      .filter((box) => box.scrollHeight > box.clientHeight + 2)
      .map((box) => box.className),
  );

test('building a table is presented with its code, by clicker', async ({ page }) => {
  for (const [build, book] of [
    ['next', 'yan'],
    ['nextval', 'zero'],
    ['lps', 'clrs'],
  ]) {
    await open(page, { ...search, book, build, 'build-step': 0 });
    await present(page);
    await expect(page.locator('.header, .lane')).toHaveCount(0);
    const slider = page.getByRole('slider');
    for (let step = 1; step <= Number(await slider.getAttribute('max')); step++) {
      await page.keyboard.press('PageDown');
      await expect(slider).toHaveValue(String(step));
      expect(await cut(page), `${build} ${step}`).toEqual([]);
    }
    const [figure, code] = await Promise.all(
      ['.scene', 'mark >> nth=0'].map((it) => page.locator(it).boundingBox()),
    );
    expect(code.x).toBeGreaterThanOrEqual(figure.x + figure.width);
  }
  await expectRow(page, 'lps', '0 0 1 1 2 3 2 0');
  await page.keyboard.press('Escape');
  await expect(button(page, 'Present the building')).toBeFocused();
});

test('a value’s working is presented, and a clicker walks along its row', async ({ page }) => {
  await open(page, { ...search, cell: 'next-6' });
  await button(page, 'Present the working').click();
  await page.keyboard.press('PageDown');
  await expect(page.getByTestId('derivation')).toContainText('next[7] = 3 + 1 = 4');
  expect(await cut(page)).toEqual([]);
  await button(page, 'Save picture').click();
  expect((await saved(page, 'Save as SVG')).bytes.toString()).toContain('next[7] = 3 + 1 = 4');
  await page.keyboard.press('Escape');

  const subject = page.getByLabel('What to show');
  await subject.selectOption('build');
  await expect(page.locator('.builder')).toBeVisible();
  await subject.selectOption('search');
  await expect(page.getByTestId('lane-kmp')).toBeVisible();
  await subject.selectOption('working');
  await expect(page.getByTestId('derivation')).toBeVisible();

  await open(page, { ...search, added: 'bm', entry: 'bm.gs.5', present: 1 });
  await expect(page.getByTestId('derivation')).toContainText('gs[6]');
});

/** The frames of a saved GIF, and whether each of `colours` is in any of them. */
async function savedGif(page, colours) {
  await button(page, 'Save picture').click();
  const { name, bytes } = await saved(page, 'Save as GIF');
  const read = await page.evaluate(
    async ([bytes, colours]) => {
      const decoder = new ImageDecoder({ data: new Uint8Array(bytes), type: 'image/gif' });
      await decoder.tracks.ready;
      const frames = decoder.tracks.selectedTrack.frameCount;
      const found = new Set();
      for (let frameIndex = 0; frameIndex < frames; frameIndex++) {
        const { image } = await decoder.decode({ frameIndex });
        const size = [image.displayWidth, image.displayHeight];
        const context = new OffscreenCanvas(...size).getContext('2d');
        context.drawImage(image, 0, 0);
        const pixels = new Uint32Array(context.getImageData(0, 0, ...size).data.buffer);
        for (const colour of colours) if (pixels.includes(colour)) found.add(colour);
      }
      return { frames, has: colours.map((colour) => found.has(colour)) };
    },
    [Array.from(bytes), colours],
  );
  return { name, ...read };
}

const [green, red, litLine] = [0xffddf2d3, 0xffd6daff, 0xfff7e2d9];

test('the search and the building save as GIFs from there, in all their colours', async ({
  page,
}) => {
  await open(page, { text: 'hello world', pattern: 'world', present: 1 });
  expect(await savedGif(page, [green, red])).toEqual({
    name: 'chuan-kmp-why.gif',
    frames: 11,
    has: [true, true],
  });
  await open(page, { pattern: 'abaab', present: 1, build: 'next', 'build-step': 2 });
  expect(await savedGif(page, [green, red, litLine])).toEqual({
    name: 'chuan-build-next.gif',
    frames: 6,
    has: [true, true, true],
  });
  const picture = (await saved(page, 'Save as SVG')).bytes.toString();
  expect(picture).toContain('j = next[j];');
  expect(picture).toContain('Step 2 of 6');
});

test('of many lanes, three are presented at a time, each whole', async ({ page }) => {
  const algorithms = 'bm,rabin-karp,automaton,kmp,sunday,bf';
  for (const lang of ['zh', 'en']) {
    await open(page, { ...search, algorithms, present: 1, step: 0, lang });
    for (let step = 0; step < 9; step++) {
      await page.keyboard.press('PageDown');
      expect(await cut(page), `${lang} ${step}`).toEqual([]);
    }
  }
  await expect(page.locator('.lane')).toHaveCount(3);
  await button(page, '3 more').click();
  await expect(page.locator('.lane h3')).toHaveText(['KMP · next', 'Sunday', 'Brute force (BF)']);
  await expect
    .poll(() => addressParams(page).algorithms)
    .toBe('kmp,sunday,bf,bm,rabin-karp,automaton');
});

for (const [name, params] of Object.entries({
  building: { build: 'nextval', 'build-step': 9 },
  'a working': { cell: 'nextval-7' },
})) {
  test(`presenting ${name} is a sound screen`, ({ page }) =>
    expectSoundScreen(page, { ...search, ...params, present: 1 }, '.tables'));
}

test('an element with text below it is presented in view, and takes the keys', async ({ page }) => {
  await openNotes(page, `${tag('added="bm,automaton"')}<p style="height:3000px">More notes</p>`);
  await present(page);
  await expect(page.locator('.chuan')).toBeInViewport({ ratio: 0.99 });
  await page.keyboard.press('PageDown');
  await expect(page.getByRole('slider')).toHaveValue('1');
  await button(page, 'Stop presenting').click();
  await expect(button(page, 'Present')).toBeInViewport();
});

test('Share’s “For a slide” fits a slide, and → goes on to the deck at the end', async ({
  page,
}) => {
  await open(page, { text: 'abab', pattern: 'bab' });
  await button(page, 'Share').click();
  await page.getByRole('radio', { name: 'Element' }).check();
  await page.getByLabel('For a slide').check();
  await page.getByLabel('Address of this page').fill('index.html');
  const snippet = await page.locator('.copy-box textarea').inputValue();
  await openNotes(
    page,
    `<div id="slide" style="width:960px;height:540px;overflow:hidden"><h2>KMP</h2>${snippet}</div>`,
  );
  await expectWithin(page.locator('#slide'), page.getByTestId('why'), page.getByTestId('play-bar'));

  await page.evaluate(() => {
    globalThis.heard = [];
    document.addEventListener('keydown', ({ key }) => globalThis.heard.push(key));
  });
  for (const control of [button(page, 'Play'), page.getByRole('slider')]) {
    await control.press('Home');
    for (const key of ['ArrowLeft', ...Array(5).fill('ArrowRight')]) await page.keyboard.press(key);
    await expect(page.getByRole('slider')).toHaveValue('4');
    expect(await page.evaluate(() => globalThis.heard.splice(0))).toEqual([
      'ArrowLeft',
      'ArrowRight',
    ]);
  }
});
