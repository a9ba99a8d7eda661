/** Keeps the open document in the browser's storage as it changes, and forgets with an Undo. */
import { computed, effect, type ReadonlySignal } from '@preact/signals';
import type { Kept } from '../../document/kept.js';
import type { KeepStatus, Library } from '../../document/library.js';
import type { Store } from '../../workspace/store.js';

export interface Keeper {
  library: Library;
  /** Of the open document. */
  status: ReadonlySignal<KeepStatus>;
  /** Rejects if its file is not here. */
  reopen(kept: Kept): Promise<void>;
  /** With none, all of them. */
  forget(kept?: Kept): Promise<void>;
  /** Keeping none also forgets all. Keeping again starts with the open document. */
  setKeeping(keeping: boolean): Promise<void>;
  /** Takes in what other tabs have done. */
  refresh(): Promise<void>;
}

export function createKeeper(store: Store, library: Library): Keeper {
  const document = computed(() => store.opened.value?.document);
  const status = computed(() =>
    document.value ? library.statusOf(document.value).value : 'waiting',
  );

  async function reopen({ id, graph }: Kept): Promise<void> {
    const found = await library.load(id);
    if (!found) throw new Error(`Its file is not kept here. Open ${graph.title} to carry on.`);
    const { last } = found.trail.peek();
    if (last) store.go({ question: last.question, revision: last.revision }, found);
    else store.open(found.input);
  }

  /** `forget` gives the way back. */
  async function undoably(description: string, forget: () => ReturnType<Library['forget']>) {
    let done = forget();
    await done;
    store.history.record({
      description,
      undo: () => done.then((restore) => restore()),
      redo() {
        done = forget();
        return done;
      },
    });
  }

  async function keepNone(): ReturnType<Library['forget']> {
    await library.setKeepsNone(true);
    const restore = await library.forget();
    return () => library.setKeepsNone(false).then(restore).then(refresh);
  }

  async function setKeeping(keeping: boolean): Promise<void> {
    if (!keeping) return undoably('Forgot all graphs, and stopped keeping any.', keepNone);
    await library.setKeepsNone(false);
    if (document.value) await library.keepAgain(document.value);
  }

  async function refresh(): Promise<void> {
    await Promise.all([document.value && library.sync(document.value), library.refresh()]);
  }

  effect(() => {
    const own = document.value;
    if (own?.work.value && own.trail.value) library.sync(own);
  });
  library.refresh();

  const forget = (kept?: Kept) =>
    undoably(`Forgot ${kept?.graph.title ?? 'all graphs'}.`, () => library.forget(kept?.id));
  return { library, status, reopen, forget, setKeeping, refresh };
}
