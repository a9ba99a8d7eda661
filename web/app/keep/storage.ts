/** The kept graphs in IndexedDB. Any of these rejects if the browser blocks its storage. */
import { createStore, del, entries, get, set, update } from 'idb-keyval';
import {
  type Kept,
  type KeptFiles,
  readKept,
  writeKept,
} from '../../../wasm/contract/stored/kept.js';
import { isPinned } from '../../workspace/trail.js';

const records = createStore('nearwalk', 'kept');
const KEEP_NONE = 'keep-none';
const keyOf = (id: string) => `graph:${id}`;
const filesKeyOf = (id: string) => `files:${id}`;

/** Beyond this, the oldest graphs go, unless they have a pinned step. */
const MOST_KEPT = 10;

export const keepsNone = async (): Promise<boolean> => Boolean(await get(KEEP_NONE, records));
export const setKeepsNone = async (none: boolean): Promise<void> => set(KEEP_NONE, none, records);

/** The latest first. Those that this release cannot read are left out, and left alone. */
export async function listKept(): Promise<Kept[]> {
  const kept = (await entries<string>(records)).flatMap(([key, record]) => {
    try {
      return key.startsWith(keyOf('')) ? readKept(record) : [];
    } catch {
      return [];
    }
  });
  return kept.sort((a, b) => b.keptAt - a.keptAt);
}

/** The blobs that came from here, and so need no writing back. */
const loaded = new WeakSet<Blob>();

export async function getFiles(id: string): Promise<KeptFiles | undefined> {
  const files = await get<KeptFiles>(filesKeyOf(id), records);
  for (const blob of Object.values(files ?? {})) if (blob) loaded.add(blob);
  return files;
}

export async function setFiles(id: string, files: KeptFiles): Promise<void> {
  const stored = await getFiles(id);
  const isStored = (name: keyof KeptFiles) =>
    files[name] ? loaded.has(files[name]) && stored?.[name] : stored && !stored[name];
  if (!isStored('source') || !isStored('nodes')) await set(filesKeyOf(id), files, records);
}

/** In one transaction, so that no other tab writes between the reading and the writing. */
export async function updateKept(id: string, change: (stored?: Kept) => Kept): Promise<void> {
  await update(keyOf(id), (record) => writeKept(change(record && readKept(record))), records);
}

export async function forget(id: string): Promise<void> {
  await Promise.all([del(keyOf(id), records), del(filesKeyOf(id), records)]);
}

export async function forgetAll(): Promise<void> {
  const keys = (await entries<string>(records)).map(([key]) => key);
  await Promise.all(keys.filter((key) => key !== KEEP_NONE).map((key) => del(key, records)));
}

export async function forgetOldest(): Promise<void> {
  const old = (await listKept()).slice(MOST_KEPT).filter(({ trail }) => !trail.some(isPinned));
  await Promise.all(old.map(({ id }) => forget(id)));
}
