// The chapter's exercises, typed as books print them.
import { addressParams, button, expect, expectSoundScreen, open, test } from './support.js';

const box = (page, name) => page.getByRole('textbox', { name, exact: true });
const lastValue = (page) => page.getByTestId('value').last();

test('a reading that would change a value is named, and offered', async ({ page }) => {
  await open(page, { view: 'strings' });
  await expect(lastValue(page)).toBeVisible();
  await expect(page.locator('.notice')).toHaveCount(0);

  await box(page, 'Exercise').fill("s='ab'; Replace(s,'a','x'); s");
  await expect(lastValue(page)).toHaveText("'ab'");
  await expect(page.getByTestId('other-in-place')).toHaveText("'xb'");
  await button(page, 'Change it in place').click();
  await expect(lastValue(page)).toHaveText("'xb'");
  await expect(page.locator('.statement-note')).toHaveText('The result is stored in s.');

  await box(page, 'Exercise').fill("substr('MULE',3,2)");
  await expect(lastValue(page)).toHaveText("'LE'");
  await button(page, 'Count from 0').click();
  await expect(lastValue(page)).toHaveText("'E'");
  await expect(page.getByTestId('other-base')).toHaveText("'LE'");
  await expect.poll(() => addressParams(page)).toMatchObject({ base: '0', 'in-place': '1' });

  await page.locator('.worksheet select').selectOption({ index: 1 });
  await expect(lastValue(page)).toHaveText("'I␣AM␣A␣GOOD␣STUDENT'");
  await expectSoundScreen(
    page,
    { view: 'strings', program: "s='ab'; Delete(s,1,1); s" },
    '.notice',
  );
});

test('strings have formulas, a density and suggestions', async ({ page }) => {
  const program = "CountSubstrings(n); Density(6,2); S='ab'; strlen(s); S";
  await open(page, { view: 'strings', program, chunk: 6, 'pointer-size': 2 });
  await expect(page.getByTestId('value')).toHaveText(['n(n+1)/2 + 1', '3/4', "'ab'", "'ab'"]);
  await expect(page.locator('.fault')).toContainText('Did you mean S?');
  await expect(page.getByText('With every chunk full, the chain’s is 3/4.')).toBeVisible();
});

test('a list is shown by its names too, and can be given by its halves', async ({ page }) => {
  const program = 'A=(); B=(e); C=(a,(b,c,d)); D=(A,B,C)\nGetHead(D); GetTail(D)';
  await open(page, { view: 'lists', program });
  await expect(page.getByTestId('named')).toHaveText(['(A,B,C)', 'A', '(B,C)']);
  await expect(lastValue(page)).toHaveText('((e),(a,(b,c,d)))');
  await box(page, 'Exercise').fill('head(L)=a\ntail(L)=(b,c)');
  await expect(page.getByTestId('value')).toHaveText(['a', '(b,c)', '(a,b,c)']);
  await box(page, 'Exercise').fill('(a,(b,((c))))');
  await button(page, 'Depth').click();
  await expect(lastValue(page)).toHaveText('4');
});

test('arrays are answered in their printed notations, with a formula for letters', async ({
  page,
}) => {
  for (const [array, index, origin, size, answer] of [
    ['A[1..m,1..n]', 'i,j', 1, 1, '= (i − 1)·n + j ='],
    ['A[m][n]', 'A[i][j]', 'base', 'L', '= base + (i·n + j)·L ='],
    ['A: array [1..10][1..15] of integer', 'A[i][j]', 100, 1, '= 15i + j + 84'],
    ['A[1，…，100，1，…，100]', 'LOC[5,5]', '10(10)', 2, '= 818'],
    ['A[]', '第5个', 100, 2, '= 108'],
    ['A6×8', 'a14', 1000, 6, '= 1072'],
  ]) {
    await open(page, { view: 'arrays', array, index, origin, size });
    await expect(page.getByTestId('outcome')).toContainText(answer);
  }
  await button(page, 'Use A[1..6, 1..8]').click();
  await expect(page.getByTestId('outcome')).toHaveText('LOC(A[1][4]) = 1018');

  await open(page, { view: 'arrays', array: 'A[3][5]', index: '3,1', lang: 'zh' });
  await expect(page.getByRole('alert')).toHaveText('第 1 维下标越界，应为 0～2。');
  await expectSoundScreen(
    page,
    { view: 'arrays', array: 'A[c1..d1, c2..d2]', index: 'i,j', ask: '5,5' },
    '.solutions',
  );
});

