/** A tour: questions with captions, as saved pages and the element hold it. */
import { checkState, damaged, isRecord } from './check.js';
import { checkGraph, type StoredGraph } from './stored-graph.js';
import type { ViewState } from './view-state.js';

/** It has a `reading` or `nodes` only where they differ from its page's. Empty `nodes` are none. */
export interface StoredSlide extends Pick<StoredGraph, 'reading' | 'nodes'> {
  /** Plain text. It may be empty. */
  caption: string;
  state: ViewState;
}

/** The slides with their gaps filled. Throws if one is damaged. */
export function checkTour(given: unknown): StoredSlide[] {
  const wanted = '"tour" must be a list of { caption, state }, where each caption is text.';
  if (!Array.isArray(given)) throw damaged(wanted);
  return given.map((slide) => {
    if (!isRecord(slide)) throw damaged(wanted);
    const { caption = '', state = {} } = slide;
    if (typeof caption !== 'string') throw damaged(wanted);
    const { reading, nodes } = checkGraph(slide);
    return { caption, state: checkState(state), reading, nodes };
  });
}
