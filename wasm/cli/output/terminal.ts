/** All output passes through here. */

import type { WorkDone } from 'nearwalk';

/** Controls, line separators, and the marks that reorder the text after them. */
const UNSAFE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
const ERASE_LINE = '\r\x1b[K';

let progressShown = false;

/** Spells out, as JSON would, every character that a terminal would obey instead of show. */
export function printable(text: string): string {
  return text.replace(
    UNSAFE,
    (unsafe) => `\\u${unsafe.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** The text must be ours, or have been made printable. */
export function print(text: string): void {
  clearProgress();
  process.stdout.write(`${text}\n`);
}

export function warn(message: string): void {
  clearProgress();
  process.stderr.write(`nearwalk: ${printable(message)}\n`);
}

/** One line that the next output replaces. Only a terminal gets it. */
export function showProgress(text: string): void {
  if (!process.stderr.isTTY || process.env.TERM === 'dumb') return;
  process.stderr.write(ERASE_LINE + printable(text).slice(0, (process.stderr.columns || 80) - 1));
  progressShown = true;
}

/** An `onProgress` that shows the share of the work that is done. */
export function showShare(doing: string): (progress: WorkDone) => void {
  return ({ done, total }) => showProgress(`${doing}: ${Math.floor((100 * done) / total)}%`);
}

export function clearProgress(): void {
  if (progressShown) process.stderr.write(ERASE_LINE);
  progressShown = false;
}

/** The text of a file: as it is for a pipe, and with no control characters for a terminal. */
export function printFile(text: string): void {
  clearProgress();
  const safe = () => text.split(/\r?\n/).map(printable).join('\n');
  process.stdout.write(process.stdout.isTTY ? safe() : text);
}
