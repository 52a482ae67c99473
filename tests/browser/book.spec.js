// The reader's book: what it sets, and when it is remembered.
import {
  addressParams,
  built,
  button,
  choose,
  expect,
  expectCounts,
  expectRow,
  expectSoundScreen,
  lane,
  notes,
  open,
  openView,
  patternBox,
  tag,
  test,
} from './support.js';

const chooser = (scope) => scope.getByLabel('Book', { exact: true });
const outcome = (scope) => scope.getByTestId('outcome');
const search = { text: 'xxabababcab', pattern: 'ababc' };

test('a book sets the rows, the letters, the listing and how a match is given', async ({
  page,
}) => {
  await open(page, { ...search, step: 7 });
  for (const [book, boxes, rows, match, sentence, line] of [
    [
      'zero',
      ['Main string S', 'Pattern T'],
      { lps: '0 0 1 2 0', next: '-1 0 0 1 2', nextval: '-1 0 -1 0 2' },
      'position 4 (counting from 0)',
      /S\[6\] = a and T\[4\] = c.*next\[4\] = 2/,
      'j = next[j];',
    ],
    [
      'clrs',
      ['Text T', 'Pattern P'],
      { lps: '0 0 1 2 0' },
      'shift s = 4',
      /T\[7\] = a and P\[5\] = c.*π\[4\] \+ 1 = 3: P slides/,
      'j = pi[j-1] + 1;',
    ],
    [
      'lps',
      ['Text txt', 'Pattern pat'],
      { lps: '0 0 1 2 0' },
      'index 4',
      /txt\[6\] = a and pat\[4\] = c.*lps\[3\] = 2: pat slides/,
      'j = lps[j-1];',
    ],
    [
      'yan',
      ['Main string S', 'Pattern T'],
      { lps: '0 0 1 2 0', next: '0 1 1 2 3', nextval: '0 1 0 1 3' },
      'position 5',
      /S\[7\] = a and T\[5\] = c.*next\[5\] = 3/,
      'j = next[j];',
    ],
  ]) {
    await chooser(page).selectOption(book);
    await expect(page.locator('.field label')).toHaveText(boxes);
    await expect(page.getByTestId(/^row-/)).toHaveCount(Object.keys(rows).length);
    for (const [row, entries] of Object.entries(rows)) await expectRow(page, row, entries);
    await expect(outcome(page)).toHaveText(`Match at ${match}`);
    await expect(lane(page, 'kmp').getByTestId('narration')).toHaveText(sentence);
    await expect(lane(page, 'kmp').locator('mark').last()).toHaveText(line);
    await expectCounts(page, ...('next' in rows ? [13, 10, 10] : [13, 10]));
  }
});

