// The algorithms that the reader adds beside BF and KMP.
import {
  addressParams,
  axeViolations,
  button,
  expect,
  expectCounts,
  expectRow,
  expectSoundScreen,
  lane,
  open,
  openNotes,
  patternBox,
  saved,
  tag,
  test,
  textBox,
  unfold,
  values,
} from './support.js';

const added = ['bm-bad-character', 'bm', 'horspool', 'sunday', 'rabin-karp', 'automaton'];
const goodrich = { text: 'abacaabadcabacab', pattern: 'abacab' };
const levitin = { text: 'BESS_KNEW_ABOUT_BAOBABS', pattern: 'BAOBAB', base: 0 };
const clrs = {
  text: '2359023141526739921',
  pattern: '31415',
  modulus: 13,
  all: 1,
  algorithms: 'rabin-karp',
};

const card = (page, algorithm) => page.locator(`.added.${algorithm}`);
const why = (page) => page.getByTestId('why');
const sentence = (page) => why(page).locator('.narration > p').first();
const lanes = (page) => page.locator('.lane h3');
const slider = (page) => page.getByRole('slider', { name: 'Comparison' });

async function toggle(page, name) {
  await button(page, 'Add an algorithm').click();
  await page.getByRole('dialog').getByRole('button', { name }).click();
}

test('the page opens without them, and + adds a lane, a table, a bar and a line', async ({
  page,
}) => {
  await open(page);
  await expect(lanes(page)).toHaveCount(3);
  await expect(page.locator('.added')).toHaveCount(0);
  await toggle(page, /^Horspool/);
  await expect(lanes(page).last()).toHaveText('Horspool');
  await expect(lane(page, 'horspool')).toBeInViewport();
  await expectCounts(page, 20, 14, 13, 10);
  await expect(page.locator('.bars .horspool')).toContainText('right to left, as in Levitin');
  await expectRow(card(page, 'horspool'), 'shift', '2 1 6 6');
  await expect(page.getByTestId('chart-own')).toContainText('Horspool 10');
  await expect(page.getByTestId('chart-own').locator('.series.horspool')).toHaveCount(1);
  await expect.poll(() => addressParams(page).algorithms).toBe('bf,kmp,nextval,horspool');
  await page.goBack();
  await expect(lanes(page)).toHaveCount(3);
});

test('an added algorithm stays on offer while another is alone, until it is removed', async ({
  page,
}) => {
  await open(page, { ...goodrich, algorithms: 'kmp,sunday' });
  await button(page, 'KMP 20').click();
  await expect.poll(() => addressParams(page).added).toBe('sunday');
  await page.reload();
  await expectCounts(page, 27, 20, 19, 16);
  await button(page, 'Side by side').click();
  await expect(lanes(page)).toHaveCount(4);
  await button(page, 'Hide Sunday').click();
  await expectCounts(page, 27, 20, 19);

  await open(page, { ...goodrich, algorithms: 'sunday' });
  await toggle(page, /^Sunday.*Remove/);
  await expect(lanes(page)).toHaveCount(3);
});

test('by keyboard on a phone, + opens the new lane alone with the focus', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 700 });
  await open(page, goodrich);
  await button(page, 'Add an algorithm').press('Enter');
  expect(await axeViolations(page)).toEqual([]);
  for (const key of ['Tab', 'Enter']) await page.keyboard.press(key);
  await expect(lanes(page)).toHaveText(['BM · bad character']);
  await expect(button(page, 'Next pass of BM · bad character')).toBeFocused();
  await expect(button(page, 'Predict')).toHaveCount(0);
  await page.keyboard.press('ArrowRight');
  await expect(sentence(page)).toContainText('S[6] = a and T[6] = b differ. last[a] = 5');
});

test('the staircase numbers the comparisons in their order', async ({ page }) => {
  await open(page, { ...goodrich, algorithms: 'bm-bad-character,sunday' });
  const orders = (algorithm) =>
    lane(page, algorithm)
      .locator('tr:has(.cell:not(.text))')
      .evaluateAll((rows) =>
        rows.map((row) =>
          Array.from(row.querySelectorAll('.cell'), (it) => it.dataset.order ?? '.').join(''),
        ),
      );
  expect(await orders('bm-bad-character')).toEqual([
    '.....1',
    '...321',
    '.....1',
    '.....1',
    '.....1',
    '654321',
  ]);
  expect((await orders('sunday')).slice(0, 2)).toEqual(['123456', '1.....']);
});

