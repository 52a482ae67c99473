// My code: the verdicts, the run and the editor.
import {
  bruteForce,
  changed,
  clothCutting,
  javaSolution,
  kmp,
  lpsTable,
  textbook,
} from '../api/code-samples.js';
import {
  editor,
  expectCode,
  fallsOnce,
  headline,
  openCode,
  openCodeNotes,
  paste,
  unclear,
  verdict,
} from './code-support.js';
import {
  axeViolations,
  button,
  chooseFile,
  expect,
  expectCounts,
  open,
  openView,
  patternBox,
  scrollsSideways,
  test,
  textBox,
} from './support.js';

const javaScript = 'function find(s, p) {\n  return s.indexOf(p);\n}\n';
const counting = kmp({ before: 'int c = 0;', found: 'c++; j = 0;', after: 'return c;' });
const cells = (scope, row) => scope.locator('tr').nth(row).locator('td');

/** Each source, its verdict, and what else must be there. */
const outcomes = {
  wrong: [fallsOnce, 'faulty', '.wrong-entry'],
  crash: [changed(lpsTable, 'i < (int)', 'i <= (int)'), 'faulty', '.noticed-line'],
  right: [textbook, 'no-fault', '.bars'],
  slow: [bruteForce, 'no-fault', '[data-testid=slow]'],
  broken: [changed(lpsTable, 'k++;', 'k++);'), 'unjudged', '.noticed-line'],
  unclear: [unclear, 'unjudged', '[data-testid=question]'],
  'out of reach': [javaScript, 'unjudged', '.try-set[open]'],
  'at a judge': [changed(clothCutting, '++, j = 0', '++, j = f[j]'), 'faulty', '.outputs'],
  'in Java': [changed(javaSolution, 'i < n', 'i <= n'), 'faulty', '.judge-case[open]'],
};

for (const [where, openIn] of Object.entries({ page: openCode, element: openCodeNotes })) {
  for (const [width, lang, theme] of [
    [1280, 'en', 'light'],
    [375, 'zh', 'dark'],
  ]) {
    test(`each outcome is a sound screen in the ${where}, at ${width} px`, async ({ page }) => {
      await page.setViewportSize({ width, height: 800 });
      await openIn(page, { lang, theme });
      await editor(page).waitFor();
      expect(await axeViolations(page)).toEqual([]);
      for (const [name, [source, expected, part]] of Object.entries(outcomes)) {
        await paste(page, source);
        await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
        await expect(page.locator(part)).toBeVisible();
        await expect(verdict(page), name).toHaveAttribute('data-verdict', expected);
        expect(await scrollsSideways(page), name).toBe(false);
        expect(await axeViolations(page), name).toEqual([]);
      }
    });
  }
}

test('a wrong table is shown beside the right one, stepped, and mended', async ({ page }) => {
  await open(page);
  await openView(page, 'My code');
  await expect(page.getByText('Your code stays on this device.')).toBeVisible();
  await paste(page, fallsOnce);
  await expect(headline(page)).toHaveText('✗ build is wrong for pattern aaab');
  await expect(cells(verdict(page), 1)).toHaveText(['0', '1', '2', '1']);
  await expect(cells(verdict(page), 2)).toHaveText(['0', '1', '2', '0']);
  await expect(page.getByTestId('cause')).toContainText('if in place of while');
  await expect(page.getByTestId('reading')).toContainText('Read as the LPS table');
  await expect(page.locator('.noticed-line')).toContainText('if (k > 0');
  await expect(page.locator('.current-line')).toContainText('lps[i] = k');

  const narration = page.getByTestId('narration');
  const theirs = cells(page.getByTestId('your-table'), 1);
  await button(page, 'Step back').click();
  await expect(narration).toHaveText(
    'It compares p[3] = b with p[1] = a: not equal. The test is false.',
  );
  await expect(page.locator('.current-line')).toContainText('k++');
  await expect(theirs).toHaveText(['0', '1', '2', '0']);
  await page.keyboard.press('ArrowLeft');
  await expect(narration).toHaveText('It reads lps[1] = 1. Now k = 1.');
  await expect(page.locator('.variables li')).toHaveText(['i = 3', 'k = 1']);
  await button(page, 'Go to the result').click();
  await expect(narration).toHaveText('It gives 0 1 2 1, and the right answer is 0 1 2 0.');
  await button(page, 'First difference').click();
  await expect(narration).toContainText('Here it differs from a right run. It stores lps[3] = 1');

  await patternBox(page).fill('abab');
  await expect(narration).toHaveText('It gives 0 0 1 2, which is right.');
  await expect(button(page, 'First difference')).toHaveCount(0);
  await button(page, 'Back to the failing input').click();
  await expect(patternBox(page)).toHaveValue('aaab');

  await button(page, 'line 4').click();
  for (const key of ['Home', 'Delete', 'Delete']) await page.keyboard.press(key);
  await page.keyboard.type('while');
  await expect(headline(page)).toHaveText('✓ No fault found in build');
  await expect(page.locator('.noticed-line')).toHaveCount(0);
});

