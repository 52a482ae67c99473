import {
  axeViolations,
  built,
  button,
  expect,
  notes,
  open,
  saved,
  tag,
  test,
  unfold,
} from './support.js';

const awkward = '| _ \\ % & < > " =1+1 </script>';
const shown = awkward.replaceAll(' ', '␣');

test.use({ permissions: ['clipboard-read'] });

/** Copies a card, and returns the clipboard by type. */
async function copy(page, card, format) {
  const fold = { '.tables': 'More about the table', '.counts': 'How they are counted' }[card];
  if (fold) await unfold(page, fold);
  await button(page.locator(card), 'Copy').click();
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel(format).check();
  await button(dialog, 'Copy').click();
  await expect(dialog).toContainText('Copied');
  await page.keyboard.press('Escape');
  return page.evaluate(async () => {
    const [item] = await navigator.clipboard.read();
    const read = async (type) => [type.slice(5), await (await item.getType(type)).text()];
    return Object.fromEntries(await Promise.all(item.types.map(read)));
  });
}

test('Markdown', async ({ page }) => {
  await open(page, { text: `\`${awkward}`, pattern: 'a|\\<a', base: 0 });
  expect((await copy(page, '.tables', 'Markdown')).plain).toBe(`| j | 0 | 1 | 2 | 3 | 4 |
| :-- | :-: | :-: | :-: | :-: | :-: |
| T[j] | a | &#124; | &#92; | &lt; | a |
| partial match | 0 | 0 | 0 | 0 | 1 |
| next[j] | -1 | 0 | 0 | 0 | 0 |
| nextval[j] | -1 | 0 | 0 | 0 | -1 |
`);
  const { plain } = await copy(page, '.counts', 'Markdown');
  expect(plain).toContain(`Main string S = \`\` \`${shown} \`\` (n = 31)`);
  expect(plain).toContain('No match (counting from 0)');
  expect(plain).toContain('| KMP · next | 31 | 31 | 3 |');
});

test('LaTeX', async ({ page }) => {
  await open(page, { text: '|_\\%&<>"--{$#~^}', pattern: 'a'.repeat(13), base: 0 });
  expect((await copy(page, '.counts', 'LaTeX')).plain).toContain(
    String.raw`\texttt{\textbar{}\_\textbackslash{}\%\&\textless{}\textgreater{}\symbol{34}-{}-\{\$\#\textasciitilde{}\textasciicircum{}\}}`,
  );
  expect((await copy(page, '.tables', 'LaTeX')).plain).toContain(String.raw`\end{tabular}

\smallskip
\begin{tabular}{|l|c|}
\hline
j & 12 \\ \hline
T[j] & \texttt{a} \\ \hline
partial match & 12 \\ \hline
next[j] & 11 \\ \hline
nextval[j] & $-1$ \\ \hline
\end{tabular}`);
});

test('cells for Word and Excel hold text, never a formula', async ({ page }) => {
  await open(page, { text: '=1+1</td><script>', pattern: '="\t<+' });
  const parse = (html) =>
    page.evaluate((source) => {
      const parsed = new DOMParser().parseFromString(source, 'text/html');
      return Array.from(parsed.querySelectorAll('p, tr:nth-child(2) td'), (it) => it.textContent);
    }, html);
  const tables = await copy(page, '.tables', 'Word / Excel');
  expect(tables.plain.split('\n')[1]).toBe(`T[j]\t'=\t""""\t⇥\t<\t'+`);
  expect(await parse(tables.html)).toEqual(['T[j]', '=', '"', '⇥', '<', '+']);
  const counts = await copy(page, '.counts', 'Word / Excel');
  expect((await parse(counts.html))[0]).toBe('Main string S = =1+1</td><script> (n = 17)');
});

test('the pass diagram saves as SVG and PNG', async ({ page }) => {
  await open(page, { text: `${awkward}\0`, pattern: '</s' });
  await button(page, 'Save picture').click();
  await page.getByRole('dialog').getByRole('radio', { name: 'KMP · nextval' }).check();
  expect(await axeViolations(page)).toEqual([]);

  const svg = await saved(page, 'Save as SVG');
  expect(svg.name).toBe('chuan-nextval.svg');
  const drawn = await page.evaluate((source) => {
    const root = new DOMParser().parseFromString(source, 'image/svg+xml').documentElement;
    return {
      kinds: [...new Set(Array.from(root.querySelectorAll('*'), (it) => it.localName))].sort(),
      bold: Array.from(root.querySelectorAll('[font-weight]'), (it) => it.textContent).join(''),
      width: Number(root.getAttribute('width')),
    };
  }, svg.bytes.toString());
  expect(drawn.kinds).toEqual(['path', 'rect', 'text', 'title']);
  expect(drawn.bold).toBe(`KMP · nextval · 25 comparisons${shown}0000`);

  const png = await saved(page, 'Save as PNG');
  const painted = await page.evaluate(async (bytes) => {
    const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
    context.drawImage(image, 0, 0);
    const pixels = new Uint32Array(
      context.getImageData(0, 0, image.width, image.height).data.buffer,
    );
    return {
      width: image.width,
      equal: pixels.includes(0xffddf2d3),
      unequal: pixels.includes(0xffd6daff),
    };
  }, Array.from(png.bytes));
  expect(painted).toEqual({ width: 2 * drawn.width, equal: true, unequal: true });
});

