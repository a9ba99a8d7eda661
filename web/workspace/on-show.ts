/** What the mounted view shows, for those outside it: the export menu and the element. */
import { type Signal, signal } from '@preact/signals';
import type { Explored, QueryProgress, Recommendations, WorkDone } from 'nearwalk';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { RankedList } from '../../wasm/contract/ranked-list.js';
import type { Task } from '../controls/task.js';

export interface Shown<Answer> {
  answer: Answer;
  /** Absent for an early answer, whose search has not ended. */
  milliseconds?: number;
}

/** A search reports its rounds, and work on the whole graph how much of it is done. */
export type Progress<Answer> = Partial<QueryProgress<Answer> & WorkDone>;

export interface Query<Answer> {
  /** The latest answer. It stays while the next is on its way, so that nothing flickers. */
  shown?: Shown<Answer>;
  /** Whether `shown` answers an earlier question. */
  stale: boolean;
  task: Task<Progress<Answer>>;
  restart(): void;
  /** Asks the same question on the side, for an export. */
  ask(controls: Controls<Answer>): Promise<Answer>;
}

export interface Controls<Answer> {
  signal: AbortSignal;
  onProgress?(progress: Progress<Answer>): void;
  pictureNodes?: number;
}

export type Rounds = readonly { explored: Explored }[];

export interface ReplayControl {
  rounds: Rounds;
  round: number;
  /** Whether an earlier round than the last is on show. */
  replaying: boolean;
  playing: boolean;
  seek(round: number, playing?: boolean): void;
}

/** Results as a view shows them, ready to be saved. */
export interface Results {
  csv(): BlobPart | BlobPart[] | Promise<BlobPart>;
  json?: unknown;
  /** It goes beside the view's picture. */
  list?: RankedList | RankedList<Recommendations>;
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
