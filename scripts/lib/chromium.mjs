import { findProgram } from './processes.mjs';

/** The browser for tests: NEARWALK_CHROMIUM if it is set, else the one on PATH. */
export function findChromium() {
  return (
    process.env.NEARWALK_CHROMIUM ?? findProgram('chromium', 'chromium-browser', 'google-chrome')
  );
}
