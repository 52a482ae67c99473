import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import gift from 'gift-pegjs';
import jsQR from 'jsqr';
import {
  addressParams,
  axeViolations,
  built,
  button,
  chooseFile,
  expect,
  expectRow,
  expectSoundScreen,
  open,
  openView,
  patternBox,
  saved,
  scrollsSideways,
  test,
  textBox,
} from './support.js';

const step = (page, name) => page.getByRole('radio', { name, exact: true }).check();
const tick = (page, name, checked = true) =>
  page.getByRole('checkbox', { name, exact: true }).setChecked(checked);
const question = (page, number) =>
  page.getByRole('group', { name: `Question ${number}`, exact: true });
const answerBox = (page, number) => question(page, number).getByLabel('Your answer');
const keys = (page) => page.getByTestId('set').getByTestId('key');

/** nextval and a count on the teacher's strings, and the 408 question on the longest slide. */
async function setHomework(page, title = 'Week 5') {
  await page.getByLabel('Title').fill(title);
  await textBox(page).fill('abcabcabaa');
  await patternBox(page).fill("T = 'abcabaa'");
  await tick(page, 'next', false);
  await tick(page, 'nextval');
  await tick(page, 'Comparisons');
  await expect(page.getByTestId('preview').getByTestId('key')).toHaveText(['0 1 1 0 1 3 2', '11']);
  await button(page, 'Add 2 questions').click();
  await step(page, 'Generated');
  await page.getByRole('combobox', { name: 'Topic' }).selectOption('exam');
  await button(page, 'Add Question 3').click();
  await expect(keys(page)).toHaveText(['0 1 1 0 1 3 2', '11', '5']);
  // The address is written a moment later.
  return page.evaluate(() => JSON.parse(localStorage.getItem('chuan-place-homework')).set);
}

async function openSet(page, title) {
  await open(page, { view: 'homework' });
  return setHomework(page, title);
}

async function handIn(page) {
  await button(page, 'Hand in').click();
  await button(page, 'Yes, hand in').click();
  return page.getByLabel('Result code').inputValue();
}

/** What a camera would read off the screen. */
async function scanned(page, picture) {
  const { pixels, width, height } = await page.evaluate(async (base64) => {
    const image = new Image();
    image.src = `data:image/png;base64,${base64}`;
    await image.decode();
    const pen = new OffscreenCanvas(image.width, image.height).getContext('2d');
    pen.drawImage(image, 0, 0);
    const { data, width, height } = pen.getImageData(0, 0, image.width, image.height);
    return {
      pixels: Array.from(data, (byte) => String.fromCharCode(byte)).join(''),
      width,
      height,
    };
  }, picture.toString('base64'));
  return jsQR(new Uint8ClampedArray(Buffer.from(pixels, 'latin1')), width, height)?.data;
}

