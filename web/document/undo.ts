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
  record(act: Act): void;
  /** Takes back an act that came to nothing, with no trace. */
  retract(act: Act): void;
  undo(): Promise<void>;
  redo(): Promise<void>;
}

const MOST_ACTS = 500;

export function createUndoHistory(open: ReadonlySignal<GraphDocument | undefined>): UndoHistory {
  const history = signal<{ done: Act[]; undone: Act[]; latest?: Act }>({ done: [], undone: [] });
  const applies = ({ document }: Act) => !document || document === open.value;
  const without = (acts: Act[], act: Act) => acts.filter((other) => other !== act);
  const undoable = computed(() => history.value.done.findLast(applies));
  const redoable = computed(() => history.value.undone.findLast(applies));

  return {
    undoable,
    redoable,
    latest: computed(() => [history.value.latest].find((act) => act && applies(act))),
    record(act) {
      const { done, undone } = history.peek();
      history.value = {
        done: [...done, act].slice(-MOST_ACTS),
        undone: undone.filter((other) => !applies(other)),
        latest: act,
      };
    },
    retract(act) {
      const { done, undone } = history.peek();
      history.value = { done: without(done, act), undone: without(undone, act) };
      if (done.includes(act)) act.undo();
    },
    async undo() {
      const [act, { done, undone }] = [undoable.peek(), history.peek()];
      if (!act) return;
      history.value = { done: without(done, act), undone: [...undone, act], latest: act };
      await act.undo();
    },
    async redo() {
      const [act, { done, undone }] = [redoable.peek(), history.peek()];
      if (!act) return;
      history.value = { done: [...done, act], undone: without(undone, act), latest: act };
      await act.redo();
    },
  };
}
