/** This tab's documents, each kept in step with its record in the browser's storage. */
import { batch, type ReadonlySignal, type Signal, signal } from '@preact/signals';
import { type FileSource, NearwalkError } from 'nearwalk';
import { BLANK_WORK, blobOf, createDocument, type GraphDocument, hasChanges } from './document.js';
import { haveSameBytes, isEqual } from './equality.js';
import type { Input } from './input.js';
import type { Kept } from './kept.js';
import { listMerge, mergeWork } from './merge.js';
import * as storage from './storage.js';
import { type Step, withinLimit } from './trail.js';

/** `shared` is kept, but another tab writes to the same record. From `off` on, it is not kept. */
export type KeepStatus =
  'waiting' | 'kept' | 'shared' | 'off' | 'forgotten' | 'full' | 'unreadable' | 'blocked';

export interface Library {
  /** What storage holds, the latest first. */
  recent: ReadonlySignal<Kept[]>;
  keepsNone: ReadonlySignal<boolean>;
  statusOf(document: GraphDocument): Signal<KeepStatus>;
  /** Whether storage has its work as it stands. */
  isWritten(document: GraphDocument): boolean;
  /** The document of this very file, which is a new one if nothing is known of it. */
  find(input: Input, open?: GraphDocument): Promise<GraphDocument>;
  /** Nothing if its file, or its sample, is not here. */
  load(id: string): Promise<GraphDocument | undefined>;
  /** Takes in what other tabs have done to it, and writes the whole. */
  sync(document: GraphDocument): Promise<void>;
  /** Keeps one that was forgotten, or that storage refused. */
  keepAgain(document: GraphDocument): Promise<void>;
  /** With no id, all of them. Gives the way to bring them back. */
  forget(id?: string): Promise<() => Promise<void>>;
  setKeepsNone(none: boolean): Promise<void>;
  refresh(): Promise<void>;
}

type Content = Pick<Kept, 'work' | 'trail'>;

interface Entry {
  source?: Blob;
  /** What storage held when this tab last looked, if it held anything. */
  base: Signal<Kept | undefined>;
  status: Signal<KeepStatus>;
}

const BLANK: Content = { work: BLANK_WORK, trail: { steps: [] } };
/** Beyond this, the oldest documents go, unless they have an edit, a mark or a slide. */
const MOST_KEPT = 10;
/** How much of each end of a file goes into its id. */
const SAMPLED_BYTES = 1 << 16;

const LONGEST_WAIT_MILLISECONDS = 10_000;

const mergeSteps = listMerge<Step>(({ id }) => id);

function mergeContent(base: Content, ours: Content, theirs: Content): Content {
  const steps = withinLimit(mergeSteps(base.trail.steps, ours.trail.steps, theirs.trail.steps));
  const { last } = (isEqual(base.trail.last, ours.trail.last) ? theirs : ours).trail;
  return { work: mergeWork(base.work, ours.work, theirs.work), trail: { steps, last } };
}

/** FNV-1a, since a page that is served without TLS has no `crypto.subtle`. */
async function hashOf(parts: BlobPart[]): Promise<string> {
  const bytes = new Uint8Array(await new Blob(parts).arrayBuffer());
  const hash = bytes.reduce((sum, byte) => Math.imul(sum ^ byte, 0x01000193), 0x811c9dc5);
  return (hash >>> 0).toString(36);
}

/** The same when the same file is opened again. A page's own tour is kept apart from other work. */
async function idOf({ title, saved, checksum = '' }: Input, source?: Blob): Promise<string> {
  const ends = source ? [source.slice(0, SAMPLED_BYTES), source.slice(-SAMPLED_BYTES)] : [];
  const hash = await hashOf([title, JSON.stringify(saved?.tour ?? []), checksum, ...ends]);
  return `${(source?.size ?? 0).toString(36)}-${hash}`;
}

/** Nothing if storage fails or is silent. A graph opens all the same, and is merged later. */
function unlessStalled<Result>(request: Promise<Result>): Promise<Result | undefined> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, LONGEST_WAIT_MILLISECONDS);
    request.then(resolve, () => resolve(undefined)).finally(() => clearTimeout(timer));
  });
}