test('the solver finds what is missing, and says when several answers fit', async ({ page }) => {
  const found = page.getByTestId('row-length');
  const two = {
    known1: 'A[2][3]',
    address1: 1087,
    known2: 'A[4][7]',
    address2: 1153,
    ask: 'A[6][7]',
  };
  await open(page, { view: 'arrays', array: 'A[8][9]', ...two });
  await expect(found.locator('b')).toHaveText(['L = 3', '1024', '1207']);
  await box(page, 'Declaration').fill('');
  await expect(found).toContainText('2 solutions fit. The wanted address is not determined.');
  await expect(page.getByTestId('solutions').locator('tbody td')).toHaveText([
    '1',
    '31',
    '1215',
    '3',
    '9',
    '1207',
  ]);

  const one = { known1: 'A[10][5]', address1: 1000, known2: '', ask: 'A[18][9]' };
  await open(page, { view: 'arrays', array: 'A[20][10]', size: 4, ...one });
  await expect(found.locator('b')).toHaveText(['580', '1336']);

  // A link may hold an array that has nothing to do with the solver's exercise.
  await open(page, { view: 'arrays', array: 'B[4][4]', 'known-size': 1 });
  await expect(found.locator('b')).toHaveText(['n = 39', '300']);
  await expect(page.getByText('B[4][4] above does not fit')).toBeVisible();
  await page.locator('.folded-card select').selectOption({ label: 'The order' });
  await expect(found.locator('b')).toHaveText(['Column-major', 'n = 6', '1095', '1120']);
});

test('packed matrices start anywhere, have addresses, and lie by diagonals', async ({ page }) => {
  const outcome = page.getByTestId('outcome');
  await open(page, {
    view: 'matrices',
    kind: 'triangular',
    n: 56,
    'matrix-base': 40,
    i: 66,
    j: 50,
    origin: 1000,
  });
  await expect(page.getByTestId('address')).toHaveText('LOC = 1000 + 361 × 1 = 1361');

  await open(page, { view: 'matrices', n: 90_000_000, k: '1000000000000000' });
  await expect(outcome).toHaveText('a(44721360, 2235881) ↔ B[1000000000000000]');
  await box(page, 'or from k').fill('9'.repeat(17));
  await expect(page.locator('.notice')).toContainText('9,007,199,254,740,991');

  await open(page, { view: 'matrices', n: 'n', i: 'i', j: 'j', 'array-base': 1 });
  await expect(page.getByTestId('general').locator('dd')).toHaveText([
    'k = i × (i − 1) / 2 + j',
    'k = j × (j − 1) / 2 + i',
    'n × (n + 1) / 2',
  ]);
  await box(page, 'i').fill('5');
  await box(page, 'j').fill('8');
  await expect(page.getByTestId('general').locator('dd').first()).toHaveText(
    'k = 8 × (8 − 1) / 2 + 5 = 33',
  );
  await expect(page.locator('.notice')).toHaveCount(0);

  await open(page, {
    view: 'matrices',
    kind: 'tridiagonal',
    n: 'n',
    i: 7,
    j: 8,
    origin: 1000,
    size: 2,
  });
  await expect(page.getByTestId('general')).toContainText('1000 + k × 2 = 1038');
  await open(page, { view: 'matrices', kind: 'band', n: 'n', 'half-band': 'd' });
  await expect(page.getByTestId('general')).toContainText('(2 × d + 1) × n − d × (d + 1)');

  await open(page, { view: 'matrices', kind: 'tridiagonal', i: 4, j: 3 });
  await page.getByRole('radio', { name: 'By diagonals' }).check();
  await expect(page.getByTestId('formula').locator('span')).toHaveText([
    /^u = i − j \+ 1 = .* 2$/,
    'v = j − 1 = 2',
  ]);
  await expect(outcome).toHaveText('a(4, 3) ↔ B[2][2]');
  await button(page, 'B[0][0]: ·').click();
  await expect(outcome).toHaveText('unused ↔ B[0][0]');
  await expectSoundScreen(
    page,
    { view: 'matrices', kind: 'band', order: 'diagonal', size: 2 },
    '.grid',
  );
});

test('a sparse matrix may be large, and its bytes need only its sizes', async ({ page }) => {
  const large = { view: 'matrices', form: 'triples', matrix: '1000 850\n2 850 7\n1000 3 -1' };
  await open(page, large);
  await expect(page.getByTestId('T.data').locator('tbody tr')).toHaveText([/31000-1$/, /85027$/]);
  await box(page, 'i').fill('1000');
  await box(page, 'j').fill('3');
  await expect(box(page, 'M(1000, 3) =')).toHaveValue('-1');

  await open(page, { view: 'matrices', kind: 'sparse', mu: 100, nu: 90, tu: 10, size: 2 });
  await expect(page.getByTestId('space').locator('dd')).toHaveText([/= 60$/, /= 66$/, /= 18000$/]);
  await expect(page.getByTestId('space')).toContainText('up to tu = 2998');

  const longRow = Array.from({ length: 5000 }, (_, k) => `1 ${20 * (k + 1)} 1`).join('\n');
  await box(page, 'Sparse matrix M').fill('');
  await page.getByRole('radio', { name: 'Triples' }).check();
  await box(page, 'Sparse matrix M').fill(longRow);
  await expect(page.getByTestId('costs')).toContainText('= 500000000');
  await expectSoundScreen(page, { ...large, tu: 5 }, '.figure');
});