test('Boyer–Moore shows both rules, the winner, and what it skips', async ({ page }) => {
  await open(page, { ...levitin, algorithms: 'bm', step: 4 });
  await expect(why(page).locator('.landing-row .scene-label')).toHaveText([
    'bad character 4',
    '✓ good suffix 5',
  ]);
  await expect(why(page).locator('.skipped-row .scene-label')).toHaveText([
    'slide 1 ✗ A≠B',
    'slide 2 ✗ O≠A',
    'slide 3 ✗ O≠B',
    'slide 4 ✗ A≠B',
  ]);
  await expect(sentence(page)).toContainText(
    'last[_] = -1 allows 3 − (-1) = 4. Good suffix: gs[3] = 5. The good suffix wins',
  );
  await expect(card(page, 'bm').locator('.lit')).toHaveText(['-1', '5']);
  await expect(page.locator('.lane-code mark').last()).toHaveText(/max\(gs\[j\], j - last/);
  await button(page, 'Next mismatch').click();
  await expect(sentence(page)).toContainText('The bad character wins: T slides by 5');
});

test('Rabin–Karp rolls its hash, and takes the reader’s radix and modulus', async ({ page }) => {
  await open(page, { ...clrs, step: 2 });
  await expect(sentence(page)).toContainText(
    '(10 × (8 − 2 × 3) + 2) mod 13 = 9. That differs from T’s hash, 7',
  );
  await expect(page.getByTestId('spurious')).toHaveText('1 spurious hit, at 13.');
  await slider(page).fill('19');
  await expect(sentence(page)).toContainText('a spurious hit');
  await expect(page.locator('.bars .rabin-karp')).toContainText('6 in 15 hashed windows');

  await page.getByLabel('Modulus q').fill('997');
  await expect(page.getByTestId('spurious')).toHaveText('No spurious hit.');
  await page.getByLabel('Radix d').fill('1');
  await expectRow(page, 'hash', '3 4 8 9 14');
  await page.getByLabel('Modulus q').fill('0');
  await expect(card(page, 'rabin-karp').locator('.notice')).toContainText('Modulus q must be');
  await expect(page.locator('.notice')).toHaveCount(1);
  await expect(page.getByLabel('Modulus q')).toHaveValue('0');
  await expect(page.locator('.bars .rabin-karp')).toContainText('Radix 1, modulus 101');
});

test('the automaton has its table, its states, and look-ups', async ({ page }) => {
  await open(page, {
    text: 'aaababaabaababaab',
    pattern: 'aabab',
    all: 1,
    algorithms: 'automaton',
    step: 7,
  });
  await expectRow(page, '0', '1 2 2 4 2 1');
  await expectRow(page, '1', '0 0 3 0 5 0');
  await expect(page.locator('.bars .automaton')).toContainText('17 look-ups');
  await expect(sentence(page)).toContainText('In state q = 5, read S[7] = a: δ(5, a) = 1');
  await expect(why(page).locator('.entries-row .mark')).toHaveText('1 2 2 3 4 5 1'.split(' '));
  await expect(page.getByTestId('states').locator('.arrow')).toHaveCount(8);
  await expect(page.getByTestId('states').locator('.picked')).toHaveText('1');
});

test('an entry opens its working by keyboard, and Escape closes it', async ({ page }) => {
  await open(page, { pattern: 'abacab', algorithms: 'bm,automaton' });
  await values(card(page, 'automaton'), '1').nth(3).getByRole('button').press('Enter');
  await expect(page.getByTestId('derivation')).toContainText('copy column 1: δ(3, b) = 2');
  await page.keyboard.press('Escape');
  await expect(page.getByTestId('derivation')).toHaveCount(0);
  await open(page, { pattern: 'ab', algorithms: 'bm', entry: 'bm.gs.2' });
  await expect(page.locator('.notice')).toContainText('bm.gs.2');
});

test('a long T’s tables are paged by letter and by state', async ({ page }) => {
  const pattern = Array.from({ length: 80 }, (_, k) => String.fromCodePoint(0x4e00 + k)).join('');
  await open(page, { text: 'x', pattern, algorithms: 'automaton' });
  const table = card(page, 'automaton');
  await expect(table).toContainText('More than 64 states are not drawn');
  for (const last of await table.getByRole('button', { name: /^Last/ }).all()) await last.click();
  await expect(table.locator('thead th')).toHaveText(['state q', '80']);
  await expect(table.locator('tbody th').last()).toHaveText('others');
  await button(table, 'Copy').click();
  await expect(page.getByRole('dialog').getByRole('textbox')).toHaveValue(/Columns .*81 of 81/);
});

test('past a limit only that lane is refused', async ({ page }) => {
  await open(page, { algorithms: 'kmp,bm,horspool' });
  await textBox(page).fill('a'.repeat(19_000));
  await patternBox(page).fill(`b${'a'.repeat(9000)}`);
  await expect(lane(page, 'horspool')).toContainText('the limit of 50,000,000 comparisons');
  await expectCounts(page, 19_000, 19_000, 19_000, 18_002, '—');
  await expect(lanes(page)).toHaveCount(2);
  await expectRow(card(page, 'horspool'), 'shift', '1 9000 9001');

  await open(page, { algorithms: 'automaton' });
  await patternBox(page).fill(
    Array.from({ length: 4000 }, (_, k) => String.fromCodePoint(0x4e00 + k)).join(''),
  );
  await expect(lane(page, 'automaton')).toContainText('the limit is 10,000,000');
  await button(lane(page, 'automaton'), 'Remove').click();
  await expect(lanes(page)).toHaveCount(3);
});

test('tables, counts and pictures are exported, with the variant and as text', async ({ page }) => {
  await open(page, { text: 'x<|<|', pattern: '<|<', algorithms: 'bm,automaton' });
  const copied = async (scope) => {
    await button(scope, 'Copy').click();
    const text = await page.getByRole('dialog').getByRole('textbox').inputValue();
    await page.keyboard.press('Escape');
    return text;
  };
  const tables = await copied(card(page, 'bm'));
  expect(tables).toContain('| character c | &lt; | &#124; | others |');
  expect(tables).toContain('| gs[j] | 2 | 2 | 1 |');
  await unfold(page, 'How they are counted');
  const counts = await copied(page.locator('.counts'));
  expect(counts).toContain('strong good-suffix');
  expect(counts).toContain('| Automaton (DFA) | 4 look-ups |');

  await button(card(page, 'automaton'), 'Save picture').click();
  expect(String((await saved(page, 'Save as SVG')).bytes)).toMatch(/>&lt;<\/text>/);
  await open(page, { ...clrs, step: 2 });
  await button(page.locator('.steps'), 'Save picture').click();
  expect(String((await saved(page, 'Save as SVG')).bytes)).toContain('T’s hash 7');
});

test('an example brings its lanes, and a count can be checked', async ({ page }) => {
  await open(page, { added: 'rabin-karp' });
  await page.getByLabel('Examples').selectOption('Rabin–Karp wins');
  await expect(lanes(page)).toHaveText(['KMP · next', 'Rabin–Karp']);
  await expect(page.getByTestId('spurious')).toContainText('at 13');
  await open(page, { ...goodrich, algorithms: 'bm', check: 'count-bm', answer: 13 });
  await expect(page.getByTestId('diagnosis')).toContainText('another variant');
});

test('a practice question on one leads to its working', async ({ page }) => {
  await open(page, { view: 'practice', topic: 'good-suffix', seed: 7 });
  await page.getByRole('textbox', { name: 'Your answer' }).fill('9 9 9 9 9');
  await button(page, 'Check').click();
  await expect(page.getByTestId('diagnosis')).toContainText('first wrong entry is at j = 1');
  const key = await page.getByTestId('key').textContent();
  await button(page, 'See it worked out').click();
  await expectRow(page, 'gs', key);
  await expect(page.getByTestId('row-next')).toHaveCount(0);
  await expect(page.getByTestId('derivation')).toContainText('When T[1] fails');

  await open(page, { view: 'practice', topic: 'spurious', seed: 7, level: 3 });
  await button(page, 'Show the answer').click();
  const hits = await page.getByTestId('key').textContent();
  await button(page, 'See it worked out').click();
  await expect(page.getByTestId('spurious')).toContainText(`${hits} spurious hit`);
});

test('an element takes them as attributes', async ({ page }) => {
  await openNotes(
    page,
    tag('text="3141592653589793" pattern="26" algorithms="rabin-karp" modulus="11"'),
  );
  await expect(page.getByTestId('spurious')).toHaveText('3 spurious hits, at 4, 5, 6.');
});

test('their screens are sound', async ({ page }) => {
  await expectSoundScreen(
    page,
    { ...goodrich, algorithms: added.join(), step: 6, entry: 'automaton.1.3' },
    '.lane',
  );
  await expectSoundScreen(page, { ...levitin, algorithms: 'bm', step: 4 }, '.lane');
});
