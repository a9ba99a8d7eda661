import type { ComponentChildren } from 'preact';
import { useErrorBoundary } from 'preact/hooks';
import { Notice } from '../../controls/Notice.js';
import { useStore } from '../../workspace/context.js';

/** A view's own data may come from a damaged link, and only the view knows its shape. */
export function ViewGuard({ children }: { children: ComponentChildren }) {
  const store = useStore();
  const [error, retry] = useErrorBoundary();
  if (!error) return children;

  function reset(): void {
    store.ask({ views: {} });
    retry();
  }

  return (
    <Notice title="This view cannot be shown with these settings." message={String(error)}>
      <button type="button" class="link" onClick={reset}>
        Reset them
      </button>
    </Notice>
  );
}
