import type { Follow } from '../../contract/types/applications.js';
import type { Pointer } from '../core.js';
import type { CoreGraph } from '../graph.js';

interface LinkExports {
  links_of(graph: Pointer, node: number, follow: number, ends: Pointer): number;
}

/** Mirrors `nw_follow` in src/apps/ways.h. */
export const FOLLOW: Record<Follow, number> = { both: 0, out: 1, in: 2 };

/** The other nodes that the node has an arc to or from, each once. */
export function linksOf(graph: CoreGraph, node: number, follow: Follow = 'both'): Uint32Array {
  const { core, pointer } = graph;
  return core.lend([new Uint32Array(graph.degree(node))], (ends) => {
    const count = core.exports<LinkExports>().links_of(pointer, node, FOLLOW[follow], ends);
    return core.words(ends, count).slice();
  });
}
