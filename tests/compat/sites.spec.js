// Builds real sites from the titled code blocks of docs/embedding.md.
import { execFileSync } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { root } from '../../wasm/toolchain/shell.js';
import {
  button,
  expect,
  expectCounts,
  expectWithin,
  lane,
  layoutShift,
  patternBox,
  swipe,
  tag,
  test,
} from '../browser/support.js';

const manual = readFileSync(join(root, 'docs/embedding.md'), 'utf8');

let folder;
test.beforeEach(() => {
  test.slow();
  folder = mkdtempSync(join(tmpdir(), 'chuan-site-'));
});
test.afterEach(() => rmSync(folder, { recursive: true }));

const run = (program, ...args) => execFileSync(program, args, { cwd: folder, stdio: 'pipe' });

const write = (path, content) => {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), content);
};
const read = (path) => readFileSync(join(folder, path), 'utf8');
const copyFiles = (to) => run(join(root, 'dist/cli.js'), 'copy', to);

/** With this project beside them, as its tarball would install it. */
function install(...packages) {
  write('package.json', '{}');
  run('npm', 'install', '--prefix', folder, '--prefer-offline', '--no-audit', ...packages);
  for (const name of ['package.json', 'dist']) {
    cpSync(join(root, name), join(folder, 'node_modules/chuan-playground', name), {
      recursive: true,
    });
  }
}

