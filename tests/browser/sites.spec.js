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
import { expect, expectCounts, test } from './support.js';

const manual = readFileSync(join(root, 'docs/embedding.md'), 'utf8');

let folder;
test.beforeEach(() => {
  test.slow();
  folder = mkdtempSync(join(tmpdir(), 'chuan-site-'));
});
test.afterEach(() => rmSync(folder, { recursive: true }));

const run = (program, ...args) => execFileSync(program, args, { cwd: folder, stdio: 'pipe' });

function writeRecipe(heading) {
  const section = manual.split(`### ${heading}\n`)[1].split('\n### ')[0];
  const blocks = Array.from(section.matchAll(/```\w+ title="(.+?)"\n(.*?)```/gs), (it) =>
    it.slice(1),
  );
  for (const [path, content] of [...blocks, ['docs/index.md', '# Home\n\n[Go on](kmp.md)\n']]) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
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
  run(join(root, 'dist/cli.js'), 'copy', 'docs/chuan');
  run('mkdocs', 'build');
  await visitTwice(page, await serve(filesIn('site')));
});

test('VitePress', async ({ page, serve }) => {
  writeRecipe('VitePress');
  writeFileSync(join(folder, 'package.json'), '{}');
  run('npm', 'install', '--prefix', folder, '--prefer-offline', '--no-audit', 'vitepress@1.6.4');
  for (const name of ['package.json', 'dist']) {
    cpSync(join(root, name), join(folder, 'node_modules/chuan-playground', name), {
      recursive: true,
    });
  }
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
