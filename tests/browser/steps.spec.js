import {
  addressParams,
  button,
  choose,
  expect,
  lane,
  open,
  test,
  textBox,
  textbook,
} from './support.js';

const signs = { equal: '=', unequal: 'x', known: 'k', untested: '.' };

/** A lane's rows as text, placed by where their cells are on the screen. */
const picture = (page, algorithm) =>
  lane(page, algorithm)
    .locator('.diagram')
    .evaluate((table, signs) => {
      const left = (cell) => Math.round(cell.getBoundingClientRect().left);
      const columns = Array.from(table.querySelectorAll('.text'), left);
      return Array.from(table.rows, (row) => [...row.querySelectorAll('.cell:not(.text)')])
        .filter((cells) => cells.length > 0)
        .map(
          (cells) =>
            ' '.repeat(columns.indexOf(left(cells[0]))) +
            cells.map((cell) => signs[cell.classList[1]]).join(''),
        );
    }, signs);

const slider = (page) => page.getByRole('slider', { name: 'Comparison' });
const expectStep = (page, step) => expect.poll(() => addressParams(page).step).toBe(step);

test('with no step, the whole working shows as the textbook draws it', async ({ page }) => {
  await open(page, textbook);
  expect(await picture(page, 'bf')).toEqual([
    '===x.',
    ' ==x..',
    '  =x...',
    '   x....',
    '    =====',
  ]);
  expect(await picture(page, 'kmp')).toEqual([
    '===x.',
    ' kkx..',
    '  kx...',
    '   x....',
    '    =====',
  ]);
  expect(await picture(page, 'nextval')).toEqual(['===x.', '    =====']);
  await expect(lane(page, 'kmp')).toContainText('4 + 1 + 1 + 1 + 5 = 12');

  await open(page, { text: `${'0'.repeat(52)}1`, pattern: '00000001' });
  expect(await picture(page, 'bf')).toHaveLength(46);
});

test('a step has its sentence, its table entry and its code line', async ({ page }) => {
  await open(page, { step: 5 });
  expect(await picture(page, 'bf')).toEqual(['===x.', ' =....']);
  await expect(lane(page, 'kmp')).toContainText('S[4] = b and T[3] = a differ');
  await expect(lane(page, 'kmp')).toContainText('i = 4 (unchanged) j: 3 → 2');
  await expect(page.getByTestId('row-next').locator('td').nth(2)).toHaveClass(/lit/);
  await expect(page.locator('.values .lit')).toHaveCount(1);
  await expect(lane(page, 'kmp').locator('mark')).toHaveText([
    'if (j == 0 || S[i] == T[j]) {',
    'j = next[j];',
  ]);
  await expect(page.getByTestId('announcement')).toContainText('falls back to next[3] = 2');

  await open(page, { step: 4, base: 0 });
  await expect(lane(page, 'bf').locator('mark').last()).toHaveText('i = i - j + 1; j = 0;');
  await expect(lane(page, 'nextval')).toContainText('nextval[3] = -1, so i and j both advance');
  await expect(lane(page, 'nextval')).toContainText('i: 3 → 4 j: 3 → 0');
});

test('buttons, slider and keys move one clock', async ({ page }) => {
  await open(page, textbook);
  await page.keyboard.press('ArrowRight');
  await expectStep(page, '1');
  await button(page, 'Next pass').click();
  await expectStep(page, '5');
  await button(page, 'Next pass of Brute force (BF)').click();
  await expectStep(page, '8');
  await button(page, 'Step back').click();
  await expectStep(page, '7');
  await slider(page).fill('10');
  await expect(lane(page, 'nextval')).toContainText('Finished after 2 passes');
  await page.keyboard.press('Home');
  await expectStep(page, '0');
  await page.keyboard.press('n');
  await expectStep(page, '1');
  await page.keyboard.press('End');
  await expectStep(page, undefined);

  await slider(page).fill('3');
  await textBox(page).press('ArrowRight');
  await expect(slider(page)).toHaveValue('3');
  await textBox(page).press('a');
  await expectStep(page, undefined);
});

test('it plays at the chosen speed, pauses, and stops at the end', async ({ page }) => {
  await page.clock.install();
  await open(page, textbook);
  await page.clock.pauseAt(Date.now() + 3_600_000);
  const tick = async (milliseconds) => {
    await page.clock.runFor(milliseconds);
    return slider(page).inputValue();
  };
  await button(page, 'Play').click();
  expect(await tick(2200)).toBe('3');
  await page.getByLabel('Speed').selectOption('4');
  expect(await tick(1150)).toBe('7');
  await slider(page).press(' ');
  expect(await tick(5000)).toBe('7');
  await button(page, 'Play').click();
  await tick(5000);
  await expect(slider(page)).toHaveAttribute('aria-valuetext', 'Whole search');
  await expect(button(page, 'Play')).toBeVisible();
});

test('lanes stand side by side, and stack where they do not fit', async ({ page }) => {
  const tops = () =>
    page.locator('.lane').evaluateAll((lanes) => new Set(lanes.map((it) => it.offsetTop)).size);
  await open(page, textbook);
  expect(await tops()).toBe(1);
  await textBox(page).fill('ab'.repeat(20));
  await expect.poll(tops).toBe(3);
  await open(page, { algorithms: 'bf,kmp,nextval' });
  await page.setViewportSize({ width: 360, height: 700 });
  await expect.poll(tops).toBe(3);
});