function writeRecipe(heading) {
  const section = manual.split(`## ${heading}\n`)[1].split(/\n###? /)[0];
  const blocks = Array.from(section.matchAll(/```\w+ title="(.+?)"\n(.*?)```/gs), (it) =>
    it.slice(1),
  );
  for (const block of blocks) write(...block);
  write('docs/index.md', '# Home\n\n[Go on](kmp.md)\n');
}

function filesIn(output) {
  const base = join(folder, output);
  return Object.fromEntries(
    readdirSync(base, { recursive: true })
      .filter((name) => statSync(join(base, name)).isFile())
      .map((name) => [`/${name.replace(/index\.html$/, '')}`, readFileSync(join(base, name))]),
  );
}

async function visitTwice(page, origin) {
  // A theme may link to fonts or scripts elsewhere. The embed must not need them.
  await page.route(
    (url) => url.origin !== origin,
    (route) => route.abort(),
  );
  await page.goto(origin);
  for (let visit = 0; visit < 2; visit++) {
    await page.getByRole('link', { name: 'Go on' }).click();
    await expectCounts(page, 16, 12, 12);
    await page.getByTestId('row-next').getByRole('button').last().click();
    await expect(page.getByTestId('derivation')).toContainText('next[5] = 1 + 1 = 2');
    await page.goBack();
  }
}

test('MkDocs', async ({ page, serve }) => {
  writeRecipe('MkDocs');
  copyFiles('docs/chuan');
  write('docs/kmp.md', read('docs/kmp.md') + '\nNotes.\n'.repeat(40));
  run('mkdocs', 'build');
  const origin = await serve(filesIn('site'));
  await visitTwice(page, origin);

  // On a slow line, whatever stands before the script is painted without it.
  await page.route('**/embed.js', (route) => setTimeout(() => route.continue(), 500));
  await page.setViewportSize({ width: 390, height: 800 });
  await page.goto(`${origin}/kmp/`);
  await expectCounts(page, 16, 12, 12);
  expect(await layoutShift(page)).toBeLessThan(0.1);
});

test('VitePress', async ({ page, serve }) => {
  writeRecipe('VitePress');
  install('vitepress@1.6.4');
  copyFiles('docs/public/chuan');
  run('node_modules/.bin/vitepress', 'build', 'docs');
  let loads = 0;
  page.on('load', () => loads++);
  await page.emulateMedia({ colorScheme: 'dark' });
  await visitTwice(page, await serve(filesIn('docs/.vitepress/dist')));
  await page.goForward();
  await expect(page.locator('.chuan')).toHaveAttribute('data-theme', 'dark');
  await page.getByRole('switch').first().click();
  await expect(page.locator('.chuan')).toHaveAttribute('data-theme', 'light');
  expect(loads).toBe(1);
});

test('the element’s and the iframe’s examples find their match', async ({ page, serve }) => {
  writeRecipe('The element');
  writeRecipe('The iframe');
  copyFiles('chuan');
  const files = filesIn('.');
  const origin = await serve({ ...files, '/chuan/index.html': files['/chuan/'] });
  await page.goto(`${origin}/element.html`);
  await expect(page.getByTestId('outcome')).toHaveText('Match at position 6');
  await page.goto(`${origin}/iframe.html`);
  await expect(page.frameLocator('iframe').getByTestId('outcome')).toHaveText(
    'Match at position 6',
  );
});

test('docsify', async ({ page, serve }) => {
  writeRecipe('docsify');
  install('--ignore-scripts', 'docsify@4.13.1');
  copyFiles('chuan');
  const sections = Array.from({ length: 6 }, (_, k) => `## Part ${k}\n\n${tag()}\n\n`);
  write('long.md', `# Long\n\n${sections.join('')}## The end\n\n${'Notes.\n\n'.repeat(60)}`);
  write('README.md', '# Home\n\n[Go on](kmp.md) [Summary](long.md?id=the-end)\n');
  const origin = await serve(filesIn('.'));
  await visitTwice(page, origin);

  await page.setViewportSize({ width: 390, height: 800 });
  const miss = async () => Math.abs((await page.locator('#the-end').boundingBox()).y);
  await page.getByRole('link', { name: 'Summary' }).click();
  await expect.poll(miss).toBeLessThanOrEqual(20);
  await page.goto('about:blank');
  await page.goto(`${origin}/#/long?id=the-end`);
  await expect.poll(miss).toBeLessThanOrEqual(20);
});

test.describe('reveal.js', () => {
  test.use({ hasTouch: true });

  const long = { text: 'abaabaabcabaabcabaabaabc', pattern: 'abaabcab' };
  const slides = [
    tag(`id="steps" panels="steps" text="${long.text}" pattern="${long.pattern}"`),
    `<iframe src="chuan/#embed=1&${new URLSearchParams(long)}" width="100%" height="720"></iframe>`,
  ];
  let origin;
  test.beforeEach(async ({ serve }) => {
    writeRecipe('reveal.js');
    install('reveal.js@6.0.2');
    copyFiles('chuan');
    const more = slides.map((embed) => `<section><h3>More</h3>${embed}</section>`).join('');
    write('index.html', read('index.html').replace('</section>', `</section>${more}`));
    origin = await serve(filesIn('.'));
  });

  test('on the screen', async ({ page }) => {
    await page.goto(origin);
    const expectSlide = (index) =>
      expect.poll(() => page.evaluate(() => globalThis.Reveal.getIndices().h)).toBe(index);
    const deck = page.locator('.slides');
    const presented = page.locator('chuan-playground[present]');
    const [bar, figure] = [presented.getByTestId('play-bar'), presented.locator('.lane')];
    await expectWithin(deck, bar, figure);
    const below = await figure.boundingBox();
    expect((await bar.boundingBox()).y).toBeGreaterThanOrEqual(below.y + below.height);
    await swipe(page, presented.getByRole('slider'), -100);
    await expect(presented.getByRole('slider')).not.toHaveValue('0');
    await expectSlide(0);
    await swipe(page, presented.getByTestId('why').or(figure).first(), -150);
    await expectSlide(1);

    const steps = page.locator('#steps');
    await expectWithin(deck, steps, button(steps, 'Open in full'));
    await button(steps, 'Open in full').click();
    await page.keyboard.press('PageDown');
    await page.keyboard.press('Escape');
    await expect(page.locator('dialog[open]')).toHaveCount(0);
    await expectSlide(1);
    await expect(page.locator('.reveal')).not.toHaveClass(/overview/);

    const play = steps.locator('.player .primary');
    await play.click();
    for (const label of ['Play', 'Pause']) {
      await page.keyboard.press('Space');
      await expect(play).toHaveText(label);
    }
    await expectSlide(1);
    await page.keyboard.press('PageDown');
    await expectSlide(2);
    await expect(play).toHaveText('Play');
    await expect(lane(page.frameLocator('iframe'), 'bf')).toBeAttached();
    await expectWithin(deck, page.locator('iframe'));
    await page.keyboard.press('ArrowLeft');
    await expectSlide(1);
  });

  test('on a phone, where the deck scrolls', async ({ page }) => {
    await page.setViewportSize({ width: 390, height: 800 });
    await page.goto(origin);
    const content = page.locator('chuan-playground[present] .chuan');
    await expectWithin(page.locator('.scroll-page').first(), content);
    await expect.poll(async () => (await content.boundingBox()).width).toBeGreaterThan(350);
  });

  test('on paper', async ({ page }) => {
    await page.goto(`${origin}/?print-pdf`);
    await expect(page.locator('.pdf-page')).toHaveCount(3);
    await expect(lane(page.frameLocator('iframe'), 'nextval')).toBeAttached();
    await expectWithin(page.locator('.pdf-page').last(), page.locator('iframe'));
    expect((await page.locator('iframe').boundingBox()).height).toBeGreaterThan(550);
    const pdf = await page.pdf({ preferCSSPageSize: true });
    expect(pdf.toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(3);
    await page.emulateMedia({ media: 'print' });
    const sheet = (k) => page.locator('.pdf-page').nth(k);
    await expectWithin(sheet(0), lane(sheet(0), 'kmp'));
    await expectWithin(sheet(1), lane(sheet(1), 'bf'), lane(sheet(1), 'nextval'));
    await expectWithin(sheet(2), lane(page.frameLocator('iframe'), 'nextval'));
  });
});

test('React', async ({ page, serve }) => {
  writeRecipe('React');
  install('react@19.3.1', 'react-dom@19.3.1', '@types/react@19.3.4');
  const tool = (name, ...args) => run(join(root, 'node_modules/.bin', name), ...args);
  tool('tsc', '--noEmit', '--strict', '--jsx', 'react-jsx', '--module', 'preserve', 'Kmp.tsx');
  write('index.html', '<div id="root"></div><script type="module" src="main.jsx"></script>');
  write(
    'main.jsx',
    `import { createRoot } from 'react-dom/client'; import { Kmp } from './Kmp.tsx';
    const onChange = (event) => { document.title = event.nativeEvent.detail.pattern; };
    createRoot(root).render(<div onChange={onChange}><Kmp /></div>);`,
  );
  tool('vite', 'build');
  await page.goto(await serve(filesIn('dist')));
  await expectCounts(page, 16, 12, 12);
  await patternBox(page).fill('cb');
  await expect(page.getByText('T is cb.')).toBeVisible();
  await expect(page.locator('chuan-playground')).toHaveAttribute('pattern', 'cb');
  await expect(page).toHaveTitle('cb');
});
