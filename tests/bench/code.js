// The wait for a verdict, beside the wait for the language's own tools to compile the same listing.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { load } from '../../dist/code.js';
import { launchOptions, pageUrl } from '../browser/chromium.js';
import { languageOf, listings } from '../code/listings.js';
import { mutant } from '../code/mutants.js';
import { median, printTable, race } from './measure.js';

const rounds = 3;

const withGcc = (file, folder) => ['g++', '-w', '-c', '-o', join(folder, 'listing.o'), file];
/** For each language, the name of its file and the command that compiles it. */
const peers = {
  c: ['listing.c', withGcc],
  cpp: ['listing.cpp', withGcc],
  java: ['Main.java', (file, folder) => ['javac', '-d', folder, file]],
  python: ['listing.py', (file) => ['python3', '-m', 'py_compile', file]],
};

/** Our own listings and a faulty mutant of each, or else the files in $CHUAN_LISTINGS. */
function sources(checker) {
  const folder = process.env.CHUAN_LISTINGS;
  if (folder) {
    const names = readdirSync(folder).filter((name) => /\.(c|cpp|java|py)$/.test(name));
    return names.map((name) => ({
      language: languageOf(name),
      source: readFileSync(join(folder, name), 'utf8'),
    }));
  }
  const faulty = listings.map((listing) => {
    for (let seed = 0; ; seed++) {
      const each = mutant(listing, seed);
      if (checker.check(each.source, each).verdict === 'faulty') return each;
    }
  });
  return [...listings, ...faulty];
}

/** Runs in the page: from a paste into the empty editor to the paint of its verdict. */
function timePaste(source) {
  const clipboardData = new DataTransfer();
  clipboardData.setData('text/plain', source);
  const start = performance.now();
  const paste = new ClipboardEvent('paste', { clipboardData, bubbles: true });
  document.querySelector('.cm-content').dispatchEvent(paste);
  return new Promise((resolve) => {
    const look = () =>
      document.querySelector('[data-testid=code-verdict]')
        ? scheduler.postTask(() => resolve(performance.now() - start), {
            priority: 'user-blocking',
          })
        : requestAnimationFrame(look);
    requestAnimationFrame(look);
  });
}

/** Each in a page that has checked nothing yet. */
async function addPageTimes(results) {
  const browser = await chromium.launch(launchOptions);
  for (const { source, times } of results) {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    await page.goto(`${pageUrl}#view=code`);
    await page.locator('.cm-content').click();
    times.unshift(await page.evaluate(timePaste, source));
    await page.close();
  }
  await browser.close();
}

export async function benchCode() {
  const checker = await load();
  const folder = mkdtempSync(join(tmpdir(), 'chuan-'));
  const results = sources(checker).flatMap(({ source, language }) => {
    const [name, peer] = peers[language];
    const file = join(folder, name);
    const [compiler, ...flags] = peer(file, folder);
    writeFileSync(file, source);
    const compile = () => spawnSync(compiler, flags);
    // A listing that is refused has no time to compare.
    if (compile().status !== 0) return [];
    const command = () => spawnSync(process.execPath, ['dist/cli.js', 'check', file]);
    const check = () => checker.check(source, { language });
    return {
      source,
      language,
      verdict: check().verdict,
      times: race([check, command, compile], rounds),
    };
  });
  rmSync(folder, { recursive: true });
  await addPageTimes(results);
  const groups = {
    'All with a verdict': ({ verdict }) => verdict !== 'unjudged',
    'No fault found': ({ verdict }) => verdict === 'no-fault',
    Faulty: ({ verdict }) => verdict === 'faulty',
    ...Object.fromEntries(
      Object.keys(peers).map((name) => [
        `In ${name}`,
        ({ verdict, language }) => verdict !== 'unjudged' && language === name,
      ]),
    ),
  };
  printTable(
    'Checking code: median ms',
    ['Listings', 'Count', 'The page', 'check()', 'The command', 'Compiling'],
    Object.entries(groups).map(([name, belongs]) => {
      const group = results.filter(belongs);
      return [
        name,
        group.length,
        ...[0, 1, 2, 3].map((k) => median(group.map(({ times }) => times[k]))),
      ];
    }),
  );
}
