/** The one history of acts, which Undo and Redo walk. */
import { computed, type ReadonlySignal, signal } from '@preact/signals';
import type { GraphDocument } from './document.js';

export interface Act {
  /** What was done, as a sentence. */
  description: string;
  /** The document that it changed. One with none, such as forgetting, can be undone from any. */
  document?: GraphDocument;
  undo(): unknown;
  redo(): unknown;
}

export interface UndoHistory {
  /** What Undo would take back, and what Redo would do again. */
  undoable: ReadonlySignal<Act | undefined>;
  redoable: ReadonlySignal<Act | undefined>;
  /** The act that was last done or undone. */
  latest: ReadonlySignal<Act | undefined>;
  /** Why the last Undo or Redo failed, if it did. It can be tried again. */
  failure: ReadonlySignal<string | undefined>;
  /** Gives the way to take the act back with no trace, should it come to nothing. */
  record(act: Act): () => void;
  undo(): Promise<void>;
  redo(): Promise<void>;
}

interface Acts {
  done: Act[];
  undone: Act[];
  latest?: Act;
  failure?: string;
}

const MOST_ACTS = 500;

const without = (acts: Act[], act: Act) => acts.filter((other) => other !== act);

export function createUndoHistory(open: ReadonlySignal<GraphDocument | undefined>): UndoHistory {
  const acts = signal<Acts>({ done: [], undone: [] });
  const applies = ({ document }: Act) => !document || document === open.value;
  const undoable = computed(() => acts.value.done.findLast(applies));
  const redoable = computed(() => acts.value.undone.findLast(applies));

  function record(act: Act): () => void {
    const before = acts.peek();
    const after = {
      done: [...before.done, act].slice(-MOST_ACTS),
      undone: before.undone.filter((other) => !applies(other)),
      latest: act,
    };
    acts.value = after;
    return () => {
      const now = acts.peek();
      const rest = { done: without(now.done, act), undone: without(now.undone, act) };
      acts.value = now === after ? before : rest;
      if (now.done.includes(act)) act.undo();
    };
  }

  function move(act: Act, to: 'done' | 'undone', failure?: string): void {
    const { done, undone } = acts.peek();
    const rest = { done: without(done, act), undone: without(undone, act) };
    acts.value = { ...rest, [to]: [...rest[to], act], latest: act, failure };
  }

  async function step(way: 'undo' | 'redo', act?: Act): Promise<void> {
    if (!act) return;
    move(act, way === 'undo' ? 'undone' : 'done');
    try {
      await act[way]();
    } catch (error) {
      move(act, way === 'undo' ? 'done' : 'undone', (error as Error).message);
    }
  }

  return {
    ...{ undoable, redoable, record },
    latest: computed(() => [acts.value.latest].find((act) => act && applies(act))),
    failure: computed(() => acts.value.failure),
    undo: () => step('undo', undoable.peek()),
    redo: () => step('redo', redoable.peek()),
  };
}
