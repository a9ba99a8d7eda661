import { chromium } from 'playwright-core';
import { findChromium } from '../../scripts/lib/chromium.mjs';

const NO_BACKGROUND_TRAFFIC = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-quic',
  '--disable-sync',
  '--no-first-run',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1',
];

/** With no graphics card, Chromium would emulate one, which is far slower than plain drawing. */
const NO_GPU = ['--disable-gpu', '--disable-gpu-rasterization', '--disable-software-rasterizer'];

function launch({ args = [], ...options } = {}) {
  const executablePath = findChromium();
  if (!executablePath) {
    throw new Error('Chromium is not on PATH. Install it, or set NEARWALK_CHROMIUM to its path.');
  }
  return chromium.launch({
    executablePath,
    args: [...NO_BACKGROUND_TRAFFIC, ...NO_GPU, ...args],
    ...options,
  });
}

let shared;
let users = 0;

async function launchShared() {
  const browser = await launch();
  const close = browser.close.bind(browser);
  browser.close = async () => {
    if (--users > 0) return;
    shared = undefined;
    await close();
  };
  return browser;
}

/**
 * A headless Playwright browser that resolves no name but loopback's. The caller closes it. Callers
 * without options share one, which ends when the last of them has closed it.
 */
export function launchChromium(options) {
  if (options) return launch(options);
  users++;
  shared ??= launchShared();
  return shared;
}