test('right code is counted beside BF and KMP, and slow code is shown its input', async ({
  page,
}) => {
  await openCode(page, { listing: textbook });
  await expect(verdict(page)).toContainText('19,385 inputs');
  await textBox(page).fill('aaabaaaab');
  await patternBox(page).fill('aaaab');
  await expectCounts(page, 12, 15, 12);
  await textBox(page).fill('上上 上海');
  await patternBox(page).fill('上海');
  await expectCounts(page, 7, 7, 7);
  await patternBox(page).fill('');
  await expect(page.getByRole('alert')).toHaveText('The pattern cannot be empty.');
  await expect(textBox(page)).toHaveValue('上上 上海');

  await paste(page, bruteForce);
  await expect(page.getByTestId('slow')).toContainText(
    'text a×1,000,000 and pattern a×250,000 + b',
  );
  await button(page, 'Run the first of these inputs').click();
  // It stops once the pattern no longer fits: 385 places, of 128 comparisons each.
  await expectCounts(page, 49_280, 49_407, 897);
});

test('a reading can be corrected, is asked for where unclear, and goes with its code', async ({
  page,
}) => {
  await openCode(page, { listing: counting });
  await expect(page.getByTestId('reading')).toContainText('without overlaps');
  await button(page, 'Not what you meant?').click();
  await page.getByLabel('Matches that overlap').selectOption('count');
  await expect(headline(page)).toHaveText('✗ look is wrong for text aaa and pattern aa');
  await expect(page.getByTestId('cause')).toContainText('misses matches that overlap');
  expect(await axeViolations(page)).toEqual([]);
  await button(page, 'Let the checker decide').click();
  await expect(headline(page)).toHaveText('✓ No fault found in look');

  await paste(page, unclear);
  await expect(page.getByTestId('question')).toContainText('What should look find?');
  await button(page, 'The number of matches').click();
  await expect(verdict(page)).toHaveAttribute('data-verdict', 'faulty');
  await paste(page, bruteForce);
  await expect(headline(page)).toHaveText('✓ No fault found in find');
});

test('another language gets inputs with their answers, in the reader’s book', async ({ page }) => {
  await openCode(page, { listing: javaScript });
  await expect(verdict(page)).toContainText('this looks like JavaScript');
  const row = (first) =>
    verdict(page).locator('tr', { has: page.getByText(first, { exact: true }) });
  await expect(row('aaaa').locator('td')).toHaveText(['aaaa', 'aa', '1 2 3']);
  await expect(row('abaabc').locator('td')).toHaveText(['abaabc', '0 1 1 2 2 3', '0 1 0 2 1 3']);
  await verdict(page).getByLabel('Book').selectOption('clrs');
  await expect(row('aaaa').locator('td')).toHaveText(['aaaa', 'aa', '0 1 2']);
  await expect(row('abaabc').locator('td')).toHaveText(['abaabc', '0 0 1 1 2 0']);
});

