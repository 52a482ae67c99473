import { load } from 'chuan-playground';
import { conditionOf, formulaOf, inverseOf, lengthOf } from '../../web/views/matrices/formula.ts';
import { button, expect, expectRow, expectSoundScreen, open, test } from './support.js';

const box = (page, name) => page.getByRole('textbox', { name, exact: true });
const choose = (page, name) => page.getByRole('radio', { name, exact: true }).first().check();

async function retype(page, name, text) {
  await box(page, name).clear();
  await box(page, name).pressSequentially(text);
}

test('an address is found from an index and back, in the notation of the origin', async ({
  page,
}) => {
  const [outcome, alert] = [page.getByTestId('outcome'), page.getByRole('alert')];
  await open(page, { view: 'arrays' });
  await expect(outcome).toHaveText('LOC(A[1][4]) = 1072');
  await retype(page, 'Array', 'A[1..8, 1..10]');
  await retype(page, 'Origin', 'BA');
  await retype(page, 'Index', '5, 8');
  await retype(page, 'Size of an element', '3');
  await choose(page, 'Column-major');
  await expect(outcome).toHaveText('LOC(A[5][8]) = BA+180');
  await expect(page.getByTestId('same-address')).toHaveText('A[7][1]');

  for (const address of ['BA+240', 'XY+3', '3']) {
    await retype(page, 'Address', address);
    await expect(alert).toContainText('from BA to BA+239');
    await expect(outcome).toHaveCount(0);
  }
  await retype(page, 'Address', 'BA+27');
  await expect(box(page, 'Index')).toHaveValue('2, 2');

  await button(page, 'A[2][2]: BA+27').press('ArrowRight');
  await page.keyboard.press('ArrowDown');
  await expect(button(page, 'A[3][3]: BA+54')).toBeFocused();
  await retype(page, 'A[3][3] =', '-7');
  await expect(page.locator('.memory [aria-pressed=true]')).toHaveText('3,3 -7');

  await expectSoundScreen(
    page,
    { view: 'arrays', array: 'a[3][2][14]', origin: '2000H', values: '0,1,2=75', ask: '5,5' },
    '.memory',
  );
});

test('two known addresses give a third, or say why not', async ({ page }) => {
  const working = page.getByTestId('row-length');
  await open(page, { view: 'arrays', ask: 'A[5][5]' });
  await expect(working.locator('b')).toHaveText(['n = 39', '300']);
  await box(page, 'Address 2').fill('221');
  await expect(working).toContainText('No solution');
  await box(page, 'Known element 2').fill('0, 121');
  await expect(working).toContainText('any n from 122 up');
  await box(page, 'Address 1').fill('BA');
  await expect(page.getByRole('alert')).toContainText('count from one symbol');

  await open(page, {
    view: 'arrays',
    known1: '3,3',
    address1: 'BA',
    known2: '6,6',
    address2: 'BA+120',
    ask: '0,0',
  });
  await expect(working.locator('b')).toHaveText(['n = 39', 'BA-120']);
});

test('each printed formula gives the core’s index wherever its condition holds', async () => {
  const chuan = await load();
  const choices = {
    kind: ['symmetric', 'triangular', 'band'],
    triangle: ['lower', 'upper'],
    order: ['row', 'column'],
    matrixBase: [-2, 0, 1, 40],
    arrayBase: [0, 1, -3],
    n: [1, 2, 3, 4, 5, 6, 7, 8, 9],
  };
  const packings = Object.entries(choices).reduce(
    (made, [name, values]) =>
      made.flatMap((it) => values.map((value) => ({ ...it, [name]: value }))),
    [{ halfBand: 1 }],
  );
  const signs = { '×': '*', '−': '-', '≥': '>=', '≤': '<=' };
  const compile = (text) =>
    new Function(
      'i',
      'j',
      'n',
      'k',
      `return ${text
        .replace(/[×−≥≤]/g, (sign) => signs[sign])
        .replace(/\|(.*)\|/, 'Math.abs($1)')
        .replace(/⌊(.*)⌋/, 'Math.floor($1)')}`,
    );

  for (const packing of packings) {
    const { kind, n, matrixBase } = packing;
    const cases = (kind === 'symmetric' ? [false, true] : [false]).map((mirrored) => ({
      holds: compile(conditionOf(packing, mirrored)),
      formula: compile(formulaOf(packing, mirrored)),
    }));
    const [printed, stored] = [[], []];
    for (let i = matrixBase; i < matrixBase + n; i++) {
      for (let j = matrixBase; j < matrixBase + n; j++) {
        const { index, length } = chuan.packedIndex(packing, i, j);
        const isConstant = kind === 'triangular' && index === packing.arrayBase + length - 1;
        for (const [letter, formula] of index === null ? [] : inverseOf(packing)) {
          stored.push({ i, j }[letter]);
          printed.push(compile(formula)(i, j, n, index) + 0);
        }
        stored.push(index === null || isConstant ? [] : [index]);
        printed.push(
          cases.filter(({ holds }) => holds(i, j)).map(({ formula }) => formula(i, j, n) + 0),
        );
      }
    }
    stored.push(chuan.packedIndex(packing, matrixBase, matrixBase).length);
    printed.push(compile(lengthOf(packing, false))(0, 0, n));
    expect(printed, JSON.stringify(packing)).toEqual(stored);
  }
  expect(formulaOf({ ...packings.at(-1), halfBand: 2 }, false)).toBeUndefined();
});

