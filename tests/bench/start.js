// From opening the file to its first answer painted, in a browser context that has nothing cached.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from '@playwright/test';
import { launchOptions, pageUrl } from '../browser/chromium.js';
import { median, printTable } from './measure.js';

const rounds = 9;
const lines = { zh: '比较次数：', en: 'Comparisons: ' };

/** @param {keyof typeof lines} lang */
const barePage = (lang) => `<!doctype html>
<html lang="${lang}"><meta charset="utf-8"><body style="font: 15px system-ui">
<textarea>ababcabcacbab</textarea><p>${lines[lang]}<b data-testid="count-kmp">12</b></p>`;

/** Runs in the page. An urgent task posted from a frame callback runs once that frame is painted. */
function recordAnswer() {
  globalThis.answered = new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (!document.querySelector('[data-testid=count-kmp]')) return;
      observer.disconnect();
      requestAnimationFrame(() =>
        scheduler.postTask(() => resolve(performance.now()), { priority: 'user-blocking' }),
      );
    });
    observer.observe(document, { subtree: true, childList: true });
  });
}

/**
 * @param {import('@playwright/test').Browser} browser
 * @param {string} address
 * @param {number} rate how many times the processor is slowed
 * @returns {Promise<number>} milliseconds
 */
async function timeOpening(browser, address, rate) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 800 } });
  const page = await context.newPage();
  const session = await context.newCDPSession(page);
  await session.send('Emulation.setCPUThrottlingRate', { rate });
  await page.addInitScript(recordAnswer);
  await page.goto(address);
  const time = await page.evaluate(() => globalThis.answered);
  await context.close();
  return time;
}

export async function benchStart() {
  const browser = await chromium.launch(launchOptions);
  const folder = mkdtempSync(join(tmpdir(), 'chuan-start-'));
  const rows = [];
  for (const rate of [1, 4]) {
    for (const lang of Object.keys(lines)) {
      const bare = join(folder, `${lang}.html`);
      writeFileSync(bare, barePage(lang));
      const addresses = [`${pageUrl}#lang=${lang}`, pathToFileURL(bare).href];
      const times = addresses.map(() => []);
      // They take turns, so that noise falls on both alike.
      for (let round = 0; round < rounds; round++) {
        for (const [k, address] of addresses.entries()) {
          times[k].push(await timeOpening(browser, address, rate));
        }
      }
      const range = (all) => `${Math.round(Math.min(...all))}–${Math.round(Math.max(...all))}`;
      rows.push([`${rate}×`, lang, ...times.flatMap((all) => [median(all), range(all)])]);
    }
  }
  printTable(
    `Opening to the first answer, Chromium ${browser.version()}`,
    ['Slowed', 'Language', 'Chuan, median (ms)', 'Range', 'A bare page, median (ms)', 'Range'],
    rows,
  );
  await browser.close();
  rmSync(folder, { recursive: true });
}
