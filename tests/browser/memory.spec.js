import { expect, open, test } from './support.js';
import { peakOfTab } from './tab-memory.js';

const tenMillion =
  "t%3D'aaaaaaaaaa';s%3Dt;s%3DReplace(s,'a',t);s%3DReplace(s,'a',t);s%3DReplace(s,'a',t);s%3DReplace(s,'a',t);s%3DReplace(s,'a',t);s%3DReplace(s,'a',t)";

test('copies of the longest string keep a tab under 300 MB', async ({ browser }) => {
  test.skip(process.platform !== 'linux', 'It reads /proc.');
  const link = `view=strings&chunk=1&program=${tenMillion};a%3DCopy(s);b%3DCopy(s);c%3DCopy(s);d%3DCopy(s)`;
  const peak = await peakOfTab(browser, link, async (page) => {
    await expect(page.locator('.statements li').last()).toContainText('length 10,000,000');
    await expect(page.getByTestId('moved-heap')).toContainText('10,000,000');
    await expect(page.getByTestId('chunked')).toContainText('may hold 90 MB');
  });
  expect(peak).toBeGreaterThan(0);
  expect(peak).toBeLessThan(300);
});

test('the working of a long sum is cut short', async ({ page }) => {
  await open(page, {
    view: 'strings',
    program: `s='${' '.repeat(200)}'\nLen(s${'+(s)'.repeat(99)})`,
  });
  const unfolding = page.getByTestId('unfolding');
  await expect(unfolding).toContainText("…', …) =");
  expect(await unfolding.locator('.stand-in').count()).toBeLessThanOrEqual(3000);
});
