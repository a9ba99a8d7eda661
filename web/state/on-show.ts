/** What the mounted view shows, for those outside it: the export menu and the element. */
import { type Signal, signal } from '@preact/signals';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { ReplayControl } from '../ranking/Replay.js';
import type { Query } from './use-query.js';

/** Results that are no ranking and no pair's score, ready to be saved. */
export interface Results {
  csv(): BlobPart | BlobPart[];
  json?: unknown;
}

export interface OnShow {
  results: Signal<(Results | undefined)[]>;
  queries: Signal<Query<unknown>[]>;
  replays: Signal<ReplayControl[]>;
}

export const createOnShow = (): OnShow => ({
  results: signal([]),
  queries: signal([]),
  replays: signal([]),
});

/** Keeps the item of the latest render in the list, at a steady place, while the caller is mounted. */
export function useListed<Item>(list: Signal<Item[]>, item: Item): Item {
  const listed = useRef<Item>(undefined);
  useLayoutEffect(() => {
    const items = list.peek();
    const place = items.indexOf(listed.current as Item);
    list.value = place < 0 ? [...items, item] : items.with(place, item);
    listed.current = item;
  });
  useLayoutEffect(
    () => () => {
      list.value = list.peek().filter((other) => other !== listed.current);
    },
    [],
  );
  return item;
}
