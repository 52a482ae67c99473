import { findHeadlessShell } from '../../wasm/toolchain/needs.js';
import { launchOptions } from './chromium.js';

const executablePath =
  process.env.CHUAN_CHROMIUM || findHeadlessShell() || launchOptions.executablePath;

export default {
  outputDir: '../../.build/playwright',
  reporter: 'dot',
  fullyParallel: true,
  workers: 2,
  forbidOnly: true,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  use: {
    launchOptions: { ...launchOptions, executablePath },
    locale: 'en-US',
    viewport: { width: 1280, height: 800 },
  },
};
