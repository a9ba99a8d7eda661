/**
 * The first click of a double click may close a menu or slide the next row under the pointer. The
 * second must then do nothing. It counts only on the very button that took the first.
 */
import { useRef } from 'preact/hooks';

const CONTROLS = 'button, a, input, summary';

type Handlers = Record<'onClickCapture' | 'onMouseDownCapture', (event: MouseEvent) => void>;

/** Handlers for the outermost element. A control with `data-once` never takes two clicks. */
export function useDoubleClickGuard(): Handlers {
  const first = useRef<{ control: Element | null; name?: string | null }>(undefined);
  return {
    onClickCapture(event) {
      const control = (event.target as Element).closest(CONTROLS);
      const name = control?.getAttribute('aria-label') ?? control?.textContent;
      if (event.detail <= 1) first.current = { control, name };
      const isSame = first.current?.control === control && first.current.name === name;
      if (event.detail <= 1 || (isSame && !control?.hasAttribute('data-once'))) return;
      // The click that follows a label's own is on its field.
      if (control instanceof HTMLInputElement && first.current?.control === null) return;
      event.preventDefault();
      event.stopPropagation();
    },
    /** Nor may it move the focus, or select text. */
    onMouseDownCapture(event) {
      if (event.detail > 1 && first.current?.control?.matches('button')) event.preventDefault();
    },
  };
}
