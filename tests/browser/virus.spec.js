import { gzipSync } from 'node:zlib';
import {
  addressParams,
  button,
  chooseFile,
  expect,
  expectCounts,
  expectSoundScreen,
  open,
  openNotes,
  openView,
  saved,
  test,
} from './support.js';

const outcome = (page) => page.getByTestId('outcome');
const dnaBox = (page) => page.getByRole('textbox', { name: 'Person’s DNA' });

test('the textbook’s case is drawn and stepped through', async ({ page }) => {
  await open(page, { view: 'virus' });
  await expect(outcome(page)).toContainText(
    'from letter 2, the virus is aab, which occurs at position 2',
  );
  await expect(
    page.getByRole('img', { name: 'ring of 3, read clockwise from letter 2' }),
  ).toBeVisible();
  await expect(page.locator('.virus-picture .equal')).toHaveText(['a', 'a', 'b']);
  await expectCounts(page, 15, 14);

  await button(page, 'Step forward').click();
  await expect(page.getByText('Letters 1 to 3 are baa: not in the DNA.')).toBeVisible();
  await expect(outcome(page)).toContainText('Not decided yet');
  await expectCounts(page, 9, 9);
  await page.keyboard.press('ArrowRight');
  await expectCounts(page, 15, 14);

  await dnaBox(page).fill('BABBBA');
  await expect(outcome(page)).toContainText('Not infected');
  await dnaBox(page).fill('ab3');
  await expect(page.getByRole('alert')).toContainText('column 3: “3” in the person’s DNA');
});

test('a rotation opens in the match view with the same counts, also in an element', async ({
  page,
}) => {
  await openNotes(
    page,
    '<chuan-playground view="virus" dna="AAABBBA" panels="result,steps"></chuan-playground>',
  );
  await button(page, 'aab').click();
  await expectCounts(page, 6, 5, 5);
  await button(page, '← Back to Virus detection').click();
  await expectCounts(page, 15, 14);
  await expect(page.getByRole('textbox')).toHaveCount(0);
});

