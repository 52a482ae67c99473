// A projector, a phone and paper.
import { addressParams, button, expect, open, patternBox, test } from './support.js';

const opening = { text: 'abbabaabaabc', pattern: 'abaabc' };
const tallest = { text: 'aabaabaacaabaabaab', pattern: 'aabaabaab', algorithms: 'nextval' };
const slider = (page) => page.getByRole('slider', { name: 'Comparison' });

/** What lies outside the window or its card, or over the part before it. */
const misplaced = (page) =>
  page.evaluate(() => {
    const { scrollHeight, scrollWidth } = document.documentElement;
    const faults = scrollHeight > innerHeight || scrollWidth > innerWidth ? ['scrolls'] : [];
    for (const card of document.querySelectorAll('.lane')) {
      const outer = card.getBoundingClientRect();
      for (const part of card.querySelectorAll('.scene-label span, .marks > *, .narration > *')) {
        const { left, right, bottom, width } = part.getBoundingClientRect();
        if (width > 0 && (left < outer.left || right > outer.right || bottom > outer.bottom)) {
          faults.push(part.textContent);
        }
      }
      const [first, words] = ['.scene-row', '.narration'].map((it) =>
        card.querySelector(it).getBoundingClientRect(),
      );
      if (first.top < words.bottom - 1 && first.right > words.left + 1) faults.push('overlap');
    }
    return faults;
  });

for (const [width, height, leastLetter] of [
  [1024, 768, 34],
  [1280, 720, 30],
  [1920, 1080, 48],
]) {
  test(`present fills ${width}×${height} in large letters`, async ({ page }) => {
    await page.setViewportSize({ width, height });
    await open(page, { ...opening, present: 1, step: 10 });
    const size = (selector) =>
      page
        .locator(selector)
        .first()
        .evaluate((it) => Number.parseFloat(getComputedStyle(it).fontSize));
    expect(await size('.text-row .cell')).toBeGreaterThanOrEqual(leastLetter);
    expect(await size('.narration')).toBeGreaterThanOrEqual(height / 40);
    await expect(page.getByTestId('play-bar')).toBeInViewport({ ratio: 1 });

    for (const params of [
      { ...opening, step: 10 },
      { ...opening, step: 10, predict: 1, guess: 3 },
      { ...opening, step: 10, algorithms: 'bf,kmp,nextval' },
      { ...tallest, step: 9 },
      { ...opening, step: 2, algorithms: 'bm' },
      { ...opening, step: 7, algorithms: 'bm,rabin-karp,automaton' },
      { text: `${'ab'.repeat(400)}c`, pattern: `${'ab'.repeat(40)}c`, step: 81 },
    ]) {
      for (const lang of ['en', 'zh']) {
        await open(page, { ...params, present: 1, lang });
        expect(await misplaced(page), JSON.stringify(params)).toEqual([]);
      }
    }
  });
}

test('a clicker steps wherever the focus is, and Escape leaves', async ({ page }) => {
  await open(page);
  await button(page, 'Present').click();
  await expect(page.locator('.header')).toHaveCount(0);
  await page.keyboard.press('PageDown');
  await patternBox(page).press('PageDown');
  await page.getByLabel('Examples').press('PageDown');
  await expect(slider(page)).toHaveValue('3');
  await page.keyboard.press('PageUp');
  await expect(slider(page)).toHaveValue('2');
  await page.keyboard.press('Escape');
  await expect.poll(() => addressParams(page)).toEqual({ ...opening, step: '2' });
});

test('a phone opens on KMP alone, with all of a mismatch on one screen', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 667 });
  await open(page, { algorithms: 'bf,kmp' });
  await expect(page.getByTestId(/^lane-/)).toHaveCount(2);
  for (const lang of ['en', 'zh']) {
    await open(page, { ...opening, step: 10, lang });
    await expect(page.getByTestId(/^lane-/)).toHaveAttribute('data-testid', 'lane-kmp');
    await page.locator('.steps').evaluate((steps) => steps.scrollIntoView());
    for (const part of [
      '.steps-head',
      '.scene',
      '.scene .lit',
      '.why .narration',
      '.steps .player',
    ]) {
      await expect(page.locator(part).first()).toBeInViewport({ ratio: 0.99 });
    }
    const [words, bar] = await Promise.all(
      ['.why .narration', '.steps .player'].map((it) => page.locator(it).boundingBox()),
    );
    expect(words.y + words.height).toBeLessThanOrEqual(bar.y);
  }
});

async function pagesOf(page) {
  const margin = { top: '1cm', bottom: '1cm', left: '1cm', right: '1cm' };
  const pdf = await page.pdf({ format: 'A4', margin });
  return pdf.toString('latin1').match(/\/Type \/Page\b/g).length;
}

test('an example prints on two pages, and an open dialog on none', async ({ page }) => {
  for (const params of [{}, { text: 'abcaabbabcabaacbacba', pattern: 'abcabaa' }]) {
    await open(page, params);
    expect(await pagesOf(page)).toBeLessThanOrEqual(2);
  }
  await button(page, 'Save picture').click();
  await expect(page.getByRole('dialog')).toBeVisible();
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('dialog')).toBeHidden();
});

test('a practice sheet is a page of questions and a page of keys', async ({ page }) => {
  await open(page, { view: 'practice' });
  const topics = await page
    .getByRole('combobox', { name: 'Topic' })
    .evaluate((menu) => Array.from(menu.options, (option) => option.value));
  expect(topics).toContain('mixed');
  for (const topic of topics) {
    await open(page, { view: 'practice', mode: 'sheet', seed: 7, level: 3, topic });
    expect(await pagesOf(page), topic).toBe(2);
  }
});

test('on a phone, Predict brings its question clear of the play bar', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 700 });
  await open(page);
  await button(page, 'Predict').evaluate((it) => it.scrollIntoView({ block: 'center' }));
  await button(page, 'Predict').click();
  const covered = async () => {
    const [words, bar] = await Promise.all(
      [page.locator('.lane .narration'), page.getByTestId('play-bar')].map((it) =>
        it.boundingBox(),
      ),
    );
    return words.y + words.height - bar.y;
  };
  await expect.poll(covered).toBeLessThanOrEqual(0);
});

test('after presenting, the focus is still in view', async ({ page }) => {
  await open(page, { ...opening, algorithms: 'bf,bm,automaton,rabin-karp', present: 1 });
  await button(page, 'Hide Brute force (BF)').press('Escape');
  await expect(page.locator('.header')).toHaveCount(1);
  await expect(page.locator(':focus')).toBeInViewport();
});
