import { button, expect, expectSoundScreen, open, test } from './support.js';

const exercise = (page) => page.getByRole('textbox', { name: 'Exercise' });

test('an exercise is worked as it is typed, and an atom is extracted by keyboard', async ({
  page,
}) => {
  const values = page.getByTestId('value');
  await open(page, { view: 'lists' });
  await expect(values).toHaveText(['(a,(b,c,d))', '2', '2', '(b,c,d)']);
  await exercise(page).clear();
  await exercise(page).pressSequentially('L=（甲，（乙，丙））\nh(t(L))');
  await expect(page.getByTestId('unfolding').locator('b')).toHaveText(['((乙,丙))', '(乙,丙)']);

  await button(page, '甲').first().focus();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(page.getByTestId('extraction')).toHaveText('To extract 乙: Head(Head(Tail(L)))');
  await button(page, 'Add as a line').click();
  await expect(values.last()).toHaveText('乙');

  // The added line yields the atom even where the name is defined again.
  for (const row of [1, 2]) {
    await open(page, { view: 'lists', program: 'L = (a,b)\nL = Tail(L)', row, atom: 1 });
    await button(page, 'Add as a line').click();
    await expect(values).toHaveText(['(a,b)', 'b', '(b)']);
  }
});

test('shared and recursive lists are drawn once, and no name is covered', async ({ page }) => {
  const program =
    'vegetables = (cabbage)\nempty = ()\nE = (a,E)\nD = (vegetables,b,empty,vegetables,E)\nDepth(D)';
  await open(page, { view: 'lists', program });
  await expect(page.getByTestId('value').last()).toHaveText('∞');
  await expect(page.locator('.figure')).toHaveCount(2);
  for (const figure of await page.locator('.figure').all()) {
    await expect(figure.getByRole('button')).toHaveCount(3);
    await expect(figure.locator('.arrow.far')).toHaveCount(2);
    const covered = await figure.evaluate((svg) => {
      const boxes = [...svg.querySelectorAll('text')].map((it) => [it, it.getBBox()]);
      const meet = (a, b) =>
        a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
      return boxes
        .filter(([, a]) => a.x < 0 || boxes.some(([, b]) => a !== b && meet(a, b)))
        .map(([it]) => it.textContent);
    });
    expect(covered).toEqual([]);
  }
  await expectSoundScreen(page, { view: 'lists', program, atom: 1 }, '.figure');
});

test('a slip in a name is remarked on, and a list typed alone is described', async ({ page }) => {
  await open(page, { view: 'lists', program: 'L=(a,(b,c))\nDepth(l)\n((a),b)' });
  await expect(page.getByTestId('value').nth(1)).toHaveText('0');
  await expect(page.getByTestId('caution')).toHaveText('l is an atom here; did you mean L?');
  await expect(page.getByTestId('facts')).toHaveText('head (a) tail (b) length 2 depth 2');
});

test('a name that is defined twice says which was taken, and offers the other', async ({
  page,
}) => {
  await open(page, { view: 'lists', program: 'E(a,(b,c))\nE(a,E)\nDepth(E)' });
  const depth = page.getByTestId('value').last();
  await expect(depth).toHaveText('3');
  await expect(page.getByTestId('caution')).toContainText('is the E of line 1');
  await button(page, 'Read it as recursive').click();
  await expect(depth).toHaveText('∞');
  await button(page, 'Read it as the list of line 1').click();
  await expect(depth).toHaveText('3');
});
