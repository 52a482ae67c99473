import { findChromium } from '../../wasm/toolchain/needs.js';

export const launchOptions = {
  // Where the system has none, this is undefined and Playwright uses its own.
  executablePath: findChromium(),
  args: ['--disable-background-networking', '--disable-component-update', '--disable-quic'],
};

export const distUrl = new URL('../../dist/', import.meta.url);
export const pageUrl = new URL('index.html', distUrl).href;