for (const [book, foreign] of [
  ['clrs', /\bS\b|nextval|next\[|\blps\b|LPS/],
  ['lps', /\b[ST]\b|nextval|next\[/],
]) {
  test(`${book} shows no other book’s letters or tables`, async ({ page }) => {
    const everything = {
      ...{ ...search, book, all: 1, step: 7, cell: 'lps-4', build: 'lps', 'build-step': 4 },
      ...{ added: 'bm-bad-character,bm,horspool,sunday,rabin-karp,automaton', entry: 'bm.gs.2' },
    };
    for (const lang of ['en', 'zh']) {
      await open(page, { ...everything, lang });
      await page.locator('.counts .disclose').click();
      await page.locator('.steps-head [aria-haspopup]').click();
      const shown = await page.locator('main').evaluate((main) => {
        for (const list of main.querySelectorAll('select:has([value=clrs])')) list.remove();
        const names = Array.from(main.querySelectorAll('[aria-label]'), (it) => it.ariaLabel);
        const walker = document.createTreeWalker(main, NodeFilter.SHOW_TEXT);
        while (walker.nextNode()) names.push(walker.currentNode.data);
        return names;
      });
      expect(shown.length).toBeGreaterThan(500);
      expect(shown.filter((text) => foreign.test(text))).toEqual([]);
    }
    await expectSoundScreen(page, { ...search, book, step: 7, why: 1 }, '.lane');
  });
}

test('English courses open on their own examples, and typed strings stay', async ({ page }) => {
  await open(page);
  await chooser(page).selectOption('clrs');
  await expect(page.locator('textarea').last()).toHaveValue('ababaca');
  await expectRow(page, 'lps', '0 0 1 2 3 0 1');
  await expect(outcome(page)).toHaveText('Match at shift s = 2');
  await expect(page.getByLabel('Examples')).not.toContainText('408');
  await chooser(page).selectOption('lps');
  await expect(page.locator('textarea').last()).toHaveValue('ABABAC');
  await page.locator('textarea').last().fill('mine');
  await chooser(page).selectOption('yan');
  await expect(patternBox(page)).toHaveValue('mine');
});

test('a base that was chosen outlasts a change of table', async ({ page }) => {
  await open(page, search);
  for (const label of ['From 0', 'LPS (π)', 'next']) await choose(page, label);
  await expectRow(page, 'next', '-1 0 0 1 2');
  await expect(chooser(page)).toHaveValue('zero');
});

test('the book is remembered for the bare address and a tab, not for a link or an embed', async ({
  page,
  serve,
}) => {
  const origin = await serve({
    '/index.html': built('index.html'),
    '/embed.js': built('embed.js'),
    '/notes.html': notes(`${tag()}<iframe src="index.html"></iframe>`),
  });
  async function visit(path) {
    await page.goto('about:blank');
    await page.goto(`${origin}/${path}`);
  }
  await visit('index.html');
  await chooser(page).selectOption('clrs');
  await openView(page, 'Lists');
  await expect.poll(() => addressParams(page)).toEqual({ book: 'clrs', view: 'lists' });

  await visit('index.html');
  await expect(outcome(page)).toHaveText('Match at shift s = 2');
  await expect.poll(() => addressParams(page)).toEqual({ book: 'clrs' });
  await visit('index.html#view=lists');
  await openView(page, 'Match');
  await expect.poll(() => addressParams(page).book).toBe('clrs');

  await visit('index.html#book=lps');
  await expect(chooser(page)).toHaveValue('lps');
  await visit('index.html#text=abc&pattern=c');
  await openView(page, 'Lists');
  await openView(page, 'Match');
  await expect(outcome(page)).toHaveText('Match at position 3');
  await visit('notes.html');
  for (const scope of [page, page.frameLocator('iframe')]) {
    await expect(outcome(scope)).toHaveText('Match at position 7');
    await chooser(scope).selectOption('lps');
  }
  await visit('index.html');
  await expect(chooser(page)).toHaveValue('clrs');
  await chooser(page).selectOption('yan');
  await visit('index.html');
  await expect(outcome(page)).toHaveText('Match at position 7');
});

test('Share carries the book, and a bad one is named', async ({ page }) => {
  await open(page, { book: 'clrs' });
  await button(page, 'Share').click();
  await expect(page.locator('.copy-box textarea')).toHaveValue(/pattern=ababaca&book=clrs$/);
  await open(page, { book: 'knuth' });
  await expect(page.locator('.notice')).toHaveText(/Book cannot be “knuth”/);
  await expectCounts(page, 20, 14, 13);
});

test('a practice question is worked in its own table and base, whatever the book', async ({
  page,
}) => {
  await open(page, { view: 'practice', topic: 'next', level: 1, seed: 3, book: 'lps' });
  await page.locator('.question .options button').last().click();
  const key = await page.getByTestId('key').textContent();
  await page.locator('.question .options button').last().click();
  await expectRow(page, 'next', key);
});

test('a book whose naive search stops sooner says so, and offers its count', async ({ page }) => {
  const failing = { text: 'bacbababaabcbab', pattern: 'ababaca' };
  await open(page, { ...failing, book: 'clrs' });
  await expect(page.getByTestId('count-bf')).toHaveText('27');
  await button(page.getByTestId('overhangs'), 'Stop both searches early').click();
  await expect(page.getByTestId('count-bf')).toHaveText('19');
  for (const params of [
    { ...failing, book: 'clrs', 'stop-early': 1 },
    failing,
    { ...search, book: 'lps' },
  ]) {
    await open(page, params);
    await expect(page.getByTestId('overhangs')).toHaveCount(0);
  }
});