test('a wrong answer gets its slip or the working, and a round ends with what to review', async ({
  page,
}) => {
  const diagnosis = page.getByTestId('diagnosis');
  const departure = page.getByTestId('working').locator('[aria-current=step]');
  async function answer(number, typed) {
    await page
      .locator('.round button')
      .nth(number - 1)
      .click();
    await box(page, 'Your answer').fill(typed);
    await button(page, 'Check').click();
  }
  await open(page, { view: 'practice' });
  await answer(4, '空表');
  await expect(diagnosis).toHaveText(/Right\./);
  await answer(6, '3');
  await expect(departure).toContainText('j − next[j]');
  await answer(10, '1181');
  await expect(diagnosis).toContainText('Each length is 1 short');
  await expect(departure).toContainText('11 × 8');
  await answer(5, '99');
  await expect(page.getByTestId('working')).toContainText('4 + 2 + 2 + 2 + 3 = 13');
  await expect(page.getByTestId('review')).toHaveCount(0);

  for (const [number, typed] of [
    [1, '01123'],
    [2, '六趟'],
    [3, "'STATISTICSLE'"],
    [7, 'B[26]'],
    [8, '000302'],
    [9, 'j为1，i为5'],
  ]) {
    await answer(number, typed);
  }
  await expect(page.getByTestId('review').locator('b')).toHaveText([
    'Comparisons',
    'Longest slide',
    'Array addresses',
  ]);
  await button(page, 'Practise this topic').last().click();
  await expect.poll(() => addressParams(page)).toMatchObject({ topic: 'array' });
});

test('two slips that give one number are both named', async ({ page }) => {
  const diagnosis = page.getByTestId('diagnosis');
  await open(page, { text: 'abaacaadaafa', pattern: 'aada', check: 'count-nextval', answer: 12 });
  await expect(diagnosis.locator('li')).toHaveText([/what next gives/, /moves from before/]);
  await box(page, 'Your answer').fill('99');
  await expect(diagnosis).toContainText('too high');
  await open(page, { pattern: 'aada', check: 'next', answer: '0020', lang: 'zh' });
  await expect(diagnosis.locator('p')).toHaveText(
    '你写的是 nextval，本题求 next。 两者在 j = 2 处首次不同。',
  );
});

test('triples that were read as rows, and a size line, offer their other reading', async ({
  page,
}) => {
  const size = page.getByText(/^mu = /);
  for (const [matrix, offer, read] of [
    ['(1,2,12),(1,3,9),(3,1,-3),(3,6,14)', 'Read as triples', 'mu = 3, nu = 6, tu = 4'],
    ['4 5\n0 2 12\n3 4 9', 'Read as triples', 'mu = 4, nu = 5, tu = 2'],
    ['2 2\n0 5\n7 0', 'Read it as the size', 'mu = 2, nu = 2, tu = 2'],
  ]) {
    await open(page, { view: 'matrices', matrix });
    await button(page, offer).click();
    await expect(size).toHaveText(read);
  }
});

test('n may be typed as the bounds of the indices', async ({ page }) => {
  for (const n of ['40..95', 'A[40..95][40..95]', '40～95']) {
    await open(page, { view: 'matrices', kind: 'triangular', n, i: 66, j: 50, origin: 1000 });
    await expect(page.getByText('1361').first()).toBeVisible();
    await expect(page.getByText('Read as n = 56, with indices from 40 to 95.')).toBeVisible();
  }
  await page.getByLabel('Matrix indices from').fill('41');
  await expect(page.getByLabel('Size n')).toHaveValue('56');
});

test('the solver states its order, and takes ordinals with no array', async ({ page }) => {
  const answer = page.getByTestId('row-length');
  await open(page, { view: 'arrays', order: 'column', 'known-size': 1 });
  await expect(answer).toContainText('The order used: Column-major');
  const boxes = { known1: '第6个', address1: 100, known2: '', address2: '', ask: '第1个' };
  await open(page, { view: 'arrays', ...boxes, 'known-size': 6 });
  await expect(answer).toContainText('LOC(A[0]) = 100 + (0 − 5) × 6 = 70');
});