test('the chart draws four cases against both bounds, with BF’s averages', async ({ page }) => {
  await open(page, textbook);
  await expect(page.locator('.plot')).toHaveCount(4);
  await expect(page.getByTestId('chart-best').locator('polyline')).toHaveCount(6);
  await button(page, 'Values').click();
  const lastRow = (name) => page.getByTestId(`chart-${name}`).locator('tr').last().locator('td');
  await expect(lastRow('best')).toHaveText(['50', '50', '50', '50', '230', '100', '27.5']);
  await expect(lastRow('worst')).toHaveText(['50', '230', '95', '95', '230', '100', '117.5']);
  await expect(lastRow('own')).toHaveText(['9', '15', '12', '9', '25', '18']);
  await expect(page.getByTestId('chart-best')).toContainText('(n+m)/2 = 27.5');
  await expect(page.getByTestId('chart-worst')).toContainText('m(n−m+2)/2 = 117.5');
  await expect(page.getByText('assume that the search succeeds')).toContainText('equally likely');
});

test('stepping stops at the last comparison', async ({ page }) => {
  await open(page, { text: 'abc', pattern: 'abd', step: 4 });
  for (const key of ['ArrowRight', 'ArrowRight', 'n']) await page.keyboard.press(key);
  await expect(slider(page)).toHaveAttribute('aria-valuetext', 'Comparison 5 of 5');
  await expect(lane(page, 'bf')).toContainText('T slides by 1. i is past the end of S');
});

test('a diagram that was sized to its lane has no scroll bar', async ({ page }) => {
  await open(page, { text: 'abaabaabcabaabc', pattern: 'abaabc' });
  const overflowing = (all) => all.filter((it) => it.scrollWidth > it.clientWidth).length;
  for (let width = 1260; width <= 1280; width += 2) {
    await page.setViewportSize({ width, height: 800 });
    await expect(page.locator('.lane .scroller')).toHaveCount(3);
    await expect.poll(() => page.locator('.lane .scroller').evaluateAll(overflowing)).toBe(0);
  }
});

test('after “Random”, the menu or a step by mouse, Space and → go to playback', async ({
  page,
}) => {
  const uses = [
    () => button(page, 'Random').click(),
    () => button(page, 'Random').press('Enter'),
    () => choose(page, 'From 0'),
    async () => {
      await page.getByLabel('Examples').focus();
      await page.keyboard.press('ArrowDown');
    },
    () => button(page, 'Step forward').click(),
  ];
  for (const use of uses) {
    await open(page, { ...textbook, speed: 0.5 });
    await use();
    const problem = await textBox(page).inputValue();
    await page.keyboard.press('Home');
    await page.keyboard.press('ArrowRight');
    await expect(slider(page)).toHaveValue('1');
    await page.keyboard.press(' ');
    await expect(button(page, 'Pause')).toBeVisible();
    await expect(textBox(page)).toHaveValue(problem);
  }
});

test('a button that was reached by Tab keeps Space', async ({ page }) => {
  await open(page, textbook);
  await button(page, 'Random').click();
  const problem = await textBox(page).inputValue();
  for (const key of ['Tab', 'Shift+Tab', ' ']) await page.keyboard.press(key);
  await expect(textBox(page)).not.toHaveValue(problem);
  await expect(button(page, 'Play')).toBeVisible();
});

const sentence =
  'the quick brown fox jumps over the lazy dog and the quick brown cat naps all day.';

test('a long S ends on its whole match, under the passes that led to it', async ({ page }) => {
  const pattern = 'the quick brown c';
  await open(page, { text: sentence, pattern });
  for (const algorithm of ['bf', 'kmp', 'nextval']) {
    const rows = await picture(page, algorithm);
    expect(rows).toHaveLength(10);
    expect(rows.at(-1).trim()).toBe('='.repeat(17));
  }
  await page.setViewportSize({ width: 360, height: 700 });
  await expect(page.getByTestId('why').locator('.equal')).toHaveCount(17);
});

test('the strip of all S marks the matches, and jumps', async ({ page }) => {
  const filler = 'x'.repeat(300);
  await open(page, { text: `${filler}abc${filler}abc${filler}abc`, pattern: 'abc', all: 1 });
  await expect(page.getByTestId('overview').locator('.found')).toHaveCount(3);
  const lastRow = lane(page, 'kmp').locator('[scope=row]').last();
  await expect(lastRow).toHaveAccessibleName(/aligned at 907.*match/);
  await button(page, 'Previous match').click();
  await expect(lastRow).toHaveAccessibleName(/aligned at 604.*match/);
  const strip = page.getByRole('button', { name: 'Go to another part of S' });
  const { width } = await strip.boundingBox();
  await strip.click({ position: { x: width / 2, y: 5 } });
  await expect(lastRow).toHaveAccessibleName(/aligned at 45\d/);

  await button(page, 'KMP 909').click();
  await button(page, 'Next match').click();
  await expect(page.getByTestId('why')).toContainText('Match at position 604');
  await page.keyboard.press('ArrowRight');
  await expect(slider(page)).toHaveValue('607');
});
