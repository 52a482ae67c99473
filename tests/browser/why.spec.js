import {
  addressParams,
  button,
  choose,
  expect,
  expectCounts,
  expectRow,
  expectSoundScreen,
  lane,
  open,
  test,
} from './support.js';

const opening = { text: 'abbabaabaabc', pattern: 'abaabc' };
const alone = { ...opening, algorithms: 'kmp' };
const why = (page) => page.getByTestId('why');
const slider = (page) => page.getByRole('slider', { name: 'Comparison' });

/** The rows below S as text, each mark placed by the column of S that it is under on the screen. */
const drawn = (page) =>
  why(page).evaluate((figure) => {
    const signs = { equal: '=', unequal: 'x', known: 'k', untested: '.', bracket: '_' };
    const [first, second] = Array.from(figure.querySelectorAll('.text-row .cell'), (cell) =>
      cell.getBoundingClientRect(),
    );
    const pitch = second.left - first.left;
    return Array.from(figure.querySelectorAll('.scene-row'), (row) => {
      let line = '';
      const marks = [...row.querySelectorAll('.marks > *')].filter((it) => signs[it.classList[1]]);
      for (const mark of marks) {
        const { left, width } = mark.getBoundingClientRect();
        line = line.padEnd(Math.round((left - first.left) / pitch));
        line += signs[mark.classList[1]].repeat(Math.round(width / pitch));
      }
      return line;
    }).filter(Boolean);
  });

const expectDrawn = (page, rows) => expect.poll(() => drawn(page)).toEqual(rows);

test('a mismatch shows the prefix and suffix, what is skipped, and where T lands', async ({
  page,
}) => {
  await open(page, { ...alone, step: 10, why: 1 });
  await expectDrawn(page, ['   =====x', '   __ __', '    x.....', '     =x....', '      kk....']);
  await expect(page.getByTestId('skipped')).toContainText([
    'A slide by 1 puts T[1] = a under the known S[5] = b',
    'A slide by 2 puts T[2] = b under the known S[7] = a',
  ]);
  await expect(why(page).locator('.bracket')).toHaveText(['prefix', 'suffix']);
  await expect(why(page).locator('.lit')).toHaveText('3');
  await expect(why(page)).toContainText(
    'Sliding T by 1 or 2 clashes with it, so no match is missed',
  );
  await expect(page.getByTestId('announcement')).toContainText(
    'prefix and suffix of T[1..5] is ab',
  );
});

test('T is seen to slide, unless motion is reduced', async ({ page }) => {
  for (const [reducedMotion, slides] of [
    ['no-preference', true],
    ['reduce', false],
  ]) {
    await page.emulateMedia({ reducedMotion });
    await open(page, { ...alone, step: 10 });
    await page.locator('.pattern-row').evaluate((row) => {
      globalThis.slid = false;
      row.addEventListener('transitionend', () => {
        globalThis.slid = true;
      });
    });
    await button(page, 'Step forward').click();
    await expectDrawn(page, ['      kk=...']);
    await expect.poll(() => page.evaluate(() => globalThis.slid)).toBe(slides);
  }
});

test('the reader chooses the lanes, and the sentence at a mismatch opens one', async ({ page }) => {
  await open(page);
  await page.getByTestId('play-bar').getByRole('button', { name: 'Next mismatch' }).click();
  await expect(slider(page)).toHaveValue('3');
  await button(page, 'Why? (KMP · nextval)').click();
  await expect(page.getByTestId(/^lane-/)).toHaveCount(1);
  await expect(lane(page, 'nextval').getByTestId('why')).toBeInViewport();
  await page.keyboard.press('m');
  await expect(slider(page)).toHaveValue('9');

  await expect(page.locator('.diagram')).toBeHidden();
  await page.getByText('All passes').click();
  await expect(page.locator('.diagram')).toBeVisible();
  await page.getByText('Code', { exact: true }).click();
  await expect(page.locator('mark').last()).toHaveText('j = nextval[j];');

  await page.goBack();
  await button(page, 'Hide KMP · nextval').click();
  await expect.poll(() => addressParams(page).algorithms).toBe('bf,kmp');
  await button(page, 'BF 20').click();
  await expect(lane(page, 'bf').getByTestId('why')).toBeVisible();
  await button(page, 'Side by side').click();
  await expect(page.getByTestId(/^lane-/)).toHaveCount(3);
  await expectCounts(page, 20, 14, 13);
});

test('the link beside the table opens a slide that shows the idea', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 667 });
  await open(page);
  await button(page, 'See why KMP may skip').click();
  await expect(slider(page)).toHaveValue('10');
  await expect(why(page)).toBeInViewport({ ratio: 0.99 });
});

test('the builder slides T against itself, beside what next means', async ({ page }) => {
  await open(page, { pattern: 'abaababc', text: '', build: 'next', 'build-step': 9 });
  await expectDrawn(page, ['   kkkx....', '   _ _', '    x......', '     k.....']);
  await expect(why(page)).toContainText('j falls back to next[4] = 2');
  await expect(page.getByTestId('meaning')).toContainText('where j goes when T[j] fails');
});

test('every comparison is a hop of i or of T', async ({ page }) => {
  await open(page);
  const hops = page.getByTestId('hops');
  await expect(hops.locator('.under-row .hop')).toHaveText(['3', '4', '10']);
  await expect(hops.locator('.over-row .hop')).toHaveCount(11);
  await expect(hops).toContainText('11 equal + 3 unequal = 14 < 2n = 24');
});

