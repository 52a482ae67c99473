// Every view from file://, in other browsers than those of `npm test`, with screenshots.
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { expect } from '@playwright/test';
import { root } from '../../wasm/toolchain/shell.js';
import { textbook } from '../api/code-samples.js';
import { scratchFolder } from '../api/support.js';
import { codeTag, fallsOnce, secondScript } from '../browser/code-support.js';
import { notes, tag } from '../browser/support.js';
import { startChromium, startWebKit } from './browsers.js';
import { pathOf, screenshots } from './old-chromiums.js';
import { unstableCheckout } from './unstable.js';

const builds = { local: root, unstable: unstableCheckout };
const browsers = {
  'chromium-109': () => startChromium(pathOf('chromium-109')),
  webkit: startWebKit,
};

const counts = '[data-testid^=count-]';
const exam = { text: 'abaabaabcabaabc', pattern: 'abaabc', step: 6 };

/** The address, then where to look and the numbers or letters that must stand there. */
const screens = {
  match: [exam, counts, /^15\|10\|10$/],
  'match-in-a-worker': [
    { text: 'a'.repeat(40_000), pattern: 'b' },
    counts,
    /^40000\|40000\|40000$/,
  ],
  'match-added': [
    {
      text: 'abacaabadcabacab',
      pattern: 'abacab',
      algorithms: 'kmp,bm,rabin-karp,automaton',
      step: 4,
    },
    counts,
    /^27\|20\|19\|15\|6\|16$/,
  ],
  strings: [{ view: 'strings' }, '[data-testid=value]', /'I␣AM␣A␣GOOD␣STUDENT'$/],
  virus: [{ view: 'virus', virus: 'gatc', dna: 'ttttcgaa' }, '[data-testid=outcome]', /tcga.* 4/],
  'virus-in-blobs': [
    { view: 'virus', virus: '>\nca\n'.repeat(200), dna: '>\nac\n>\ngg\n'.repeat(100) },
    '[data-testid=summary]',
    /40,?000\D+20,?000\D+20,?000/,
  ],
  search: [
    { view: 'search', sample: 'worst', counts: 1 },
    counts,
    /^99999919\|19999991\|19999991$/,
  ],
  arrays: [{ view: 'arrays' }, '[data-testid=outcome]', /= 1072$/],
  matrices: [
    { view: 'matrices', kind: 'sparse', step: 24 },
    '[data-testid=row-num] td',
    /^2\|2\|2\|1\|0\|1\|0$/,
  ],
  lists: [
    { view: 'lists', program: 'L = (a,(b,c))\nTail(L)' },
    '[data-testid=value]',
    /\|\(\(b,c\)\)$/,
  ],
  learn: [
    { view: 'learn', lesson: 7, question: 7, pattern: 'abcac' },
    '.values tbody tr:last-child td',
    /^0\|1\|1\|0\|2$/,
  ],
  'code-wrong': [
    { view: 'code', listing: fallsOnce },
    '.wrong-entry, .right-entry, .noticed-line',
    /^ +if \(k > 0.*\|1\|0$/,
  ],
  'code-right': [
    { view: 'code', listing: textbook, text: 'aaabaaaab', pattern: 'aaaab' },
    counts,
    /^12\|15\|12$/,
  ],
  'code-unjudged': [
    { view: 'code', listing: 'function f(s) {\n  return s;\n}' },
    '.try-set td',
    /^a\|a\|1\|b/,
  ],
  homework: [
    {
      view: 'homework',
      mode: 'sheet',
      set: 'CHUANS19UaNF223dKP2x88rxFPP6ExYnLez1o9JY3B4i0FLTG3RgS2E2BCXuRsT8zH6tCE3JfagCs9DvEVZyJ9ZSD8H0bIiT694HxaRQl3iC5h4S2aOEqrz5TEkpeEBR1XcE19cmbfob9jVGGa04XRY1xz2txWNas1bOp0O3Fl4C1P28Sx5F4LHgOu9KkCYCAAJE02HXl0',
    },
    '[data-testid=keys] li',
    /^0 1 1 0 1 3 2\|10$/,
  ],
  practice: [
    { view: 'practice', seed: 2026, level: 2, mode: 'sheet' },
    '[data-testid=keys] li',
    /^-1 0 1 0 1 0 1 2\|6\|2\|/,
  ],
};

/** Runs in the page, and looks inside the element if there is one. */
function measure(selector, property) {
  const scope = document.querySelector('chuan-playground')?.shadowRoot ?? document;
  return Array.from(scope.querySelectorAll(selector), (it) => {
    if (property === 'text') return it.textContent;
    if (property === 'top') return it.getBoundingClientRect().top;
    return getComputedStyle(it)[property];
  });
}

async function visit(context, start, name, checkout) {
  const browser = await start();
  context.after(browser.close);
  context.diagnostic(browser.version);
  const folder = scratchFolder(context);
  for (const file of ['index.html', 'embed.js', 'embed-code.js']) {
    copyFileSync(join(checkout, 'dist', file), join(folder, file));
  }
  writeFileSync(
    join(folder, 'notes.html'),
    notes(tag('text="abaabaabcabaabc" pattern="abaabc" step="6"')),
  );
  const noWorker = '<script>delete globalThis.Worker</script>';
  writeFileSync(
    join(folder, 'code.html'),
    notes(noWorker + secondScript + codeTag({ listing: fallsOnce })),
  );
  mkdirSync(screenshots, { recursive: true });
  const all = (selector, property) => browser.evaluate(measure, selector, property);
  return {
    ...browser,
    all,
    async open(file, params = {}) {
      await browser.goto('about:blank');
      await browser.goto(`${pathToFileURL(join(folder, file))}#${new URLSearchParams(params)}`);
    },
    expectText: (selector, expected) =>
      expect
        .poll(async () => (await all(selector, 'text')).join('|'), { timeout: 30_000 })
        .toMatch(expected),
    save: async (screen) =>
      writeFileSync(join(screenshots, `${name}-${screen}.png`), await browser.screenshot()),
  };
}

for (const [build, checkout] of Object.entries(builds)) {
  for (const [name, start] of Object.entries(browsers)) {
    test(`${name}, the ${build} build`, async (context) => {
      const page = await visit(context, start, `${name}-${build}`, checkout);
      for (const [screen, [params, selector, expected]] of Object.entries(screens)) {
        await context.test(screen, async () => {
          // WebKit's window goes no narrower than about 450 px.
          for (const [width, lang, theme] of [
            [360, 'zh', 'dark'],
            [1280, 'en', 'light'],
          ]) {
            await page.resize(width, 1400);
            await page.open('index.html', { ...params, lang, theme });
            await page.expectText(selector, expected);
            await page.save(`${screen}-${lang}`);
            expect(await page.all('.chuan [role=alert]', 'text')).toEqual([]);
            const overflow = () => document.body.scrollWidth - document.body.clientWidth;
            expect(await page.evaluate(overflow)).toBe(0);
          }
        });
      }

      await context.test(
        'the element is light, marks a mismatch and aligns its lanes',
        async () => {
          await page.open('notes.html');
          await page.expectText('.diagram .unequal', /^c\|c\|c$/);
          await page.save('element');
          expect(await page.all('.chuan', 'colorScheme')).toEqual(['light']);
          expect(await page.all('.kmp .unequal', 'backgroundColor')).toEqual([
            'rgb(255, 218, 214)',
          ]);
          expect(new Set(await page.all('.lane-code', 'top')).size).toBe(1);
        },
      );

      await context.test(
        'the element checks code with no worker, and follows an edit',
        async () => {
          await page.open('code.html');
          await page.expectText('.code-verdict h2', /build is wrong for pattern aaab/);
          await page.save('element-code');
          await page.evaluate(() => {
            document
              .querySelector('chuan-playground')
              .shadowRoot.querySelector('.cm-content')
              .focus();
            document.execCommand('insertText', false, '@');
          });
          await page.expectText('.code-verdict h2', /Cannot judge/);
        },
      );
    });
  }

  test(`chromium-92 is told that it is too old, by the ${build} build`, async (context) => {
    const start = () => startChromium(pathOf('chromium-92'));
    const page = await visit(context, start, `chromium-92-${build}`, checkout);
    await page.resize(360, 500);
    for (const [file, selector] of [
      ['index.html', '#too-old:not([hidden]) b'],
      ['notes.html', 'b'],
    ]) {
      await page.open(file);
      await page.expectText(selector, /^浏览器版本太旧.*\|This browser is too old/);
      expect(await page.all('.chuan', 'text')).toEqual([]);
      await page.save(file.replace('.html', ''));
    }
  });
}