function statusAfter(error: unknown): KeepStatus {
  if (NearwalkError.is(error)) return 'unreadable';
  return (error as Error | null)?.name === 'QuotaExceededError' ? 'full' : 'blocked';
}

const contentOf = ({ work, trail }: GraphDocument): Content => ({
  work: work.peek(),
  trail: trail.peek(),
});

export function createLibrary(samples: readonly Input[]): Library {
  const recent = signal<Kept[]>([]);
  const keepsNone = signal(false);
  const documents = new Map<string, GraphDocument>();
  const entries = new WeakMap<GraphDocument, Entry>();
  const entryOf = (document: GraphDocument) => entries.get(document) as Entry;
  const due = new Map<GraphDocument, Promise<void>>();
  let queue: Promise<unknown> = Promise.resolve();

  /** One at a time, so that each finds storage and `base` as the one before left them. */
  function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = queue.then(work);
    queue = result.catch(() => {});
    return result;
  }

  async function refresh(): Promise<void> {
    keepsNone.value = await storage.keepsNone().catch(() => false);
    recent.value = await storage.listKept().catch(() => []);
  }

  function add(id: string, input: Input, source?: Blob, stored?: storage.Stored): GraphDocument {
    const document = createDocument(input, id);
    const unstored = input.wasKept ? 'forgotten' : 'waiting';
    entries.set(document, { source, base: signal(), status: signal(stored ? 'kept' : unstored) });
    documents.set(id, document);
    if (stored) takeIn(document, BLANK, stored);
    return document;
  }

  /** `sent` is what storage was given. The user may have done more while it was written. */
  function takeIn(document: GraphDocument, sent: Content, { kept, files }: storage.Stored): void {
    const entry = entryOf(document);
    const { source, ...tables } = files;
    for (const [id, table] of Object.entries(tables)) if (table) document.nodeTables.set(id, table);
    // Unlike the user's own file, the browser's copy cannot change on disk.
    if (source) {
      entry.source = source;
      document.input.load = async () => ({ source, options: {} });
    }
    entry.base.value = kept;
    const now = contentOf(document);
    const { work, trail } = mergeContent(sent, now, kept);
    batch(() => {
      if (!isEqual(work, now.work)) document.work.value = work;
      if (!isEqual(trail, now.trail)) document.trail.value = trail;
    });
  }

  async function write(document: GraphDocument): Promise<KeepStatus> {
    const { id, input, nodeTables } = document;
    const { source, status } = entryOf(document);
    const base = entryOf(document).base.peek();
    const { name: sample, title, description, credit } = input;
    const ours = contentOf(document);
    // A look at a sample leaves nothing behind.
    const isLook = !source && !hasChanges(ours.work) && ours.trail.steps.length <= 1;
    let outcome: KeepStatus = status.peek() === 'shared' ? 'shared' : 'kept';
    let result: storage.Stored | undefined;
    await storage.updateStored(id, (stored, none) => {
      if (base && base.createdAt !== stored?.kept.createdAt) outcome = 'forgotten';
      else if (!stored && (none || isLook)) outcome = none ? 'off' : 'waiting';
      if (!['kept', 'shared'].includes(outcome)) return undefined;
      const theirs = stored?.kept ?? BLANK;
      if (base && !isEqual(base.work, theirs.work)) outcome = 'shared';
      const merged = mergeContent(base ?? BLANK, ours, theirs);
      const kept = {
        id,
        createdAt: stored?.kept.createdAt ?? Date.now(),
        keptAt: Date.now(),
        graph: { sample, title, description, credit },
        ...merged,
      };
      result = { kept, files: { source, ...Object.fromEntries(nodeTables), ...stored?.files } };
      return isEqual(merged, { work: theirs.work, trail: theirs.trail }) ? undefined : result;
    });
    if (result) takeIn(document, ours, result);
    if (result && !base) await forgetOldest();
    return outcome;
  }

  async function forgetOldest(): Promise<void> {
    const old = (await storage.listKept()).slice(MOST_KEPT).filter(({ work }) => !hasChanges(work));
    if (old.length > 0) await storage.remove(old.map(({ id }) => id));
    for (const { id } of old) documents.delete(id);
  }

  /** Changes that come before its turn are taken together. */
  function sync(document: GraphDocument): Promise<void> {
    const turn =
      due.get(document) ??
      inTurn(async () => {
        due.delete(document);
        const { status } = entryOf(document);
        if (!['waiting', 'kept', 'shared', 'off', 'blocked'].includes(status.peek())) return;
        status.value = await write(document).catch(statusAfter);
        await refresh();
      });
    due.set(document, turn);
    return turn;
  }

  function keepAgain(document: GraphDocument): Promise<void> {
    const entry = entryOf(document);
    if (entry.status.peek() === 'forgotten') entry.base.value = undefined;
    entry.status.value = 'waiting';
    if (!documents.has(document.id)) documents.set(document.id, document);
    return sync(document);
  }

  const isForgotten = (document: GraphDocument) => entryOf(document).status.peek() === 'forgotten';

  async function catchUp(document: GraphDocument): Promise<void> {
    await sync(document);
    if (isForgotten(document)) await keepAgain(document);
  }

  async function find(input: Input, open?: GraphDocument): Promise<GraphDocument> {
    if (open?.input === input) return open;
    const loaded = input.name === undefined ? await input.load() : undefined;
    const source = loaded && (await blobOf(loaded.source as FileSource));
    const isOther = async (file?: Blob) =>
      source && file && !(await haveSameBytes(source, file).catch(() => false));
    // Files that differ only in their middles have one hash.
    for (let id = await idOf(input, source); ; id += '+') {
      const known = documents.get(id);
      const stored = await unlessStalled(storage.getStored(id));
      if (await isOther(stored?.files.source ?? (known && entryOf(known).source))) continue;
      if (!known || (isForgotten(known) && known !== open)) {
        return add(id, { ...input }, source, stored);
      }
      // Opening a file is a wish to have it kept.
      await unlessStalled(catchUp(known));
      return known;
    }
  }

  async function load(id: string): Promise<GraphDocument | undefined> {
    const stored = await unlessStalled(storage.getStored(id));
    const known = documents.get(id);
    if (known && stored) await unlessStalled(catchUp(known));
    if (known || !stored) return known;
    const { source } = stored.files;
    const { sample, title = '', description, credit } = stored.kept.graph;
    const input = source
      ? { title, description, credit, load: async () => ({ source, options: {} }) }
      : samples.find(({ name, title: own }) => name === sample && own === title);
    return input && add(id, { ...input }, source, stored);
  }

  /** This tab's documents that have been in storage: the one with this id, or all. */
  const onceStored = (id?: string) =>
    [...documents.values()].filter(
      (document) => (id ?? document.id) === document.id && entryOf(document).base.peek(),
    );

  function forget(id?: string): ReturnType<Library['forget']> {
    return inTurn(async () => {
      const removed = await storage.remove(id === undefined ? undefined : [id]);
      const forgotten = onceStored(id).filter((document) => !isForgotten(document));
      for (const document of forgotten) entryOf(document).status.value = 'forgotten';
      await refresh();
      return async () => {
        await inTurn(() =>
          storage.restore(removed, (old, since) => ({
            ...since,
            ...mergeContent(BLANK, old, since),
          })),
        );
        for (const document of forgotten) entryOf(document).status.value = 'waiting';
        // The same file may have been opened again since.
        await Promise.all([...[...forgotten, ...onceStored(id)].map(sync), refresh()]);
      };
    });
  }

  async function setKeepsNone(none: boolean): Promise<void> {
    await inTurn(() => storage.setKeepsNone(none));
    await refresh();
  }

  const isWritten = (document: GraphDocument) =>
    isEqual(entryOf(document).base.value?.work, document.work.value);
  const statusOf = (document: GraphDocument) => entryOf(document).status;
  return {
    recent,
    keepsNone,
    statusOf,
    isWritten,
    find,
    load,
    sync,
    keepAgain,
    forget,
    setKeepsNone,
    refresh,
  };
}