test('the whole way: a set, three students on phones, a pasted log, the table and the CSV', async ({
  page,
  browser,
  serve,
}) => {
  const origin = await serve({ '/chuan/': built('index.html') });
  await open(page);
  await openView(page, 'Practice');
  await button(page, 'Homework').click();
  await setHomework(page);
  await button(page, 'Next: hand it out').click();
  await expect(page.getByText('not proof against cheating')).toBeVisible();
  await expect(page.getByLabel('Link for students')).toHaveCount(0);
  await page.getByLabel('Hosted at').fill(`${origin}/chuan`);
  const link = await page.getByLabel('Link for students').inputValue();
  const qr = await scanned(page, await page.getByAltText('QR code of the link').screenshot());
  expect(qr).toBe(link);
  const file = test.info().outputPath('week.html');
  writeFileSync(file, (await saved(page, 'Save HTML file')).bytes);

  const codes = [];
  for (const [address, name, answers, score] of [
    [link, '张三', ['0110132', '十一次', '5'], 3],
    [qr, '=1+1,"<b>Bo</b>', ['0 1 1 0 2 3 2', '10', ''], 0],
    [pathToFileURL(file).href, 'Cy', ['0110232', '11', '5'], 2],
  ]) {
    const viewport = { width: 360, height: 700 };
    const phone = await browser.newPage({ viewport, hasTouch: true, isMobile: true, locale: 'en' });
    await phone.goto(address);
    await phone.getByLabel('Your name').fill(name);
    for (const [k, typed] of answers.entries()) await answerBox(phone, k + 1).fill(typed);
    await phone.reload();
    await expect(answerBox(phone, 1)).toHaveValue(answers[0]);
    await expect(phone.getByTestId(/^(key|diagnosis)$/)).toHaveCount(0);
    codes.push(await handIn(phone));
    await expect(button(phone, 'Copy')).toBeInViewport();
    await phone.reload();
    await expect(phone.getByTestId('score')).toHaveText(`${name} · ${score} of 3 right.`);
    await expect(phone.getByTestId('working')).toHaveCount(3 - score);
    expect(await scrollsSideways(phone)).toBe(false);
    if (score === 0) expect(await axeViolations(phone)).toEqual([]);
    await phone.context().close();
  }

  // A week later, with nothing but the chat.
  await page.evaluate(() => localStorage.clear());
  await open(page, { view: 'homework', mode: 'mark' });
  const log = [
    link,
    `张三 20:01\n老师好${codes[0]}`,
    codes[1],
    `Di: ${codes[2].slice(0, 30)}`,
    codes[2],
  ];
  await page.getByLabel('Result codes').fill(log.join('\n'));
  await expect(page.getByTestId('found')).toHaveText('3 students marked, and 1 code to look at.');
  await expect(page.getByTestId('strays')).toContainText('Line 5, after “Di:”: a damaged code');
  await expect(page.getByTestId('marks').locator('tbody tr')).toHaveText([
    '张三3✓✓✓',
    'Cy2✗✓✓',
    '=1+1,"<b>Bo</b>0✗✗–',
  ]);
  expect(await axeViolations(page)).toEqual([]);
  const csv = await saved(page, 'Save CSV');
  expect(csv.name).toBe('Week 5.csv');
  expect(csv.bytes.toString().split('\r\n').slice(1)).toEqual([
    '"张三",3,1,1,1,"0 1 1 0 1 3 2","十一次","5",',
    '"Cy",2,0,1,1,"0 1 1 0 2 3 2","11","5",',
    `"'=1+1,""<b>Bo</b>",0,0,0,0,"0 1 1 0 2 3 2","10",,`,
    ',,,,,,,,"Line 5, after “Di:”: a damaged code, cut short or changed. Ask for it again."',
    '',
  ]);

  await expect(page.getByTestId('summary')).toContainText('2 of 3 first go wrong at j = 5.');
  await button(page, 'Present the working').first().click();
  await expectRow(page, 'nextval', '0 1 1 0 1 3 2');
  await expect(page.getByText('nextval[5] = nextval[2] = 1')).toBeInViewport();
  await button(page, '← Back to Homework').click();
  await openView(page, 'Match');
  await expect(patternBox(page)).toHaveValue('abcabaa');
  await button(page, '← Back to Homework').click();
  await expect.poll(() => addressParams(page).mode).toBe('mark');
  await page.reload();
  await expect(page.getByTestId('found')).toContainText('3 students marked');
});

test('with marks at once, an answer is marked once it can be read, and then stays', async ({
  page,
}) => {
  await open(page, { view: 'homework' });
  await step(page, 'At once');
  await open(page, { view: 'homework', set: await setHomework(page) });
  await answerBox(page, 1).fill('0 1 1');
  await page.keyboard.press('Enter');
  await expect(question(page, 1)).toContainText('This asks for 7 entries, and you have 3.');
  await answerBox(page, 1).fill('0111232');
  await page.keyboard.press('Enter');
  await open(page);
  await openView(page, 'Practice');
  await button(page, 'Homework').click();
  await expect(question(page, 1)).toContainText(
    /no mark.*You wrote next, and this asks for nextval/,
  );
  await expect(question(page, 1).getByRole('textbox')).toHaveCount(0);

  await button(page, 'Hand in').click();
  await expect(page.getByRole('dialog')).toContainText(
    /Give your name first.*Question 2 No answer/,
  );
  await expect(button(page, 'Yes, hand in')).toBeDisabled();
  await page.getByRole('dialog').getByLabel('Your name').fill('Ann');
  await button(page, 'Yes, hand in').click();
  const first = await page.getByLabel('Result code').inputValue();
  await button(page, 'Start again').click();
  await button(page, 'Erase and start again').click();
  await page.getByLabel('Your name').fill('ann');
  const second = await handIn(page);

  await button(page, 'For teachers: set or mark homework').click();
  await step(page, 'Mark');
  await page.getByLabel('Result codes').fill(`${first}\t${second}`);
  await expect(page.getByTestId('strays')).toContainText('a second code under this name');
  await expect(page.getByTestId('summary')).toContainText('1 of 1 wrote next for nextval.');
});