test('predict asks before each fall-back, and says what is wrong with a guess', async ({
  page,
}) => {
  await open(page, { ...opening, predict: 1, step: 9 });
  await button(page, 'Play').click();
  await expect(why(page)).toContainText('Where does j go?');
  await expect(button(page, 'Play')).toBeVisible();
  await expect(page.locator('.steps')).not.toContainText(/next\[6\]|→ 3|prefix/);
  await expect(page.getByTestId('skipped')).toHaveCount(0);
  await expectRow(page, 'next', '? ? ? ? ? ?');

  for (const [j, reason] of [
    [6, 'the same letter has just failed there'],
    [4, 'T[2] = b under S[7] = a, which is known to differ'],
    [1, 'That is too far'],
    [3, '✓ Right'],
  ]) {
    await button(page, `j = ${j}`).click();
    await expect(why(page)).toContainText(reason);
    await expect(page.getByTestId('skipped')).toHaveCount(j === 3 ? 2 : 0);
  }

  await open(page);
  await button(page, 'Predict').click();
  await expect(why(page)).toContainText('S[3] = b and T[3] = a differ. Where does j go?');
  await page.keyboard.press('ArrowRight');
  await expect(why(page)).toContainText('next[3] = 1');
  await page.keyboard.press('ArrowRight');
  await expect(why(page)).toContainText('S[3] = b and T[1] = a differ. Where does j go?');
});

test('a guess among many is typed', async ({ page }) => {
  const start = 'ab'.repeat(10);
  await open(page, { text: `${start}abc`, pattern: `${start}c`, predict: 1, step: 21 });
  await page.getByRole('spinbutton', { name: 'Where does j go?' }).fill('19');
  await page.keyboard.press('Enter');
  await expect(why(page)).toContainText('✓ Right');
});

test('LPS has its name, its code and its check, and the counts of next', async ({ page }) => {
  await open(page);
  await choose(page, 'LPS (π)');
  await expectCounts(page, 20, 14, 13);
  await expect(page.getByTestId('row-lps')).toContainText('lps[j]');
  await slider(page).fill('10');
  await expect(lane(page, 'kmp')).toContainText('j falls back to lps[4] = 2');
  await expect(lane(page, 'kmp').locator('mark').last()).toHaveText('j = lps[j-1];');
  await slider(page).fill('4');
  await expect(lane(page, 'kmp').locator('mark').last()).toHaveText('++i;');

  await button(page, 'Build step by step').click();
  await page.getByRole('slider', { name: 'Building step' }).fill('3');
  await expect(page.locator('.builder mark').last()).toHaveText('j = lps[j-1];');
  await expectRow(page, 'lps', '0 0 1 ? ? ?');

  await button(page, 'Check my answer').click();
  await page.getByRole('textbox', { name: 'Your answer' }).fill('[0, 0, 1, 1, 2, 0]');
  await expect(page.getByTestId('diagnosis')).toHaveText('✓ Right.');
});

test('the all-matches listing comes with the code that builds its lps', async ({ page }) => {
  await open(page, { all: 1 });
  await lane(page, 'kmp').getByText('How lps is built').click();
  await expect(lane(page, 'kmp').getByText('void get_lps()')).toBeVisible();
});

for (const [name, params] of Object.entries({
  'a slide': { ...opening, algorithms: 'nextval', step: 9 },
  'BF’s return': { text: '一心一意一心一德', pattern: '一心一德', algorithms: 'bf', step: 4 },
  'a wrong guess': { ...opening, predict: 1, step: 10, guess: 4 },
  'the LPS builder': { ...opening, convention: 'lps', build: 'lps', 'build-step': 6, step: 10 },
  'a long S': { text: `${'ab'.repeat(90)}c`, pattern: 'ababc', algorithms: 'kmp', step: 140 },
  presenting: { ...opening, present: 1, step: 10 },
  'presenting three lanes': { ...opening, present: 1, algorithms: 'bf,kmp,nextval', step: 10 },
})) {
  test(`${name} is a sound screen`, ({ page }) => expectSoundScreen(page, params, '.scene'));
}

test('on a phone, a figure’s labels stay in their card and clear of each other', async ({
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 667 });
  const mismatches = [
    { text: 'xyxyzxyxyxzxyxy', pattern: 'xyxyx', step: 5 },
    { text: 'abaxbxabcabcabd', pattern: 'abab', step: 4 },
    { text: 'aaabaaaabaaabaa', pattern: 'aaaab', step: 4, algorithms: 'nextval' },
    { text: '上海上海市上海上海上海的自来水', pattern: '上海上海上', step: 5 },
    { text: 'abcxbxabcabcabd', pattern: 'abab', step: 3, algorithms: 'bf' },
  ];
  for (const lang of ['en', 'zh']) {
    for (const mismatch of mismatches) {
      await open(page, { ...mismatch, lang });
      await expect(why(page).locator('.landing-row')).toBeVisible();
      const faults = () =>
        why(page).evaluate((figure) =>
          Array.from(figure.querySelectorAll('.scene-row'), (row) => {
            let edge = figure.closest('.card').getBoundingClientRect().left;
            const labels = Array.from(row.querySelectorAll('.scene-label, .bracket, .pointer'))
              .filter((label) => label.textContent)
              .map((label) => {
                const range = document.createRange();
                range.selectNodeContents(label);
                return { text: label.textContent, box: range.getBoundingClientRect() };
              })
              .sort((a, b) => a.box.left - b.box.left);
            return labels.flatMap(({ text, box }) => {
              const crosses = box.left < edge;
              edge = box.right;
              return crosses ? [text] : [];
            });
          }).flat(),
        );
      await expect.poll(faults, { message: `${lang} ${mismatch.pattern}` }).toEqual([]);
    }
  }
});
