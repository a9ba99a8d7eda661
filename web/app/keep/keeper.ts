/** Keeps the open graph, its question and its trail in the browser's storage as they change. */
import { effect, type ReadonlySignal, signal } from '@preact/signals';
import { NearwalkError } from 'nearwalk';
import type { Kept, KeptFiles } from '../../../wasm/contract/stored/kept.js';
import { type Opened, plainReading, type Store } from '../../workspace/store.js';
import { isPinned, mergeTrails } from '../../workspace/trail.js';
import { filesOf, idOf } from './identity.js';
import * as storage from './storage.js';

/** `shared` is kept, but another tab writes to the same record. From `off` on, it is not kept. */
export type KeepStatus =
  'waiting' | 'kept' | 'shared' | 'off' | 'forgotten' | 'full' | 'unreadable' | 'blocked';

export interface Keeper {
  /** Of the open graph. */
  status: ReadonlySignal<KeepStatus>;
  current: ReadonlySignal<{ opened: Opened; id: string } | undefined>;
  recent: ReadonlySignal<Kept[]>;
  keepsNone: ReadonlySignal<boolean>;
  /** With no id, all of them. */
  forget(id?: string): Promise<void>;
  /** Keeping none also forgets all. Keeping again starts with the open graph. */
  setKeeping(keeping: boolean): Promise<void>;
}

/** The keeping of one open graph. */
interface Session {
  opened: Opened;
  id: string;
  files: KeptFiles;
  /** The time on the record when this tab last wrote it. */
  keptAt?: number;
}

class Forgotten extends Error {}

function statusAfter(error: unknown): KeepStatus {
  if (error instanceof Forgotten) return 'forgotten';
  if (NearwalkError.is(error)) return 'unreadable';
  return (error as Error | null)?.name === 'QuotaExceededError' ? 'full' : 'blocked';
}

export function createKeeper(store: Store): Keeper {
  const status = signal<KeepStatus>('waiting');
  const current = signal<Session>();
  const recent = signal<Kept[]>([]);
  const keepsNone = signal(false);
  let queue = Promise.resolve();
  let isQueued = false;

  async function refresh(): Promise<void> {
    keepsNone.value = await storage.keepsNone().catch(() => false);
    recent.value = await storage.listKept().catch(() => []);
  }

  /** Takes in the steps that an earlier visit or another tab has kept, and writes the whole. */
  async function write(session: Session): Promise<KeepStatus> {
    const { opened, id } = session;
    const { input, trail } = opened;
    const state = store.state.peek();
    const { name: sample, title, description, credit } = input;
    const graph = { sample, title, description, credit, reading: plainReading(opened) };
    let isShared = status.peek() === 'shared';
    const keptAt = Date.now();
    await storage.updateKept(id, (stored) => {
      const isFirst = session.keptAt === undefined;
      if (!stored && !isFirst) throw new Forgotten();
      if (stored && stored.keptAt !== session.keptAt) {
        trail.value = mergeTrails(stored.trail, trail.peek());
        isShared ||= !isFirst;
      }
      return { id, keptAt, graph, state, trail: trail.peek() };
    });
    session.keptAt = keptAt;
    return isShared ? 'shared' : 'kept';
  }

  async function save(session: Session): Promise<KeepStatus> {
    if (session.keptAt !== undefined) return write(session);
    await refresh();
    if (keepsNone.peek()) return 'off';
    const { opened, id, files } = session;
    const steps = opened.trail.peek();
    const isKnown = recent.peek().some((kept) => kept.id === id);
    const hasWork = steps.length > 1 || steps.some(isPinned);
    // A look at a sample leaves nothing behind.
    if (!files.source && !isKnown && !hasWork) return 'waiting';
    const written = await write(session);
    await storage.setFiles(id, files);
    await storage.forgetOldest();
    return written;
  }

  /** Changes that come during a write are taken together by the next. */
  function schedule(): void {
    if (isQueued) return;
    isQueued = true;
    queue = queue.then(async () => {
      isQueued = false;
      const session = current.peek();
      const isKeeping = ['waiting', 'kept', 'shared'].includes(status.peek());
      if (!session || session.opened !== store.opened.peek() || !isKeeping) return;
      const next = await save(session).catch(statusAfter);
      if (session === current.peek()) status.value = next;
      await refresh();
    });
  }

  async function start(opened?: Opened): Promise<void> {
    current.value = undefined;
    status.value = 'waiting';
    if (!opened) return;
    try {
      const files = await filesOf(opened);
      const id = await idOf(opened.input, files);
      if (opened === store.opened.peek()) current.value = { opened, id, files };
    } catch (error) {
      status.value = statusAfter(error);
    }
  }

  async function forget(id?: string): Promise<void> {
    await queue;
    await (id === undefined ? storage.forgetAll() : storage.forget(id));
    const session = current.peek();
    if (session?.keptAt && (id ?? session.id) === session.id) status.value = 'forgotten';
    await refresh();
  }

  async function setKeeping(keeping: boolean): Promise<void> {
    await storage.setKeepsNone(!keeping);
    if (!keeping) await forget();
    await start(store.opened.peek());
    await refresh();
  }

  store.opened.subscribe(start);
  effect(() => {
    if (current.value?.opened.trail.value && store.state.value) schedule();
  });
  addEventListener('focus', refresh);
  refresh();
  return { status, current, recent, keepsNone, forget, setKeeping };
}