test('a set opens again from its files, and its earlier version can still be marked', async ({
  page,
}) => {
  const set = await openSet(page, 'a/b: {5}');
  await step(page, 'Hand out');
  const files = [await saved(page, 'Save HTML file'), await saved(page, 'Save GIFT file')];
  expect(files.map(({ name }) => name)).toEqual(['a b {5}.html', 'a b {5}.gift.txt']);
  const imported = gift.parse(files[1].bytes.toString());
  expect(imported.map(({ type }) => type)).toEqual(['Short', 'Numerical', 'Numerical']);
  await button(page, 'Sheet to print').click();
  await expect(page.getByTestId('keys').locator('li')).toHaveText(['0 1 1 0 1 3 2', '11', '5']);
  await open(page, { view: 'homework', set });
  await page.getByLabel('Your name').fill('Ann');
  const code = await handIn(page);

  for (const { name, bytes } of files) {
    await open(page, { view: 'homework' });
    await button(page, 'Open homework').click();
    await chooseFile(page, 'notes.txt', 'abc');
    await expect(page.getByRole('alert')).toContainText('There is no homework in that');
    await chooseFile(page, name, bytes);
    await expect(keys(page)).toHaveText(['0 1 1 0 1 3 2', '11', '5']);
  }
  await button(page, 'Edit question 1').click();
  await patternBox(page).fill('aaab');
  await button(page, 'Replace question 1').click();
  await button(page, 'Move up question 3').click();
  await button(page, 'Remove question 1').click();
  await expect(keys(page)).toHaveText(['5', '11']);
  await button(page, 'Undo').click();
  await expect(keys(page)).toHaveText(['0 0 0 3', '5', '11']);

  await step(page, 'Mark');
  await page.getByLabel('Result codes').fill(code);
  await expect(page.getByTestId('strays')).toContainText('Ann Line 1: a code of another homework');
  await button(page, 'a/b: {5}').click();
  await expect(page.getByTestId('found')).toHaveText('1 student marked.');
});

test('what cannot be asked or opened is named, and a second reading is offered', async ({
  page,
}) => {
  await open(page, { view: 'homework' });
  await page.getByLabel('Book').selectOption('clrs');
  await page.getByLabel('Pattern P').fill('ababaca');
  await tick(page, 'Comparisons');
  await expect(page.getByTestId('preview')).toContainText('This needs a main string');
  await page.getByLabel('Main string T').fill('bacbababaabcbab');
  await step(page, 'BF');
  const shown = page.getByTestId('preview').getByTestId('key');
  await expect(shown).toHaveText(['0 0 1 2 3 0 1', '27']);
  await page.getByLabel('Stop once the pattern would overhang').check();
  await expect(shown).toHaveText(['0 0 1 2 3 0 1', '19']);
  await page.getByLabel('Title').fill('x'.repeat(101));
  await expect(page.getByRole('alert')).toContainText('The limit is 100 characters');

  const set = await openSet(page);
  await open(page, { view: 'homework', set: set.slice(0, -1) });
  await expect(page.getByRole('alert')).toContainText('cut short');
  // Another browser's student finds no answers behind the teachers' link.
  await page.evaluate(() => localStorage.clear());
  await open(page, { view: 'homework', set });
  await button(page, 'For teachers: set or mark homework').click();
  await expect(page.getByText('None yet.')).toBeVisible();
});

test('a hosted page links to itself, and a long set gets no QR code', async ({ page }) => {
  await page.route('http://course.test/**', (route) =>
    route.fulfill({ contentType: 'text/html', body: built('index.html') }),
  );
  await page.goto('http://course.test/file?id=3&view=homework&mode=set');
  const patterns = Array.from({ length: 50 }, (_, k) => (7n ** BigInt(60 + k)).toString(36));
  await patternBox(page).fill(patterns.map((it) => it.slice(-50)).join('\n'));
  await button(page, 'Add 50 questions').click();
  await step(page, 'Hand out');
  await expect(page.getByLabel('Link for students')).toHaveValue(
    /^http:\/\/course\.test\/file\?id=3#view=homework&set=\w+$/,
  );
  await expect(page.locator('.notice')).toContainText('There is no QR code');
});

test('a set that opens on Hand out is listed as handed out', async ({ page }) => {
  const set = await openSet(page);
  await page.evaluate(() => localStorage.clear());
  await open(page, { view: 'homework', set, mode: 'hand-out' });
  await page.waitForFunction(() => localStorage.getItem('chuan-homework-sets'));
  await button(page, 'Open homework').click();
  await expect(page.getByRole('dialog')).toContainText('Week 5 3 questions, handed out');
});

test('homework is accessible and fits a phone', async ({ page }) => {
  const set = await openSet(page);
  for (const mode of ['set', 'hand-out', 'do']) {
    await expectSoundScreen(page, { view: 'homework', set, mode }, '.homework .card');
  }
});
