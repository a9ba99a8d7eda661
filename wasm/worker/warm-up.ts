import type { Core } from '../../binding/core.js';
import { Draft } from '../../binding/reading/draft.js';

/** Enough nodes to be renumbered, and enough work to count as hot. */
const NODES = 1 << 14;

/**
 * Engines optimise a function once it has run hot, but only for its next call, and the builder is
 * called once. A throwaway ring gets it optimised in the background while a large file is read.
 */
export function warmUpBuilder(core: Core): void {
  const draft = new Draft(core);
  draft.names.add(Array.from({ length: NODES }, (_, node) => String(node)));
  const ends = new Uint32Array(4 * NODES).map((_, at) => ((at + 1) >> 1) % NODES);
  draft.add(ends, new Float64Array(2 * NODES).fill(1));
  draft.finish('undirected').graph.free();
  draft.names.free();
}
