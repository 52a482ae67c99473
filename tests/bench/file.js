import assert from 'node:assert/strict';
import {
  appendFileSync,
  mkdtempSync,
  openAsBlob,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { load } from 'chuan-playground';
import { corpusFiles } from '../../wasm/toolchain/needs.js';
import { launchOptions, pageUrl } from '../browser/chromium.js';
import { english, geometricMean, median, printTable } from './measure.js';
import { drawPatterns, fasta, repeated, texts } from './texts.js';

const size = 48e6;

/** The fastest way found to read a file's stream and do nothing with it, in a browser or in Node. */
async function onlyRead(file) {
  if (typeof FileReader === 'undefined') {
    for (const reader = file.stream().getReader(); !(await reader.read()).done; );
    return;
  }
  const reader = file.stream().getReader({ mode: 'byob' });
  // See openReaders in wasm/api/files/chunks.ts.
  globalThis.openReader = reader;
  let read = { value: new Uint8Array(1 << 20) };
  while (!read.done) read = await reader.read(new Uint8Array(read.value.buffer));
}

/** Runs in Node and in the browser. For each pattern: its count, and three lists of times. */
async function timeFile(chuan, file, patterns) {
  const ignoreCase = (await file.slice(0, 1).text()) === '>';
  const asThePage = { fasta: true, skipDamage: true, ignoreCase };
  const runs = [];
  for (const pattern of patterns) {
    const search = (counts) => chuan.searchFile(file, pattern, { ...asThePage, counts });
    const run = { count: (await search(true)).count, times: [[], [], []] };
    for (let round = 0; round < 7; round++) {
      for (const [k, way] of [
        () => onlyRead(file),
        () => search(false),
        () => search(true),
      ].entries()) {
        const start = performance.now();
        await way();
        run.times[k].push(performance.now() - start);
      }
    }
    runs.push(run);
  }
  return runs;
}

function writeFiles(folder) {
  const files = Object.entries(texts).map(([name, make]) => {
    const bytes = make(size);
    return { name, bytes, patterns: drawPatterns(name, bytes, [3, 5, 8, 12, 20]) };
  });
  files.push({ ...files.at(-1), name: 'FASTA', bytes: repeated(fasta(corpusFiles.eColi), size) });
  return files.map(({ name, bytes, patterns }) => {
    const path = join(folder, name);
    writeFileSync(path, bytes);
    return { name, path, size: bytes.length, patterns };
  });
}

/** Prints a table, and returns the counts. */
async function printSearches(title, files, time) {
  const rows = [];
  const counts = [];
  for (const file of files) {
    const runs = await time(file);
    const [reading, ...searches] = [0, 1, 2].map((k) =>
      geometricMean(runs.map(({ times }) => file.size / 1000 / median(times[k]))),
    );
    rows.push([file.name, reading, ...searches, ...searches.map((speed) => speed / reading)]);
    counts.push(runs.map(({ count }) => count));
  }
  const wrapped = rows.pop();
  const means = wrapped.slice(1).map((_, k) => geometricMean(rows.map((row) => row[k + 1])));
  printTable(
    `searchFile in ${title}, in MB/s`,
    ['File', 'Only reading', 'searchFile', 'With counts', '÷ reading', 'With counts ÷ reading'],
    [...rows, ['Geometric mean', ...means], wrapped],
  );
  return counts;
}

async function compareWithReading(folder, browser) {
  const files = writeFiles(folder);
  const chuan = await load();
  const inNode = await printSearches('Node', files, async ({ path, patterns }) =>
    timeFile(chuan, await openAsBlob(path), patterns),
  );

  const page = await browser.newPage();
  await page.setContent(`<input type="file"><script>${onlyRead}\n${timeFile}</script>`);
  const code = readFileSync(new URL(import.meta.resolve('chuan-playground')), 'utf8');
  await page.evaluate(async (module) => {
    const url = URL.createObjectURL(new Blob([module], { type: 'text/javascript' }));
    globalThis.chuan = await (await import(url)).load();
  }, code);
  const inChromium = await printSearches(`Chromium ${browser.version()}`, files, async (file) => {
    const input = page.locator('input');
    await input.setInputFiles(file.path);
    return input.evaluate(
      ({ files: [chosen] }, patterns) => timeFile(globalThis.chuan, chosen, patterns),
      file.patterns,
    );
  });
  assert.deepEqual(inChromium, inNode);
  await page.close();
}

/** Runs in the page: from the choice of the file to its result, and the longest frame meanwhile. */
function watchSearch() {
  globalThis.searched = new Promise((resolve) => {
    const onChoice = ({ target }) => {
      [globalThis.file] = target.files;
      const start = performance.now();
      let [last, longest] = [start, 0];
      (function frame() {
        const now = performance.now();
        [last, longest] = [now, Math.max(longest, now - last)];
        const cost = document.querySelector('[aria-busy=false] [data-testid=cost]')?.textContent;
        if (cost?.includes('1 GB in')) resolve({ time: now - start, longest, cost });
        else requestAnimationFrame(frame);
      })();
    };
    addEventListener('change', onChoice, { capture: true, once: true });
  });
}

async function onThePage(folder, browser) {
  const path = join(folder, 'english.txt');
  const part = english(50e6);
  for (let k = 0; k < 20; k++) appendFileSync(path, part);
  const runs = [];
  for (let round = 0; round < 5; round++) {
    const page = await browser.newPage();
    await page.goto(`${pageUrl}#view=search&lang=en&pattern=Methuselah`);
    await page.getByTestId('cost').waitFor();
    await page.evaluate(watchSearch);
    await page.locator('input[type=file]').setInputFiles(path);
    const run = await page.evaluate(() => globalThis.searched);
    const start = performance.now();
    await page.evaluate(`(${onlyRead})(globalThis.file)`);
    runs.push({ ...run, reading: performance.now() - start });
    await page.close();
  }
  const speed = (key) => 1e6 / median(runs.map((run) => run[key]));
  const memory = /(\S+ \S+) of WebAssembly/.exec(runs[0].cost)[1];
  printTable(
    'A 1 GB file on the page',
    ['Search (MB/s)', 'Only reading (MB/s)', 'WebAssembly memory', 'Longest frame (ms)'],
    [[speed('time'), speed('reading'), memory, Math.max(...runs.map((run) => run.longest))]],
  );
}

export async function benchFile() {
  const folder = mkdtempSync(join(tmpdir(), 'chuan-'));
  const browser = await chromium.launch(launchOptions);
  try {
    await compareWithReading(folder, browser);
    await onThePage(folder, browser);
  } finally {
    await browser.close();
    rmSync(folder, { recursive: true });
  }
}
