// Which keys and touches reach the page around an element, and what happens when it is out of sight.
import { button, expect, openNotes, patternBox, swipe, tag, test, unfold } from './support.js';

const example = `text="${'ab'.repeat(40)}" pattern="abc"`;
const slider = (page) => page.getByRole('slider', { name: 'Comparison' });

/** Listens as a deck does, and returns the function that takes what was heard. */
async function listenAsHost(page, ...types) {
  await page.evaluate((types) => {
    globalThis.heard = [];
    const hear = (event) => {
      globalThis.heard.push(event.key ?? event.type);
      if (event.type === 'keydown' && event.key !== 'Tab') event.preventDefault();
    };
    for (const type of types) document.addEventListener(type, hear);
  }, types);
  return () => page.evaluate(() => globalThis.heard.splice(0));
}

async function pressAll(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

test('each control keeps its own keys, down and up, and lets the rest go', async ({ page }) => {
  await openNotes(page, tag(`${example} step="1"`));
  for (const fold of ['More', 'More about the table']) await unfold(page, fold);
  const heard = await listenAsHost(page, 'keydown', 'keypress', 'keyup');
  const cell = page.getByTestId('row-next').getByRole('button').last();
  for (const [control, own, others] of [
    [button(page, 'Play'), ['Space', 'Enter', 'ArrowRight', 'm'], ['ArrowDown', 'f', 'Escape']],
    [slider(page), ['ArrowUp', 'Home'], ['PageDown']],
    [page.getByRole('radio', { name: 'Index from 1' }), ['ArrowRight', 'ArrowLeft'], ['s']],
    [page.getByLabel('Slide distance'), ['Space'], ['ArrowRight']],
    [cell, ['Space', 'ArrowLeft', 'Escape'], ['Escape']],
    [patternBox(page), ['Space', 'n', 'ArrowLeft', 'Backspace'], ['PageDown', 'F2']],
  ]) {
    await control.focus();
    await pressAll(page, ...own, ...others);
    expect(await heard()).toEqual(others.flatMap((key) => [key, key]));
  }
  await expect(page.getByLabel('Slide distance')).toBeChecked();
  await expect(patternBox(page)).toHaveValue(/n/);
  await pressAll(page, 'Control+a', 'Control+k');
  expect((await heard()).filter((key) => key !== 'Control')).toEqual(['k', 'k']);
});

test('a clicker steps through a presented run, and then goes on', async ({ page }) => {
  await openNotes(page, tag('present text="ab" pattern="ab" step="0"'));
  const heard = await listenAsHost(page, 'keydown');
  await slider(page).focus();
  await pressAll(page, 'PageUp', 'PageDown', 'PageDown');
  await expect(slider(page)).toHaveValue('2');
  await pressAll(page, 'PageDown', 'PageUp');
  await expect(slider(page)).toHaveValue('1');
  expect(await heard()).toEqual(['PageUp', 'PageDown']);
});

test('open in full keeps every key, and Escape closes it', async ({ page }) => {
  await openNotes(page, tag('panels="counts"'));
  const heard = await listenAsHost(page, 'keydown', 'keyup', 'wheel', 'pointerdown');
  await button(page, 'Open in full').press('Enter');
  await pressAll(page, 'PageDown', 'f');
  await page.mouse.click(5, 400);
  await page.mouse.wheel(0, 100);
  await page.evaluate(() => document.activeElement.shadowRoot?.activeElement.blur());
  await pressAll(page, 'PageDown');
  await expect(page.getByRole('dialog')).toBeVisible();
  await button(page, 'Save picture').click();
  await pressAll(page, 'Escape');
  await expect(page.getByRole('dialog')).toHaveCount(1);
  await pressAll(page, 'Escape');
  await expect(page.getByRole('dialog')).toHaveCount(0);
  expect(await heard()).toEqual([]);
});

for (const [way, hide] of Object.entries({
  'not displayed': (main) => main.style.setProperty('display', 'none'),
  'faded out': (main) => main.style.setProperty('opacity', '0'),
  'made invisible': (main) => main.style.setProperty('visibility', 'hidden'),
  'moved aside': (main) => main.style.setProperty('translate', '-200%'),
})) {
  test(`${way}, it pauses and lets go of the keys`, async ({ page }) => {
    await openNotes(page, tag(`${example} panels="steps" speed="4"`));
    const heard = await listenAsHost(page, 'keydown');
    await button(page, 'Play').click();
    await page.locator('main').evaluate(hide);
    await expect(page.locator('.player .primary')).toHaveText('Play');
    await expect(page.locator('chuan-playground')).not.toBeFocused();
    await pressAll(page, 'Space');
    expect(await heard()).toEqual([' ']);
  });
}

test('hidden while open in full, it closes and frees the page', async ({ page }) => {
  await openNotes(page, `<div id="slide">${tag('panels="counts"')}</div><input>`);
  await button(page, 'Open in full').click();
  await page.locator('#slide').evaluate((slide) => slide.style.setProperty('opacity', '0'));
  await expect(button(page, 'Open in full')).toBeAttached();
  await expect(page.locator('chuan-playground')).not.toBeFocused();
  await page.locator('main > input').click();
});

test('a frame pauses when it is scrolled away', async ({ page }) => {
  const address = `index.html#embed=1&panels=steps&text=${'ab'.repeat(40)}&pattern=abc`;
  await openNotes(page, `<iframe src="${address}" width="900"></iframe><p style="height:5000px">`);
  const frame = page.frameLocator('iframe');
  await button(frame, 'Play').click();
  await expect(button(frame, 'Pause')).toBeVisible();
  await page.evaluate(() => scrollTo(0, 4000));
  await expect(frame.locator('.player .primary')).toHaveText('Play');
});

test.describe('on a touch screen', () => {
  test.use({ hasTouch: true, viewport: { width: 390, height: 800 } });

  test('the slider and a wide table keep their drags, and a button its click', async ({ page }) => {
    await openNotes(
      page,
      tag(`text="${'ab'.repeat(9)}" pattern="${'ab'.repeat(9)}" panels="tables,steps"`),
    );
    const heard = await listenAsHost(
      page,
      'pointerdown',
      'pointermove',
      'touchstart',
      'touchmove',
      'click',
    );
    await swipe(page, page.getByTestId('row-next').locator('td').nth(4), -100);
    await expect
      .poll(() => page.locator('.tables .scroller').evaluate((it) => it.scrollLeft))
      .toBeGreaterThan(0);
    await slider(page).scrollIntoViewIfNeeded();
    await swipe(page, slider(page), -200);
    await expect(slider(page)).toHaveValue('0');
    expect(await heard()).toEqual([]);

    await button(page, 'Play').tap();
    await expect(button(page, 'Pause')).toBeVisible();
    expect(await heard()).not.toContain('click');
    await page.locator('.tables h2').scrollIntoViewIfNeeded();
    await swipe(page, page.locator('.tables h2'), -100);
    expect(await heard()).toEqual(
      expect.arrayContaining(['pointerdown', 'touchstart', 'touchmove']),
    );
  });
});
