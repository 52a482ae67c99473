// The costliest links and inputs known. Each has a tab or a process of its own.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { chromium } from '@playwright/test';
import { launchOptions } from '../browser/chromium.js';
import { peakOfTab, settled } from '../browser/tab-memory.js';
import { printTable } from './measure.js';
import { calls, links, typed } from './memory-cases.js';

/** The last limit that the page names, if any. The fixed structure's is no refusal. */
async function outcomeOn(page) {
  const text = await page.locator('body').innerText();
  return text.match(/too much (work|memory)|too long:/g)?.at(-1) ?? 'answered';
}

async function linkRow(browser, [name, link]) {
  let rest;
  const peak = await peakOfTab(browser, link, async (page) => {
    rest = [await page.evaluate(() => performance.now()), await outcomeOn(page)];
  });
  return [name, String(link.length), peak, ...rest];
}

async function typedRow(browser, [name, { link, boxes, repeats = [] }]) {
  let rest;
  const peak = await peakOfTab(browser, link, async (page) => {
    const start = performance.now();
    for (const [k, text] of boxes.entries()) {
      await page
        .locator('textarea')
        .nth(k)
        .evaluate(
          (box, [unit, count]) => {
            // Made here: sending a long text to the tab would add to its memory.
            const paste = {
              inputType: 'insertFromPaste',
              data: unit.repeat(count),
              cancelable: true,
            };
            box.select();
            // A long paste is taken before it reaches the box.
            if (!box.dispatchEvent(new InputEvent('beforeinput', paste))) return;
            box.value = paste.data;
            box.dispatchEvent(new InputEvent('input'));
          },
          [text, repeats[k] ?? 1],
        );
    }
    await settled(page);
    rest = [performance.now() - start, await outcomeOn(page)];
  });
  return [name, peak, ...rest];
}

function callRow(name) {
  const script = fileURLToPath(new URL('memory-call.js', import.meta.url));
  return [name, ...JSON.parse(execFileSync(process.execPath, [script, name]))];
}

export async function benchMemory() {
  const browser = await chromium.launch(launchOptions);
  const rowsOf = async (cases, row) => {
    const rows = [];
    for (const entry of Object.entries(cases)) rows.push(await row(browser, entry));
    return rows;
  };
  printTable(
    'Links: the peak resident memory of the tab',
    ['Link', 'Characters', 'Peak (MB)', 'From navigation (ms)', 'Outcome'],
    await rowsOf(links, linkRow),
  );
  printTable(
    'Typed input: the same',
    ['Input', 'Peak (MB)', 'Time (ms)', 'Outcome'],
    await rowsOf(typed, typedRow),
  );
  await browser.close();
  printTable(
    'API calls: the peak resident memory of Node',
    ['Call', 'Peak (MB)', 'WebAssembly (MB)', 'Time (ms)', 'Outcome'],
    Object.keys(calls).map(callRow),
  );
}
