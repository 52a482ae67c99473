import puppeteer from 'puppeteer-core';
import { findFirefox } from '../../wasm/toolchain/needs.js';
import { pageUrl } from './chromium.js';
import { expect, notes, serveNotes, tag, test } from './support.js';

test('the page and the element work in Firefox', async ({ serve }) => {
  const executablePath = findFirefox();
  test.skip(!executablePath, 'Firefox is not installed');
  const browser = await puppeteer.launch({ browser: 'firefox', executablePath });
  try {
    const page = await browser.newPage();
    const counts = () =>
      page.evaluate(() => {
        const root = document.querySelector('chuan-playground')?.shadowRoot ?? document;
        return Array.from(
          root.querySelectorAll('[data-testid^=count-]'),
          (it) => it.textContent,
        ).join();
      });

    await page.goto(pageUrl);
    await expect.poll(counts).toBe('20,14,13');
    // Firefox has let a menu change under keys that the page had taken.
    await page.focus('select');
    await page.keyboard.press('ArrowDown');
    await expect.poll(counts).not.toBe('20,14,13');
    const chosen = await counts();
    await page.$eval('.steps', (steps) => steps.scrollIntoView());
    await page.keyboard.press('ArrowRight');
    await expect.poll(() => page.evaluate(() => location.hash)).toContain('step=1');
    expect(await counts()).toBe(chosen);

    await page.goto(`${pageUrl}#pattern=b&text=${'a'.repeat(40_000)}`);
    await expect.poll(counts).toBe('40000,40000,40000');
    await page.goto(`${pageUrl}#view=search&sample=worst&pattern=a&counts=1`);
    await expect.poll(counts).toBe('10000000,10000000,10000000');

    const body = '<chuan-playground text="abaabaabcabaabc" pattern=""></chuan-playground>';
    await page.goto(await serveNotes(serve, notes(body)));
    await expect.poll(counts).toBe('0,0,0');
    await (await page.$$('>>> textarea'))[1].type('abaabc');
    await expect.poll(counts).toBe('15,10,10');

    const end = '<h2 id="end">End</h2><div style="height:2000px"></div>';
    const long = notes(`<style>html { scroll-behavior: smooth }</style>${tag().repeat(5)}${end}`);
    await page.goto(`${await serveNotes(serve, long)}/#end`);
    const miss = () => page.$eval('#end', (it) => Math.abs(it.getBoundingClientRect().top));
    await expect.poll(miss).toBeLessThanOrEqual(20);
    expect(await page.evaluate(() => scrollY)).toBeGreaterThan(5000);
  } finally {
    await browser.close();
  }
});