test('a starter is in the reader’s book, and what it replaces can be had back', async ({
  page,
}) => {
  await openCode(page, { book: 'lps' });
  await paste(page, fallsOnce);
  await button(page, 'Start from').click();
  await button(page, 'Fill in: the LPS table').click();
  await expect(page.getByRole('heading', { name: 'Fill in the function' })).toBeVisible();
  await button(page, 'Undo').click();
  await expectCode(page, fallsOnce);
  await expect(headline(page)).toHaveText('✗ build is wrong for pattern aaab');

  await button(page, 'Start from').click();
  await button(page, 'Fill in: the LPS table').click();
  await expect(editor(page)).toBeFocused();
  await page.keyboard.type('\nfor (int i = 1; i < m; i++) lps[i] = pat[i] == pat[0];');
  await expect(headline(page)).toHaveText('✗ computeLps is wrong for pattern aaa');
});

test('a file is opened or dropped, and one that is no source changes nothing', async ({ page }) => {
  await openCode(page);
  await editor(page).waitFor();
  const inGbk = Buffer.from([0x2f, 0x2f, 0xb4, 0xae, 0x0d, 0x0a]);
  await chooseFile(
    page,
    'kmp.cpp',
    Buffer.concat([inGbk, Buffer.from(fallsOnce.replaceAll('\n', '\r\n'))]),
  );
  await expectCode(page, `//串\n${fallsOnce}`);
  await expect(page.getByTestId('cause')).toContainText('line 5');
  for (const [content, cause] of [
    ['\x7fELF\0\0', 'it is not text'],
    ['', 'it is empty'],
    ['x'.repeat(300_000), 'larger than 256 KB'],
  ]) {
    await chooseFile(page, 'a.out', content);
    await expect(page.getByRole('alert')).toContainText(cause);
    await expectCode(page, `//串\n${fallsOnce}`);
  }
  const dataTransfer = await page.evaluateHandle((source) => {
    const dropped = new DataTransfer();
    dropped.items.add(new File([source], 'bf.c'));
    return dropped;
  }, bruteForce);
  await editor(page).dispatchEvent('drop', { dataTransfer });
  await expect(headline(page)).toHaveText('✓ No fault found in find');
  await expectCode(page, bruteForce);
});

test('the editor lets Tab go, keeps its keys from a host, and waits for an input method', async ({
  page,
}) => {
  await openCodeNotes(page, { listing: '// ' });
  await expect(verdict(page)).toBeVisible();
  await page.evaluate(() => {
    globalThis.heard = [];
    document.addEventListener('keydown', ({ key }) => globalThis.heard.push(key));
    document.addEventListener('change', ({ detail }) => globalThis.heard.push(detail.listing));
  });
  const heard = () => page.evaluate(() => globalThis.heard.splice(0));
  await editor(page).click();
  await page.keyboard.press('End');
  await page.keyboard.press('n');
  await expect.poll(heard).toEqual(['// n']);

  const session = await page.context().newCDPSession(page);
  await session.send('Input.imeSetComposition', {
    text: 'chuan',
    selectionStart: 5,
    selectionEnd: 5,
  });
  await expectCode(page, '// nchuan');
  expect(await heard()).toEqual([]);
  await session.send('Input.insertText', { text: '串' });
  await expect.poll(heard).toEqual(['// n串']);

  await page.keyboard.press('Tab');
  await expect(editor(page)).not.toBeFocused();
  await expectCode(page, '// n串');
});

test('Spot the bug and the lesson lead here', async ({ page }) => {
  await open(page, { view: 'practice', mode: 'bugs', bug: 8 });
  await button(page, 'Mend it in My code').click();
  await expect(headline(page)).toHaveText('✗ Index_KMP is wrong for text aaab and pattern aab');
  await expect(page.locator('.noticed-line')).toContainText('if (j > 1) j = 1;');
  await button(page, '← Back to Practice').click();
  await expect(page.getByRole('heading', { name: 'Listing 8' })).toBeVisible();

  await open(page, { view: 'learn', lesson: 9, book: 'clrs' });
  await page.getByTestId('lesson-next').click();
  await button(page, 'Write the code').click();
  await button(page, 'Fill in: the π table').click();
  await expect(editor(page)).toContainText('void compute_prefix');
});

test('a search whose table is wrong points to that table', async ({ page }) => {
  await openCode(page, { listing: changed(kmp(), 'while (k', 'if (k') });
  await button(page, 'look: wrong').click();
  await expect(page.getByTestId('cause')).toHaveText(
    'build is wrong too, which may be the cause. Mend that first.',
  );
});
