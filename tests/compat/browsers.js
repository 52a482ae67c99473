// One small interface to browsers that Playwright cannot drive.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { launchOptions } from '../browser/chromium.js';

/** The DevTools protocol over a pipe: JSON messages, each ended by a NUL. */
function connect({ stdio: [, , , requests, replies] }) {
  const waiting = new Map();
  let rest = '';
  let id = 0;
  replies.setEncoding('utf8').on('data', (text) => {
    const messages = (rest + text).split('\0');
    rest = messages.pop();
    for (const reply of messages.map((each) => JSON.parse(each))) waiting.get(reply.id)?.(reply);
  });
  return async (method, params, sessionId) => {
    requests.write(`${JSON.stringify({ id: ++id, method, params, sessionId })}\0`);
    const { result, error } = await new Promise((resolve) => waiting.set(id, resolve));
    if (error) throw new Error(`${method}: ${error.message}`);
    return result;
  };
}

export async function startChromium(path) {
  const profile = mkdtempSync(join(tmpdir(), 'chuan-'));
  const flags = [
    ...['--headless', '--disable-gpu', '--remote-debugging-pipe', `--user-data-dir=${profile}`],
    ...launchOptions.args,
    ...(process.getuid() === 0 ? ['--no-sandbox'] : []),
  ];
  const browser = spawn(path, flags, { stdio: ['ignore', 'ignore', 'ignore', 'pipe', 'pipe'] });
  const ask = connect(browser);
  const { targetId } = await ask('Target.createTarget', { url: 'about:blank' });
  const { sessionId } = await ask('Target.attachToTarget', { targetId, flatten: true });
  const tell = (method, params) => ask(method, params, sessionId);
  const desktop = { deviceScaleFactor: 1, mobile: false };
  return {
    version: (await ask('Browser.getVersion')).product,
    goto: (url) => tell('Page.navigate', { url }),
    resize: (width, height) =>
      tell('Emulation.setDeviceMetricsOverride', { width, height, ...desktop }),
    async evaluate(script, ...args) {
      const { result, exceptionDetails } = await tell('Runtime.evaluate', {
        expression: `(${script})(...${JSON.stringify(args)})`,
        returnByValue: true,
      });
      if (exceptionDetails) throw new Error(result.description);
      return result.value;
    },
    screenshot: async () => Buffer.from((await tell('Page.captureScreenshot')).data, 'base64'),
    async close() {
      browser.kill();
      await once(browser, 'exit');
      rmSync(profile, { recursive: true, maxRetries: 5 });
    },
  };
}

async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

export async function startWebKit() {
  const port = await freePort();
  const screen = '--server-args=-screen 0 1400x1600x24';
  const driver = spawn('xvfb-run', ['-a', screen, 'WebKitWebDriver', `--port=${port}`], {
    detached: true,
    stdio: 'ignore',
  });
  // The whole group, with the X server.
  const stop = () => process.kill(-driver.pid);
  async function ask(method, path, body) {
    const url = `http://127.0.0.1:${port}${path}`;
    const { value } = await (await fetch(url, { method, body: JSON.stringify(body) })).json();
    if (value?.error) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }
  try {
    await expect(() => ask('GET', '/status')).toPass({ timeout: 20_000 });
    const { sessionId, capabilities } = await ask('POST', '/session', { capabilities: {} });
    const tell = (method, path, body) => ask(method, `/session/${sessionId}${path}`, body);
    return {
      version: `WebKitGTK ${capabilities.browserVersion}`,
      goto: (url) => tell('POST', '/url', { url }),
      resize: (width, height) => tell('POST', '/window/rect', { width, height }),
      evaluate: (script, ...args) =>
        tell('POST', '/execute/sync', { script: `return (${script})(...arguments)`, args }),
      screenshot: async () => Buffer.from(await tell('GET', '/screenshot'), 'base64'),
      close: () => tell('DELETE', '').finally(stop),
    };
  } catch (error) {
    stop();
    throw error;
  }
}
