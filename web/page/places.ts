/** What an address or a saved page asks to have opened. */
import { readLink } from '../share/formats/link.js';
import { readSavedBlock } from '../share/formats/saved-page.js';
import { restoreGraph } from '../share/formats/stored-graph.js';
import type { Input, Reading } from '../state/input.js';
import { defaultViewState, type ViewState } from '../state/view-state.js';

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

export async function savedPlace(block: string, samples: readonly Input[]): Promise<Place> {
  try {
    const { graph, state } = readSavedBlock(block);
    const { input, reading } = await restoreGraph(graph, samples);
    // With a name it is one of this page's samples, and links to it are short.
    return { input: input.name ? input : { ...input, name: 'saved' }, reading, state };
  } catch (error) {
    return unreadable('This saved page', error);
  }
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
    if (graph.sample ?? graph.data) return { ...(await restoreGraph(graph, samples)), state };
    if (graph.title === undefined) return { ...home, state };
    const advice = 'It is too large to go in a link. Open it here, and the question will follow.';
    return { ...unreadable(graph.title, new Error(advice)), state, awaits: graph.title };
  } catch (error) {
    return unreadable('This link', error);
  }
}
