import { fileInput, textInput } from '../../document/input.js';
import type { Store } from '../../workspace/store.js';

/** A file, or several lines of text, pasted anywhere outside a field opens as a graph. */
export function connectPaste(store: Store): void {
  document.addEventListener('paste', ({ target, clipboardData }) => {
    if (target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement) return;
    const text = clipboardData?.getData('text/plain') ?? '';
    const file = clipboardData?.files[0];
    // Spreadsheets put a picture of the cells beside their text, so the text goes first.
    if (/[\r\n]/.test(text.trim())) store.open(textInput(text));
    else if (file) store.open(fileInput(file));
  });
}
