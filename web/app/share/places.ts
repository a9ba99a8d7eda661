/** What an address or a saved page asks to have opened. */

import { samples as builtIn } from '../../../samples/index.js';
import { readLink } from '../../../wasm/contract/stored/link.js';
import { findSavedBlock, readSavedBlock } from '../../../wasm/contract/stored/saved-page.js';
import { restoreGraph } from '../../../wasm/contract/stored/stored-graph.js';
import { defaultViewState, type ViewState } from '../../../wasm/contract/stored/view-state.js';
import type { Input, Reading } from '../../document/input.js';
import type { Store } from '../../workspace/store.js';
import { reopen } from '../keep/identity.js';
import { listKept } from '../keep/storage.js';

export interface Place {
  input: Input;
  reading: Reading;
  state: ViewState;
  /** The title of a file that was too large for its link, and for which `state` is meant. */
  awaits?: string;
}

/** A place that fails to open, and so is reported as any unreadable file is. */
function unreadable(title: string, error: unknown): Place {
  const input = { title, load: () => Promise.reject(error) };
  return { input, reading: {}, state: defaultViewState() };
}

/** With a `name` its graph can be listed as a sample, and links to it are short. */
export async function savedPlace(block: string, name?: string): Promise<Place> {
  try {
    const { graph, state, tour } = readSavedBlock(block);
    const { input, reading } = await restoreGraph(graph, builtIn);
    return { input: { name, ...input, tour }, reading, state };
  } catch (error) {
    return unreadable('This saved page', error);
  }
}

/** Takes the graph and the question out of a saved page. False if the file is none. */
export async function openSavedPage(store: Store, file: File): Promise<boolean> {
  const block = /\.html?$/i.test(file.name) ? findSavedBlock(await file.text()) : undefined;
  if (block === undefined) return false;
  const { input, ...options } = await savedPlace(block);
  store.open(input, options);
  return true;
}

async function keptGraph(id: string, samples: readonly Input[]) {
  const kept = (await listKept()).find((other) => other.id === id);
  return kept && reopen(kept, samples);
}

/** A fragment that names no graph is about the one at `home`. */
export async function linkedPlace(
  fragment: string,
  samples: readonly Input[],
  home: Place,
): Promise<Place> {
  if (!fragment.includes('=')) return home;
  try {
    const { graph, state } = readLink(fragment);
    const kept = graph.kept && (await keptGraph(graph.kept, samples).catch(() => undefined));
    // Another tab may have read the file another way since.
    if (kept) return { ...kept, reading: { nodes: kept.reading.nodes, ...graph.reading }, state };
    if (graph.sample ?? graph.data) return { ...(await restoreGraph(graph, samples)), state };
    if (graph.title === undefined) return { ...home, state };
    return { ...home, reading: graph.reading ?? {}, state, awaits: graph.title };
  } catch (error) {
    return unreadable('This link', error);
  }
}