test('a picture’s preview is the PNG itself, for a long press to save', async ({ page }) => {
  await open(page, { step: 4 });
  await button(page, 'Save picture').click();
  for (const choice of ['KMP · nextval', 'Brute force (BF)']) {
    await page.getByRole('dialog').getByRole('radio', { name: choice }).check();
    const { bytes } = await saved(page, 'Save as PNG');
    const source = await page.getByRole('dialog').getByRole('img').getAttribute('src');
    expect(source === `data:image/png;base64,${bytes.toString('base64')}`).toBe(true);
  }
});

/** The words of a saved SVG, and those of its parts that fall outside it. */
async function savedFigure(page, title) {
  const card = page.locator('.card').filter({ has: page.getByRole('heading', { name: title }) });
  await button(card, 'Save picture').click();
  const { name, bytes } = await saved(page, 'Save as SVG');
  await page.keyboard.press('Escape');
  const drawn = await page.evaluate((source) => {
    const svg = new DOMParser().parseFromString(source, 'image/svg+xml').documentElement;
    document.body.append(svg);
    const outer = svg.getBoundingClientRect();
    const parts = Array.from(svg.querySelectorAll('path, text'));
    const outside = parts.filter((part) => {
      const { left, right, bottom } = part.getBoundingClientRect();
      return left < outer.left || right > outer.right || bottom > outer.bottom;
    });
    svg.remove();
    const texts = Array.from(svg.querySelectorAll('text'));
    return {
      words: texts.map((it) => it.textContent).join(' '),
      ink: texts[0].getAttribute('fill'),
      outside: outside.map((it) => it.outerHTML),
    };
  }, bytes.toString());
  expect(drawn).toMatchObject({ ink: 'rgb(28, 31, 36)', outside: [] });
  return { name, words: drawn.words };
}

test('arrays, matrices and lists save whole and on white, from a dark phone', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 800 });
  const show = (params) => open(page, { ...params, theme: 'dark' });
  await show({ view: 'arrays', array: 'A[1..2, 1..2]', origin: 100, size: 4, order: 'column' });
  expect(await savedFigure(page, 'The grid')).toEqual({
    name: 'chuan-array.svg',
    words: 'The grid, with each address 1 2 1 100 108 2 104 112 picked stored before it',
  });
  expect((await savedFigure(page, 'Memory')).words).toBe('Memory 100 1,1 104 2,1 108 1,2 112 2,2');
  await show({ view: 'arrays', array: 'A[40][40]', origin: 100_000_000_000 });
  expect((await savedFigure(page, 'The grid')).words).toContain('Only the part around');

  await show({ view: 'matrices', n: 2 });
  expect((await savedFigure(page, 'The matrix')).words).toContain('1 2 1 0 1 2 1 2');
  expect((await savedFigure(page, 'The array B')).words).toContain('0 1,1 1 2,1 2 2,2');
  await show({ view: 'matrices', kind: 'sparse', matrix: '0 0 0 0 0 0 0 0 0 -75' });
  for (const title of ['triple table', 'orthogonal list']) {
    expect((await savedFigure(page, title)).words).toContain('1 10 -75');
  }
  expect((await savedFigure(page, 'Transpos')).words).toContain('10 1 -75');

  await show({ view: 'lists', program: 'L = (a,(<b>,串),c,d,e,f,g,h)' });
  expect((await savedFigure(page, 'The tree')).words).toContain('a <b> 串 c d e f g h');
  expect((await savedFigure(page, 'Head–tail storage')).words).toContain('0 <b>');
  await button(page, 'Save picture').first().click();
  expect(await axeViolations(page)).toEqual([]);
  expect((await saved(page, 'Save as PNG')).name).toBe('chuan-list-tree.png');
});

test.describe('on a touch screen', () => {
  test.use({ hasTouch: true });
  test('an element’s preview is an image, or SVG if the host forbids that', async ({
    page,
    serve,
  }) => {
    const files = { '/': notes(tag()), '/embed.js': built('embed.js') };
    for (const [sources, kind] of [
      ['data:', 'img'],
      ["'self'", 'svg'],
    ]) {
      await page.goto(await serve(files, { 'content-security-policy': `img-src ${sources}` }));
      await button(page, 'Save picture').click();
      await expect(page.locator(`.preview ${kind}`)).toBeVisible();
      await expect(page.locator('.preview').getByRole('img')).toHaveCount(1);
    }
  });
});

