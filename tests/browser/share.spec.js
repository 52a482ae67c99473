import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import {
  axeViolations,
  button,
  expect,
  expectCounts,
  open,
  openNotes,
  test,
  textBox,
} from './support.js';

const awkward = '| _ \\ % & < > " =1+1 </script> {{x}} `a` (串)\r\n.';
const dialog = (page) => page.getByRole('dialog');
const snippet = (page) => dialog(page).locator('.copy-box textarea').inputValue();

async function share(page, kind) {
  await button(page, 'Share').click();
  await dialog(page).getByRole('radio', { name: kind }).check();
}

test('each of the three ways restores awkward text exactly', async ({ page }) => {
  const snippets = {};
  for (const kind of ['Link', 'iframe', 'Element']) {
    await open(page, { text: awkward, pattern: '.', base: 0 });
    await share(page, kind);
    if (kind !== 'Link') await page.getByLabel('Address of this page').fill('index.html');
    snippets[kind] = await snippet(page);
  }
  const outcome = `Match at position ${awkward.length - 1} (counting from 0)`;
  expect(snippets.Link.split('#')[1]).toMatch(/^[\w%=&.-]+$/);
  await page.goto('about:blank');
  await page.goto(snippets.Link);
  await expect(page.getByTestId('outcome')).toHaveText(outcome);

  await openNotes(page, snippets.iframe);
  await expect(page.frameLocator('iframe').getByTestId('outcome')).toHaveText(outcome);
  expect(snippets.Element).not.toContain('{{');
  await openNotes(page, `<meta charset="utf-8">${snippets.Element}`);
  await expect(page.getByTestId('outcome')).toHaveText(outcome);
  expect(await page.locator('chuan-playground').getAttribute('text')).toBe(awkward);
});

test('where scripts are stripped, the element is a link to the same screen', async ({ page }) => {
  await open(page, { text: awkward, pattern: '.' });
  await share(page, 'Element');
  const element = await snippet(page);
  const link = page.getByRole('link', { name: 'String matching' });
  await openNotes(page, element);
  await expect(page.getByTestId('outcome')).toBeVisible();
  await expect(link).toBeHidden();

  const stripped = test.info().outputPath('stripped.html');
  writeFileSync(stripped, element.split('</script>')[1]);
  await page.goto(pathToFileURL(stripped).href);
  await link.click();
  await expect(page.getByTestId('outcome')).toHaveText(`Match at position ${awkward.length}`);
});

test('the chosen panels go into the snippet and the preview', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read']);
  await open(page);
  await share(page, 'Element');
  await expect(dialog(page)).toContainText('works only on this computer');
  await page.getByLabel('Address of this page').fill('https://example.org/ds/chuan');
  for (const name of ['Input', 'Steps', 'Code', 'Chart']) {
    await dialog(page).getByRole('checkbox', { name, exact: true }).first().uncheck();
  }
  await expect(page.locator('.preview .card')).toHaveCount(2);
  await expectCounts(page.locator('.preview'), 20, 14, 13);
  expect(await axeViolations(page)).toEqual([]);
  await button(page.locator('.copy-box'), 'Copy').click();
  await expect(dialog(page)).toContainText('Copied');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    '<script src="https://example.org/ds/chuan/embed.js"></script>\n' +
      '<chuan-playground text="abbabaabaabc" pattern="abaabc" panels="tables,counts">' +
      '<a href="https://example.org/ds/chuan/#text=abbabaabaabc&amp;pattern=abaabc&amp;panels=tables%2Ccounts">' +
      'String matching</a></chuan-playground>',
  );
  await page.keyboard.press('Escape');
  await expect(button(page, 'Share')).toBeFocused();
});

test('what cannot be shared one way gets a message', async ({ page }) => {
  await open(page);
  await textBox(page).fill('串'.repeat(8000));
  await share(page, 'Link');
  await expect(page.getByRole('alert')).toContainText('the limit is 64,000 characters');
  await expect(page.locator('.copy-box')).toHaveCount(0);
  await dialog(page).getByRole('radio', { name: 'Element' }).check();
  expect(await snippet(page)).toContain('串'.repeat(8000));
  expect(await snippet(page)).toMatch(/<a href="[^"]*index\.html#">/);

  await open(page, { text: 'a\0' });
  await share(page, 'Element');
  await expect(page.getByRole('alert')).toContainText('HTML cannot hold');
});
