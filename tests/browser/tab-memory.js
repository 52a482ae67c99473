// A tab's memory is that of its renderer process, which also runs its workers. Linux only.
import { readFileSync } from 'node:fs';
import { pageUrl } from './chromium.js';

function peakMegabytes(pid) {
  try {
    const [, kibibytes] = /VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'));
    return (kibibytes * 1024) / 1e6;
  } catch {
    // The process has ended.
    return 0;
  }
}

/** Waits until the page has its answer and has drawn it. */
export async function settled(page) {
  await page.locator('.card, .notice').first().waitFor();
  await page.waitForFunction(() => !document.querySelector('[aria-busy=true], .working, progress'));
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
}

/** Opens a link in a new tab, and calls `use` with the page. Returns the tab's peak resident MB. */
export async function peakOfTab(browser, link, use = () => {}) {
  const session = await browser.newBrowserCDPSession();
  const renderers = async () =>
    (await session.send('SystemInfo.getProcessInfo')).processInfo
      .filter(({ type }) => type === 'renderer')
      .map(({ id }) => id);
  const others = await renderers();
  const page = await browser.newPage({ locale: 'en-US' });
  let peak = 0;
  let timer;
  try {
    await page.goto(`${pageUrl}#${link}`, { waitUntil: 'commit' });
    const own = (await renderers()).filter((pid) => !others.includes(pid));
    const sample = () => {
      peak = Math.max(peak, ...own.map(peakMegabytes));
    };
    // Chromium resets the high-water mark whenever it measures itself.
    timer = setInterval(sample, 10);
    await settled(page);
    await use(page);
    sample();
    return peak;
  } finally {
    clearInterval(timer);
    await page.close();
  }
}
