// How long a page of notes takes to open, with none, one and twenty elements in it.
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from '@playwright/test';
import { distUrl, launchOptions } from '../browser/chromium.js';
import { median, printTable } from './measure.js';

/** Runs in the page, and notes when a frame is painted that shows the first, and all, of the counts. */
function recordOpening(count) {
  const painted = () =>
    new Promise((resolve) =>
      requestAnimationFrame(() =>
        scheduler.postTask(() => resolve(performance.now()), { priority: 'user-blocking' }),
      ),
    );
  const drawn = () =>
    Array.from(document.querySelectorAll('chuan-playground')).filter((it) =>
      it.shadowRoot?.querySelector('[data-testid=count-bf]'),
    ).length;
  const until = async (isDone) => {
    while (!isDone()) await new Promise(requestAnimationFrame);
    return painted();
  };
  const tasks = [];
  new PerformanceObserver((list) => tasks.push(...list.getEntries())).observe({ type: 'longtask' });
  globalThis.opening = (async () => {
    const first = await until(() => document.querySelector('p') && drawn() >= Math.min(count, 1));
    const all = count > 1 ? await until(() => drawn() === count) : first;
    const later = tasks.filter((task) => task.startTime > first).map((task) => task.duration);
    return [first, all, Math.max(0, ...later)];
  })();
}

const section = (element) => `<h2>KMP</h2><p>${'Some notes. '.repeat(40)}</p>${element}`;
const element = '<chuan-playground text="abaabaabcabaabc" pattern="abaabc"></chuan-playground>';

export async function benchEmbeds() {
  const folder = mkdtempSync(join(tmpdir(), 'chuan-bench-'));
  copyFileSync(new URL('embed.js', distUrl), join(folder, 'embed.js'));
  const counts = [0, 1, 20];
  for (const count of counts) {
    const script = count > 0 ? '<script src="embed.js"></script>' : '';
    const body = section(element).repeat(count) + section('').repeat(20 - count);
    writeFileSync(join(folder, `${count}.html`), `<!doctype html>${script}${body}`);
  }

  const browser = await chromium.launch(launchOptions);
  const runs = counts.map(() => []);
  for (let round = 0; round < 11; round++) {
    for (const [k, count] of counts.entries()) {
      const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
      await page.addInitScript(recordOpening, count);
      await page.goto(pathToFileURL(join(folder, `${count}.html`)).href);
      runs[k].push(await page.evaluate(() => globalThis.opening));
      await page.close();
    }
  }
  printTable(
    `Opening notes, Chromium ${browser.version()}`,
    ['Elements', 'First screen (ms)', 'All drawn (ms)', 'Longest task between (ms)'],
    counts.map((count, k) => [
      count,
      ...[0, 1, 2].map((at) => median(runs[k].map((it) => it[at]))),
    ]),
  );
  await browser.close();
  rmSync(folder, { recursive: true });
}
