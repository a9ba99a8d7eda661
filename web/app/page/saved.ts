/** This page's own source, and the graph and question that it was saved with. */
import { SAVED_ID } from '../../../wasm/contract/stored/saved-page.js';

/** Taken before anything is drawn. */
const untouched = document.documentElement.cloneNode(true) as HTMLElement;
untouched.querySelector(`#${SAVED_ID}`)?.remove();

export const savedBlock = document.getElementById(SAVED_ID)?.textContent ?? undefined;

/** The app as it was built. The licences follow the script, so the copy above lacks them. */
export function appSource(): string {
  const comments = [...document.childNodes].filter((node) => node instanceof Comment);
  const licences = comments.map(({ data }) => `<!--${data}-->\n`).join('');
  return `<!doctype html>\n${untouched.outerHTML}\n${licences}`;
}