test('on paper there are no controls, dark ink, and whole diagrams', async ({ page }) => {
  await open(page, { text: 'ab'.repeat(25), pattern: 'abb', theme: 'dark' });
  await page.emulateMedia({ media: 'print' });
  await page.setViewportSize({ width: 700, height: 900 });
  await expect(page.locator('header:visible, select:visible, input:visible')).toHaveCount(0);
  await expect(page.getByTestId('count-bf')).toHaveCSS('color', 'rgb(28, 31, 36)');
  await expect(page.locator('html')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  const clipped = (all) => all.filter((it) => it.scrollWidth > it.clientWidth).length;
  expect(await page.locator('.scroller').evaluateAll(clipped)).toBe(0);
});

/** Each frame of a GIF as Chromium decodes it: its seconds, and whether it shows a mismatch. */
async function framesOf(page, serve, bytes) {
  // The decoder needs a secure origin.
  await page.goto(await serve({ '/': '<title>GIF</title>', '/run.gif': bytes }));
  return page.evaluate(async () => {
    const data = await (await fetch('run.gif')).arrayBuffer();
    const decoder = new ImageDecoder({ data, type: 'image/gif' });
    await Promise.all([decoder.tracks.ready, decoder.completed]);
    const frames = [];
    for (let k = 0; k < decoder.tracks.selectedTrack.frameCount; k++) {
      const { image } = await decoder.decode({ frameIndex: k });
      const { displayWidth: width, displayHeight: height } = image;
      const context = new OffscreenCanvas(width, height).getContext('2d');
      context.drawImage(image, 0, 0);
      const pixels = context.getImageData(0, 0, width, height).data;
      const isRed = pixels.some((red, at) => at % 4 === 0 && red > 180 && pixels[at + 1] < 70);
      frames.push({ seconds: image.duration / 1e6, isRed });
      image.close();
    }
    return frames;
  });
}

test('a run saves as a GIF that lingers on each slide', async ({ page, serve }) => {
  await open(page, { text: 'abbabaabaabc', pattern: 'abaabc', algorithms: 'kmp' });
  await button(page, 'Save picture').click();
  await expect(page.getByRole('dialog')).toContainText('14 steps (the limit is 200)');
  expect(await axeViolations(page)).toEqual([]);
  const { name, bytes } = await saved(page, 'Save as GIF');
  expect(name).toBe('chuan-kmp-why.gif');
  const frames = await framesOf(page, serve, bytes);
  const steps = (wanted) => frames.flatMap((frame, k) => (wanted(frame) ? k + 1 : []));
  expect(frames).toHaveLength(14);
  expect(steps((frame) => frame.isRed)).toEqual([3, 4, 10]);
  expect(steps((frame) => frame.seconds > 1)).toEqual([3, 4, 10, 14]);
});

test('a long run’s GIF states its limit, shows progress, and can be stopped', async ({ page }) => {
  await open(page, { text: `${'0'.repeat(52)}1`, pattern: '00000001' });
  await button(page, 'Save picture').click();
  await expect(page.getByRole('dialog')).toContainText('up to 200 steps. This run has 368');
  await button(page, 'Save as GIF').click();
  await expect(page.getByRole('progressbar')).toHaveAttribute('max', '200');
  await expect(page.getByRole('progressbar')).not.toHaveAttribute('value', '0');
  await button(page, 'Cancel').click();
  await expect(page.getByRole('progressbar')).toHaveCount(0);
});

test('a copied worksheet keeps its spaces, except those in a string’s value', async ({ page }) => {
  await open(page, { view: 'strings', program: "s = 'a b'\nStrLength(t)\nCountSubstrings(n)" });
  const [, string, error, formula] = (await copy(page, '.worksheet', 'Word / Excel')).plain.split(
    '\n',
  );
  expect(string).toBe("s = 'a b'\t''a␣b'");
  expect(error).toContain('Line 2, column 11: t is not defined above.');
  expect(formula).toBe('CountSubstrings(n)\tn(n+1)/2 + 1');
});

test('characters that XML forbids are spelled out in a saved SVG', async ({ page }) => {
  await open(page, 'view=lists&program=(a%EF%BF%BF,b%EF%BF%BE,c%01,d%uD800)');
  const { words } = await savedFigure(page, 'The tree');
  for (const code of ['FFFF', 'FFFE', '0001', 'D800']) expect(words).toContain(code);
  await open(page, { view: 'arrays', array: 'A\uffff[2][2]' });
  await button(page, 'Save picture').first().click();
  const { bytes } = await saved(page, 'Save as SVG');
  const faults = (source) =>
    new DOMParser().parseFromString(source, 'image/svg+xml').querySelector('parsererror');
  expect(await page.evaluate(faults, String(bytes))).toBeNull();
});
