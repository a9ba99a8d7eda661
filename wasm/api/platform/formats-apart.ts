/** In place of formats.ts, for the element: the readers of the rarer formats stay in their file. */
import type { FormatsScript } from '../../contract/calls/open.js';
import { besideWorker, FORMATS_FILE } from './settings.js';

/** What that file leaves in a page. In a worker it also runs it. */
declare const nearwalkFormatsScript: () => void;

/** A tool that packs a page into one file may have turned the script's address into its data. */
const ownAddress = (document.currentScript as HTMLScriptElement | null)?.src.replace(
  /^(data|blob):.*/s,
  '',
);

/** A worker may not read from a disk, but its page may run a script there and pass on the text. */
function byWayOfPage(url: string): Promise<FormatsScript> {
  return new Promise<FormatsScript>((resolve) => {
    const script = document.head.appendChild(document.createElement('script'));
    script.onload = () => resolve({ source: `(${nearwalkFormatsScript})()` });
    // The worker will fail too, and say why.
    script.onerror = () => resolve({ url });
    script.src = url;
    script.remove();
  });
}

export function formatsScript(): FormatsScript | Promise<FormatsScript> {
  const url = besideWorker(FORMATS_FILE) ?? new URL(FORMATS_FILE, ownAddress || location.href).href;
  return url.startsWith('file:') ? byWayOfPage(url) : { url };
}
