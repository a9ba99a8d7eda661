import { useStore } from '../workspace/context.js';

/**
 * A view's own part of the question, over its defaults, and a way to change some of it. It must be
 * plain JSON, since links and saved pages carry it. Opening another graph empties it.
 */
export function useViewData<Data extends object>(
  view: string,
  defaults: Data,
): [data: Data, update: (change: Partial<Data>) => void] {
  const store = useStore();
  function update(change: Partial<Data>): void {
    const { views } = store.question.peek();
    store.ask({ views: { ...views, [view]: { ...views[view], ...change } } });
  }
  return [{ ...defaults, ...store.question.value.views[view] }, update];
}
