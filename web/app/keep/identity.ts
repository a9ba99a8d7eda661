/** Between an open graph and its record in storage. */
import type { Kept, KeptFiles } from '../../../wasm/contract/stored/kept.js';
import type { Input, Reading } from '../../document/input.js';
import type { Opened } from '../../workspace/store.js';
import { getFiles } from './storage.js';

/** How much of each end of a file goes into its id. */
const SAMPLED_BYTES = 1 << 16;

const blobOf = (file: unknown): Blob | undefined =>
  file === undefined || file instanceof Blob ? file : new Blob([file as BlobPart]);

/** FNV-1a, since a page that is served without TLS has no `crypto.subtle`. */
async function hashOf(parts: BlobPart[]): Promise<string> {
  const bytes = new Uint8Array(await new Blob(parts).arrayBuffer());
  const hash = bytes.reduce((sum, byte) => Math.imul(sum ^ byte, 0x01000193), 0x811c9dc5);
  return (hash >>> 0).toString(36);
}

export async function filesOf({ input, reading }: Opened): Promise<KeptFiles> {
  const loaded = input.name === undefined ? await input.load() : undefined;
  const { nodes } = { ...loaded?.options, ...reading };
  return { source: blobOf(loaded?.source), nodes: blobOf(nodes) };
}

/** The same when the same file is opened again. A page's own tour is kept apart from other work. */
export async function idOf(input: Input, { source }: KeptFiles): Promise<string> {
  if (input.kept) return input.kept;
  const ends = source ? [source.slice(0, SAMPLED_BYTES), source.slice(-SAMPLED_BYTES)] : [];
  const tour = JSON.stringify(input.tour ?? []);
  return `${(source?.size ?? 0).toString(36)}-${await hashOf([input.title, tour, ...ends])}`;
}

/** The arguments of the store's `open`. Nothing if its file, or its sample, is not here. */
export async function reopen(
  { id, graph }: Kept,
  samples: readonly Input[],
): Promise<{ input: Input; reading: Reading } | undefined> {
  const { source, nodes } = (await getFiles(id)) ?? {};
  const { sample, title = '', description, credit } = graph;
  const origin = source
    ? { title, description, credit, load: async () => ({ source, options: {} }) }
    : samples.find(({ name, title: own }) => name === sample && own === title);
  const reading = { ...graph.reading, ...(nodes && { nodes }) };
  return origin && { input: { ...origin, kept: id }, reading };
}
