import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { chromium } from '@playwright/test';
import { distUrl, launchOptions, pageUrl } from '../browser/chromium.js';
import { english, median, printTable } from './measure.js';

/** Runs in the page. A message posted from a frame callback arrives once that frame is painted. */
function recordKeys() {
  globalThis.keys = [];
  let down;
  addEventListener(
    'keydown',
    () => {
      down = performance.now();
    },
    true,
  );
  addEventListener('input', () => {
    requestAnimationFrame(() => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => {
        const paint = performance.now() - down;
        const waitForResult = () => {
          if (document.querySelector('[aria-busy=true]')) return setTimeout(waitForResult);
          globalThis.keys.push({ paint, result: performance.now() - down });
        };
        waitForResult();
      };
      port2.postMessage(0);
    });
  });
}

async function type(page, box) {
  await box.focus();
  await page.keyboard.press('Control+End');
  await page.waitForFunction(() => !document.querySelector('[aria-busy=true]'));
  await page.waitForTimeout(500);
  await page.evaluate(() => globalThis.keys.splice(0));
  for (let k = 0; k < 60; k++) {
    await page.keyboard.press(k % 2 === 0 ? 's' : 'Backspace');
    await page.waitForFunction((count) => globalThis.keys.length > count, k, { polling: 50 });
    await page.waitForTimeout(60);
  }
  const keys = await page.evaluate(() => globalThis.keys);
  const of = (name) => keys.map((key) => key[name]);
  return [median(of('paint')), Math.max(...of('paint')), median(of('result'))];
}

export async function benchPage() {
  const browser = await chromium.launch(launchOptions);
  const rows = [];
  for (const n of [10_000, 1_000_000]) {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    await page.addInitScript(recordKeys);
    await page.goto(`${pageUrl}#lang=en&all=1&pattern=the+earth`);
    const boxes = page.getByRole('textbox');
    await boxes.first().fill(english(n));
    for (const [k, name] of ['S', 'T'].entries()) {
      rows.push([n.toLocaleString('en'), name, ...(await type(page, boxes.nth(k)))]);
    }
    await page.close();
  }
  printTable(
    `Keystrokes, Chromium ${browser.version()}`,
    ['n', 'Typing in', 'To paint, median (ms)', 'Slowest (ms)', 'To new results, median (ms)'],
    rows,
  );
  await browser.close();
}

export function benchSize() {
  const rows = ['index.html', 'chuan.js'].map((name) => {
    const bytes = readFileSync(new URL(name, distUrl));
    return [name, bytes.length / 1000, gzipSync(bytes).length / 1000];
  });
  printTable('Size', ['File', 'KB', 'KB gzipped'], rows);
}
