/** What a link or a saved page asks to have opened. */
import { samples as builtIn } from '../../../samples/index.js';
import type { Link } from '../../../wasm/contract/stored/link.js';
import { findSavedBlock, readSavedBlock } from '../../../wasm/contract/stored/saved-page.js';
import { restoreGraph } from '../../../wasm/contract/stored/stored-graph.js';
import { withNodeTable } from '../../document/document.js';
import { type Input, unreadableInput } from '../../document/input.js';
import type { Library } from '../../document/library.js';
import { placeOf } from '../../document/trail.js';
import type { OpenRequest, Store } from '../../workspace/store.js';

export interface Shared extends OpenRequest {
  input: Input;
  opensOnTour?: boolean;
}

/** Gzip ends with the checksum and the length of what it holds. */
const GZIP_TRAILER_LETTERS = 12;

/** With a `name` its graph can be listed as a sample, and links to it are short. */
export async function readSavedPage(block: string, name?: string): Promise<Shared> {
  try {
    const { graph, state, tour = [], opensOnTour } = readSavedBlock(block);
    const { input, reading } = await restoreGraph(graph, builtIn);
    const checksum = name && graph.data?.slice(-GZIP_TRAILER_LETTERS);
    const saved = { reading, state, tour };
    return { input: { name, ...input, saved, checksum }, reading, state, opensOnTour };
  } catch (error) {
    return { input: unreadableInput('This saved page', error) };
  }
}

export async function openShared(store: Store, shared: Shared): Promise<void> {
  const { input, opensOnTour, ...request } = shared;
  await store.open(input, request);
  const [first] = store.opened.peek()?.document.work.peek().slides ?? [];
  const isOpen =
    store.attempt.peek()?.input === input && store.opening.status.peek().phase === 'done';
  if (opensOnTour && first && isOpen) await store.go(placeOf(first));
}

/** Takes the graph and the question out of a saved page. False if the file is none. */
export async function openSavedPage(store: Store, file: File): Promise<boolean> {
  const block = /\.html?$/i.test(file.name) ? findSavedBlock(await file.text()) : undefined;
  if (block !== undefined) openShared(store, await readSavedPage(block));
  return block !== undefined;
}

/** A link that names no graph is about the one at `home`. Nothing if its file is not to be had. */
export async function readLinked(
  { graph, state }: Link,
  { samples, home, library }: { samples: readonly Input[]; home: Shared; library: Library },
): Promise<Shared | undefined> {
  const kept = graph.kept === undefined ? undefined : await library.load(graph.kept);
  if (graph.data === undefined && kept) {
    const reading = withNodeTable(kept, kept.work.peek().revision, graph.reading ?? {});
    return { input: kept.input, reading, state };
  }
  if (graph.sample ?? graph.data) {
    const { input, reading } = await restoreGraph(graph, samples);
    // A link to a saved page's graph may hold only the corrections to that page's reading.
    const own = input.name === 'saved' ? home.reading : undefined;
    return { input: kept?.input ?? input, reading: { ...own, ...reading }, state };
  }
  return graph.title === undefined
    ? { input: home.input, reading: home.reading, state }
    : undefined;
}