test('a packed matrix answers the exam’s questions both ways', async ({ page }) => {
  const [outcome, alert] = [page.getByTestId('outcome'), page.getByRole('alert')];
  await open(page, { view: 'matrices' });
  for (const [label, answer] of [
    ['408, 2016: tridiagonal', 'a(30, 30) ↔ B[87]'],
    ['408, 2018: upper triangle by rows', 'a(6, 6) ↔ B[50]'],
    ['408, 2020: upper triangle by columns', 'a(7, 2) ↔ B[22]'],
  ]) {
    await page.getByRole('combobox').selectOption({ label });
    await expect(outcome).toHaveText(answer);
  }
  // The letters mean what the boxes hold, also for a cell of the other triangle.
  await expect(page.getByTestId('formula').locator('span')).toHaveText([
    'k = i × (i − 1) / 2 + j − 1',
    '= 7 × (7 − 1) / 2 + 2 − 1 = 22',
  ]);
  await retype(page, 'a(7, 2) =', '5');
  await expect(button(page, 'B[22]: a[2,7], 5')).toBeVisible();

  await retype(page, 'j', '11');
  await expect(alert).toHaveText(/^j: .* from 1 to 10/);
  await retype(page, 'or from k', '55');
  await expect(alert).toHaveText(/^k: .* from 0 to 54/);
  await expect(box(page, 'i')).toHaveValue('');
  await retype(page, 'or from k', '54');
  await expect(outcome).toHaveText('a(10, 10) ↔ B[54]');

  // The 5 must not turn into the constant.
  await choose(page, 'Triangular');
  await button(page, 'B[55]: c').click();
  await expect(outcome).toHaveText('c ↔ B[55]');

  await expectSoundScreen(
    page,
    { view: 'matrices', kind: 'triangular', n: 100, i: 30, j: 29, values: '30,29=-75;1,2=12' },
    '.memory',
  );
});

test('a pasted matrix says how it was read, or why it was not', async ({ page }) => {
  const [matrix, triples] = [
    box(page, 'Sparse matrix M'),
    page.getByTestId('data').locator('tbody tr'),
  ];
  await open(page, { view: 'matrices', matrix: 'Report\n   a   b\n0  0  12\n1  3   0' });
  await expect(triples).toHaveCount(2);
  await expect(page.getByText('Lines 1 to 2 were skipped as a heading.')).toBeVisible();
  await expect(page.getByText('Line 3: The first column was skipped as labels.')).toBeVisible();
  await matrix.fill('0\t1,400');
  await expect(page.getByRole('alert')).toHaveText(/^Line 1, column 3.*no thousands separator/);

  await matrix.fill('int a[90000][90000] = {{7}};');
  await box(page, 'M(1, 1) =').fill('8');
  await expect(matrix).toHaveValue('90000 90000\n1 1 8');
  await expect(triples).toHaveCount(1);
});

test('a sparse matrix is edited, read in either form and transposed', async ({ page }) => {
  const triples = page.getByTestId('data').locator('tbody tr');
  const nodes = page.locator('.figure .node');
  await open(page, { view: 'matrices', kind: 'sparse', step: 24 });
  await expectRow(page, 'num', '2 2 2 1 0 1 0');
  await expectRow(page, 'cpot', '1 3 5 7 8 8 9');
  await expect(page.getByTestId('costs').locator('dd')).toHaveText([/= 56$/, /= 29$/]);
  await expect(page.getByTestId('sentence')).toHaveText(/^M.data\[3\] .* T.data\[1\]/);

  await choose(page, 'Triples');
  await choose(page, 'from 0');
  await expect(box(page, 'Sparse matrix M')).toHaveValue(/^6 7\n0 1 12\n/);
  await button(page, 'M(2, 2): 0').click();
  await expect(page.getByTestId('pointers')).toContainText('(2, 0).right and (0, 2).down');
  await retype(page, 'M(2, 2) =', '-5');
  await expect(triples.nth(3).locator('td')).toHaveText(['[3]', '2', '2', '-5']);
  await expect(nodes).toHaveCount(9);
  await box(page, 'M(2, 2) =').clear();
  await expect(nodes).toHaveCount(8);

  await box(page, 'Sparse matrix M').fill('1 2 3\n1 2 4');
  await expect(page.getByRole('alert')).toHaveText(/^Line 2.* already given on line 1/);
  await choose(page, 'Rows');
  await expect(triples).toHaveCount(6);

  await expectSoundScreen(page, { view: 'matrices', kind: 'sparse', step: 24 }, '.figure');
});

test('fast transpose says where cpot starts, and that it gives each place', async ({ page }) => {
  const sparse = { view: 'matrices', kind: 'sparse', matrix: '0 5 0\n7 0 9' };
  for (const [params, sentence] of [
    [{ step: 7 }, /^Column 1 comes first in T.data, so cpot\[1\] = 1\. cpot\[2\] = /],
    [{ step: 7, 'matrix-base': 0 }, /so cpot\[0\] = 0\./],
    [{ step: 9 }, /column 2, so its place is cpot\[2\] = 2\. It goes to T.data\[2\]/],
    [{ matrix: '0\n4', step: 3 }, /so cpot\[1\] = 1\..*its place is cpot\[1\] = 1/],
  ]) {
    await open(page, { ...sparse, ...params });
    await expect(page.getByTestId('sentence')).toHaveText(sentence);
  }
});
