import { useEffect } from 'preact/hooks';

/** Where a button goes away with the focus, this element takes it, so that the keyboard goes on. */
export function useFocusFallback(selector: string): void {
  useEffect(() => {
    let button: Element | undefined;
    const observer = new MutationObserver(() => {
      if (button?.isConnected) return;
      observer.disconnect();
      if (document.activeElement !== document.body) return;
      document.querySelector<HTMLElement>(selector)?.focus({ preventScroll: true });
    });
    function watch({ target }: Event): void {
      button = (target as Element).closest('button') ?? undefined;
      if (button) observer.observe(document.body, { childList: true, subtree: true });
      else observer.disconnect();
    }
    document.addEventListener('click', watch, true);
    return () => {
      document.removeEventListener('click', watch, true);
      observer.disconnect();
    };
  }, [selector]);
}
