// My code, in Java and Python and for the judges' problems.
import {
  changed,
  clothCutting,
  javaSolution,
  pythonSearch,
  pythonTable,
} from '../api/code-samples.js';
import { editor, headline, openCode, paste, verdict } from './code-support.js';
import { button, expect, test } from './support.js';

test('the language is told, and an exception is named with its line', async ({ page }) => {
  await openCode(page, { listing: changed(javaSolution, 'int[m]', 'int[m - 1]') });
  await expect(page.getByRole('heading', { name: 'Your code Java' })).toBeVisible();
  await expect(verdict(page)).toContainText('Line 8: it raises ArrayIndexOutOfBoundsException');
  await expect(verdict(page)).not.toContainText('may pass a judge');
  await paste(page, changed(pythonTable, 'while k', 'if k'));
  await expect(page.getByRole('heading', { name: 'Your code Python' })).toBeVisible();
  await expect(page.getByTestId('narration')).toContainText('It stores lps[3] = 1');
  await paste(page, 'def find(s, p):\n    return s.find(p)');
  await expect(verdict(page)).toContainText('That is right, but it is not KMP');
});

test('a program that crashes and is not judged is shown where it crashes', async ({ page }) => {
  await openCode(page, { listing: `${pythonTable}p = input()\nprint(*build(q))\n` });
  await expect(verdict(page)).toHaveAttribute('data-verdict', 'unjudged');
  await expect(verdict(page)).toContainText(
    'Line 12: it raises NameError: it uses q, which is not defined',
  );
});

test('a wrong choice of language can be taken back', async ({ page }) => {
  await openCode(page, { listing: pythonTable, language: 'java' });
  await expect(verdict(page)).toContainText('this looks like Python');
  await verdict(page).getByLabel('Language').selectOption('Python');
  await expect(headline(page)).toContainText('No fault found in build');
});

test('a function can be filled in, in Python, with its indentation kept', async ({ page }) => {
  await openCode(page, { book: 'lps' });
  await page.getByRole('combobox', { name: 'Language to start in' }).selectOption('python');
  await button(page, 'Fill in: the LPS table').last().click();
  await expect(editor(page)).toBeFocused();
  await page.keyboard.type(
    '\nfor i in range(m):\nlps[i] = max(k for k in range(i + 1) if pat[:k] == pat[i + 1 - k:i + 1])',
  );
  await expect(headline(page)).toContainText('No fault found in computeLps');
});

test('a problem is recognised, and its failing input is ready to copy', async ({ page }) => {
  await openCode(page, {
    listing: changed(clothCutting, 'count = 0;', 'k = 0; static int count;'),
  });
  await expect(headline(page)).toContainText('after another case');
  await expect(page.getByLabel('The failing input, as HDU 2087 feeds it')).toHaveValue(
    'aaaaaaa aaaa\na a\n#\n',
  );
  await expect(page.getByTestId('outputs').locator('pre')).toHaveText(['1\n2', '1\n1']);
  // The run is that of the second case alone, and its strings are no tables.
  await expect(page.getByTestId('your-table').getByRole('rowheader')).toHaveText(['index', 'f']);
});

test('a problem can be picked, and is then in the address', async ({ page }) => {
  const listing = `${pythonSearch}s, p = input("S? "), input()\nfor i in matches(s, p):\n    print(i + 1)\nprint(*build(p))\n`;
  await openCode(page, { listing });
  await expect(verdict(page)).toHaveAttribute('data-verdict', 'no-fault');
  await expect(verdict(page)).toContainText('Pick the problem to have that checked');
  const problem = verdict(page).getByLabel('Judge’s problem');
  await problem.selectOption('Luogu P3375');
  await expect(headline(page)).toContainText('The main program is wrong');
  await expect(verdict(page)).toContainText('A prompt, a bracket, or 1.0 for 1 counts as wrong');
  await expect(page).toHaveURL(/problem=luogu-p3375/);
  await problem.selectOption('Automatic');
  await expect(verdict(page)).toHaveAttribute('data-verdict', 'no-fault');
});

test('a program for a judge is told of a header that it lacks', async ({ page }) => {
  await openCode(page, { listing: changed(clothCutting, '#include <string.h>', '') });
  await expect(page.getByTestId('repairs')).toContainText('Supplied #include <string.h>');
});

test('a count without overlaps is set beside BF and KMP counting the same way', async ({
  page,
}) => {
  await openCode(page, { listing: clothCutting, text: 'aaaaaa', pattern: 'aa' });
  await expect(page.locator('.bars')).toContainText(/Yours\D*6 .*BF\D*6 .*KMP\D*6 /s);
});