test('a batch file names its bad rows, and saves as text and as safe CSV', async ({ page }) => {
  await open(page, { view: 'virus', mode: 'batch' });
  const text = '\ufeff检测数据\r\n2\r\nbaa aaabbba\r\n=1+1 ab\r\nbaa babbba\r\n';
  await chooseFile(page, 'cases.txt', Buffer.from(text, 'utf16le'));
  await expect(page.getByTestId('summary')).toHaveText(
    '3 cases: 1 infected, 1 not, 1 with an error',
  );
  await expect(page.getByLabel('Encoding')).toContainText('Automatic (UTF-16 LE)');
  await expect(page.locator('.remark')).toHaveText([/Line 1: skipped/, /promises 2 cases/]);
  await expect(page.locator('.faulty')).toContainText('Line 4, column 1');

  expect(String((await saved(page, 'Save three columns')).bytes)).toBe(
    "baa\taaabbba\tYES\r\n'=1+1\tab\tERROR\r\nbaa\tbabbba\tNO\r\n",
  );
  const lines = String((await saved(page, 'Save CSV')).bytes).split('\r\n');
  expect(lines[0]).toMatch(/^\ufeff"Line","Virus","Person DNA","Result",/);
  expect(lines[1]).toBe('3,"baa","aaabbba","YES","aab",2,');
  expect(lines[2]).toMatch(/^4,"'=1\+1","ab","ERROR",,,"Line 4/);

  await chooseFile(page, 'cases.docx', 'PK\x03\x04');
  await expect(page.getByRole('alert')).toContainText('Word, Excel or zip');
  await expect(page.getByRole('alert')).toContainText('the results are as before');
  await expect(page.getByTestId('summary')).toContainText('3 cases');
});

test('a long FASTA file is screened in a worker', async ({ page }) => {
  await open(page, { view: 'virus', virus: 'GATTACA' });
  const line = `${'C'.repeat(70)}\n`;
  await chooseFile(page, 'p.fa.gz', gzipSync(`>P\n${line.repeat(10_000)}tac\nagat\n`), 1);
  await expect(outcome(page)).toContainText('TACAGAT, which occurs at position 700,001');
  await expect(page.getByText('The steps are shown for')).toBeVisible();

  // The input is too long for the address, and Back still returns to it.
  await openView(page, 'Match');
  await page.goBack();
  await expect(outcome(page)).toContainText('700,001');
});

test('the virus view is accessible and fits a phone', ({ page }) =>
  expectSoundScreen(page, { view: 'virus', batch: `9\nbaa ${'ab'.repeat(90)}aab\n1 2` }, '.ring'));

test('what a reader dropped or refused is said', async ({ page }) => {
  await open(page, { view: 'virus', virus: 'GAT', dna: 'my title\n>a\n1 GA-TC' });
  await expect(outcome(page)).toContainText('Infected');
  await expect(page.locator('.remark')).toHaveText([/Line 1 .* skipped/, /numbers/, /gaps/]);
  await dnaBox(page).fill('@r\nGAATTC\n+\nIIIIII');
  await expect(page.getByRole('alert')).toContainText('This is FASTQ');

  await open(page, { view: 'virus', batch: 'virus,sequence,patient,dna\nflu,baa,p,aaabbba' });
  await expect(page.getByRole('alert')).toContainText('columns 2 and 4');
});

test('a batch of megabytes is screened and saved whole', async ({ page }) => {
  await open(page, { view: 'virus', mode: 'batch' });
  const rows = '"张\n三",baa,aaabbba\nX,baa,babbba\n'.repeat(50_000);
  await chooseFile(page, 'cases.csv', `Name,Virus,DNA\n${rows}`);
  await expect(page.getByTestId('summary')).toHaveText(
    '100,000 cases: 50,000 infected, 50,000 not',
  );
  const text = String((await saved(page, 'Save three columns')).bytes);
  expect(text === 'baa\taaabbba\tYES\r\nbaa\tbabbba\tNO\r\n'.repeat(50_000)).toBe(true);
});

const role = (page, column) => page.getByRole('combobox', { name: `Role of column ${column}` });
const results = (page) => page.getByTestId('cases').locator('td.result');
const inDoubt = 'Patient,Virus,Blood,Note\nAnn,baa,aaabbba,<b>x\nBob,baa,babbba,';

async function expectRoles(page, ...roles) {
  for (const [k, each] of roles.entries()) await expect(role(page, k + 1)).toHaveValue(each);
}

test('the table is shown as it was read, and a role can be changed', async ({ page }) => {
  await open(page, { view: 'virus', batch: inDoubt.replace('Blood', 'Gene') });
  await expectRoles(page, 'name', 'virus', 'dna', 'kept');
  await expect(page.getByTestId('cases').locator('tbody tr').first().locator('td')).toHaveText([
    '1',
    'Ann',
    'baa',
    'aaabbba',
    '<b>x',
    'YES, at 2',
  ]);
  await expect(results(page)).toHaveText(['YES, at 2', 'NO']);
  await expect(page.getByRole('heading', { name: 'Case 1 · Ann' })).toBeVisible();

  await role(page, 3).selectOption('virus');
  await expectRoles(page, 'name', 'dna', 'virus', 'kept');
  await expect(results(page)).toHaveText(['NO', 'NO']);
  await role(page, 2).selectOption('kept');
  await expect(page.getByRole('alert')).toContainText('pick the DNA');
  await expect(results(page)).toHaveCount(0);
});

test('a header that leaves a doubt gives no verdict until a column is picked', async ({ page }) => {
  await open(page, { view: 'virus', batch: inDoubt });
  await expect(page.getByRole('alert')).toContainText('columns 1 and 3');
  await expect(page.getByText(/YES|NO\b|nfected \(/)).toHaveCount(0);
  await expect(button(page, 'Save CSV')).toHaveCount(0);
  await role(page, 3).selectOption('dna');
  await expect(results(page)).toHaveText(['YES, at 2', 'NO']);
  await expect.poll(() => addressParams(page).columns).toBe('kept,virus,dna,kept');

  // The choice outlasts a mended row, and the saved file needs none.
  await page.getByRole('textbox').fill(inDoubt.replace('babbba', 'aba'));
  await expect(results(page)).toHaveText(['YES, at 2', 'YES, at 1']);
  await chooseFile(page, 'results.csv', (await saved(page, 'Save CSV')).bytes);
  await expectRoles(page, 'kept', 'name', 'virus', 'dna');
  await expect(results(page)).toHaveText(['YES, at 2', 'YES, at 1']);
});

test('rows that could be read two ways wait for a pick, even of the first two', async ({
  page,
}) => {
  await open(page, { view: 'virus', batch: 'baa,aaabbba,感染\nbaa,babbba,未感染' });
  await expect(page.getByRole('alert')).toContainText(/Line 1 .* from character 13,/);
  await role(page, 1).selectOption('virus');
  await role(page, 2).selectOption('dna');
  await expect(results(page)).toHaveText(['YES, at 2', 'NO']);
});

test('columns that seem swapped are questioned, and a pick ends with its batch', async ({
  page,
}) => {
  const question = page.getByText('the virus is longer than the DNA');
  await open(page, { view: 'virus', batch: '2\naaabbba baa\nbabbba baa' });
  await expect(question).toBeVisible();
  await role(page, 1).selectOption('dna');
  await expect(results(page)).toHaveText(['YES, at 2', 'NO']);
  await expect(question).toHaveCount(0);
  await page.getByRole('textbox').fill('2\nbaa babbba\nbaa aaabbba');
  await expect(results(page)).toHaveText(['NO', 'YES, at 2']);
});

test('a verdict in the file that is not ours is shown beside it', async ({ page }) => {
  await open(page, { view: 'virus', batch: 'baa\tAnn\tYES\r\nbaa\tBob\tNO\r\n' });
  await expect(results(page)).toHaveText(['NOThe file says YES', 'NO']);
  await expect(page.locator('.remark')).toContainText('Line 1: for 1 case');
});

test('a table in doubt is accessible and fits a phone', ({ page }) =>
  expectSoundScreen(page, { view: 'virus', batch: inDoubt }, '.role-unsure'));
