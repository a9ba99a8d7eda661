import { findProgram } from './processes.mjs';

/** The shell comes first: the full browser draws a window for each page, at twice the cost. */
const NAMES = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome'];

/** The browser for tests: NEARWALK_CHROMIUM if it is set, else the one on PATH. */
export function findChromium() {
  return process.env.NEARWALK_CHROMIUM ?? findProgram(...NAMES);
}
