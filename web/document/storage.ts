/** The kept documents in IndexedDB. Any of these rejects if the browser blocks its storage. */
import { createStore, entries, get, getMany, promisifyRequest, set } from 'idb-keyval';
import { type Kept, type KeptFiles, readKept, writeKept } from './kept.js';

const records = createStore('nearwalk', 'kept');
const KEEP_NONE = 'keep-none';
const keyOf = (id: string) => `graph:${id}`;
const filesKeyOf = (id: string) => `files:${id}`;

export interface Stored {
  kept: Kept;
  files: KeptFiles;
}

export const keepsNone = async (): Promise<boolean> => Boolean(await get(KEEP_NONE, records));
export const setKeepsNone = async (none: boolean): Promise<void> => set(KEEP_NONE, none, records);

function storedOf(record: unknown, files: KeptFiles = {}): Stored | undefined {
  return record === undefined ? undefined : { kept: readKept(record, files), files };
}

export async function getStored(id: string): Promise<Stored | undefined> {
  const [record, files] = await getMany([keyOf(id), filesKeyOf(id)], records);
  return storedOf(record, files);
}

/** The latest first. Those that this release cannot read are left out, and left alone. */
export async function listKept(): Promise<Kept[]> {
  const all = new Map(await entries<string>(records));
  const kept = [...all].flatMap(([key, record]) => {
    try {
      return key.startsWith(keyOf('')) ? readKept(record, all.get(filesKeyOf(record.id))) : [];
    } catch {
      return [];
    }
  });
  return kept.sort((a, b) => b.keptAt - a.keptAt);
}

/** All of it is written or none, and no other tab writes meanwhile. */
async function inTransaction<Result>(
  work: (store: IDBObjectStore) => Promise<Result>,
): Promise<Result> {
  return records('readwrite', async (store) => {
    const { transaction } = store;
    const ended = new Promise((resolve) => {
      transaction.oncomplete = () => resolve(undefined);
      transaction.onabort = () => resolve(transaction.error ?? new Error('It was not written.'));
    });
    const result = await work(store).catch((error) => {
      if (!transaction.error) transaction.abort();
      throw error;
    });
    const failure = await ended;
    if (failure) throw failure;
    return result;
  });
}

/** `change` gives what to write, if anything. A file that is there already is not replaced. */
export function updateStored(
  id: string,
  change: (stored: Stored | undefined, keepsNone: boolean) => Stored | undefined,
): Promise<void> {
  return inTransaction(async (store) => {
    const [record, files = {}, none] = await Promise.all(
      [keyOf(id), filesKeyOf(id), KEEP_NONE].map((key) => promisifyRequest(store.get(key))),
    );
    const next = change(storedOf(record, files), Boolean(none));
    if (!next) return;
    store.put(writeKept(next.kept), keyOf(id));
    const added = Object.entries(next.files).filter(([name, file]) => file && !files[name]);
    if (added.length > 0) store.put({ ...files, ...Object.fromEntries(added) }, filesKeyOf(id));
  });
}

/** Records as they were, by key. */
export type Removed = Map<string, unknown>;

/** With no ids, all documents, even those that this release cannot read. */
export function remove(ids?: string[]): Promise<Removed> {
  return inTransaction(async (store) => {
    const all = (await promisifyRequest(store.getAllKeys())).map(String);
    const wanted = ids?.flatMap((id) => [keyOf(id), filesKeyOf(id)]);
    const keys = all.filter((key) => wanted?.includes(key) ?? key !== KEEP_NONE);
    const values = await Promise.all(keys.map((key) => promisifyRequest(store.get(key))));
    for (const key of keys) store.delete(key);
    return new Map(keys.map((key, at) => [key, values[at]]));
  });
}

/** Puts records back. `join` makes one of two, where the same file has been kept again since. */
export function restore(removed: Removed, join: (old: Kept, since: Kept) => Kept): Promise<void> {
  return inTransaction(async (store) => {
    for (const [key, old] of removed) {
      const since = await promisifyRequest(store.get(key));
      if (since === undefined) store.put(old, key);
      else if (!key.startsWith(keyOf(''))) store.put({ ...(old as KeptFiles), ...since }, key);
      else {
        const files = removed.get(filesKeyOf(since.id)) as KeptFiles | undefined;
        store.put(writeKept(join(readKept(old, files), readKept(since))), key);
      }
    }
  });
}
