/**
 * Engines optimise a function once it has run hot, but only for its next call. That is too late for
 * the builder, which is called once, and for the first query. Running both on a throwaway graph gets
 * them optimised in the background while a large file is read.
 */

import type { Core } from '../binding/core.js';
import type { CoreGraph } from '../binding/graph.js';
import { Draft } from '../binding/reading/draft.js';
import { runSearch } from '../binding/search.js';

/** Enough nodes to be renumbered, and enough work to count as hot. */
const NODES = 1 << 14;
const PICTURE_NODES = 300;

/** Node i links to 2i and 2i + 1, so that a few steps reach every node. */
function deBruijnGraph(core: Core): CoreGraph {
  const draft = new Draft(core);
  draft.names.add(Array.from({ length: NODES }, (_, node) => String(node)));
  const ends = new Uint32Array(4 * NODES).map((_, at) => (at % 2 ? at >> 1 : at >> 2) % NODES);
  draft.add(ends, new Float64Array(2 * NODES).fill(1));
  const { graph } = draft.finish('undirected');
  draft.names.free();
  return graph;
}

function runQuery(graph: CoreGraph): void {
  const question = {
    measure: 'truncated-commute',
    method: 'push',
    settings: { horizon: 10, tolerance: 0.01, k: 10 },
    sources: new Map([[NODES / 2, 1]]),
  };
  const task = runSearch(
    graph,
    question,
    (search) => search.picture(PICTURE_NODES),
    (search) => search.results(),
  );
  while (!task.next().done);
}

export function warmUp(core: Core, withQuery: boolean): void {
  const graph = deBruijnGraph(core);
  if (withQuery) runQuery(graph);
  graph.free();
}
