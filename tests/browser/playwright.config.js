import { launchOptions } from './chromium.js';

export default {
  outputDir: '../../.build/playwright',
  reporter: 'dot',
  fullyParallel: true,
  workers: 2,
  forbidOnly: true,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  use: { launchOptions, locale: 'en-US', viewport: { width: 1280, height: 800 } },
};
