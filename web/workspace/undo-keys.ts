import type { UndoHistory } from '../document/undo.js';

/** A field that holds typed text has an Undo of its own. */
function isTyping(target: EventTarget | undefined): boolean {
  const field = target as HTMLInputElement | undefined;
  const takesText = field?.matches?.(
    'textarea, input:is([type=text], [type=search], [type=number])',
  );
  return Boolean(takesText && field?.value);
}

/** Ctrl+Z undoes, and Ctrl+Shift+Z or Ctrl+Y redoes. So do they with the Command key. */
export function onUndoKey(history: UndoHistory, event: KeyboardEvent): void {
  const key = event.key?.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || event.altKey || !['z', 'y'].includes(key)) return;
  const [target] = event.composedPath();
  if (isTyping(target) || (target as Element).closest?.('dialog') || (key === 'y' && event.metaKey))
    return;
  event.preventDefault();
  if (key === 'y' || event.shiftKey) history.redo();
  else history.undo();
}
