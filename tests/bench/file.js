import { appendFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { launchOptions, pageUrl } from '../browser/chromium.js';
import { english, median, printTable } from './measure.js';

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

/** Runs in the page. The fastest way found to read a file and do nothing with it. */
async function onlyRead() {
  const start = performance.now();
  const reader = globalThis.file.stream().getReader({ mode: 'byob' });
  let read = { value: new Uint8Array(1 << 20) };
  while (!read.done) read = await reader.read(new Uint8Array(read.value.buffer));
  return performance.now() - start;
}

export async function benchFile() {
  const folder = mkdtempSync(join(tmpdir(), 'chuan-'));
  const browser = await chromium.launch(launchOptions);
  try {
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
      runs.push({ ...run, reading: await page.evaluate(onlyRead) });
      await page.close();
    }
    const speed = (key) => 1e6 / median(runs.map((run) => run[key]));
    const memory = /(\S+ \S+) of WebAssembly/.exec(runs[0].cost)[1];
    printTable(
      `A 1 GB file, Chromium ${browser.version()}`,
      ['Search (MB/s)', 'Only reading (MB/s)', 'WebAssembly memory', 'Longest frame (ms)'],
      [[speed('time'), speed('reading'), memory, Math.max(...runs.map((run) => run.longest))]],
    );
  } finally {
    await browser.close();
    rmSync(folder, { recursive: true });
  }
}
