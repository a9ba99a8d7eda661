import { findProgram } from './processes.mjs';

/** The browser for the smoke test: NEARWALK_FIREFOX if it is set, else the one on PATH. */
export function findFirefox() {
  return process.env.NEARWALK_FIREFOX ?? findProgram('firefox-esr', 'firefox');
}
