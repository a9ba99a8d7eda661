import type { Follow } from '../../contract/types/applications.js';
import { NW_FOLLOW_BOTH, NW_FOLLOW_IN, NW_FOLLOW_OUT } from '../constants.js';
import type { Pointer } from '../core.js';
import type { CoreGraph } from '../graph.js';

interface LinkExports {
  links_of(graph: Pointer, node: number, follow: number, ends: Pointer): number;
}

export const FOLLOW: Record<Follow, number> = {
  both: NW_FOLLOW_BOTH,
  out: NW_FOLLOW_OUT,
  in: NW_FOLLOW_IN,
};

/** The other nodes that the node has an arc to or from, each once. */
export function linksOf(graph: CoreGraph, node: number, follow: Follow = 'both'): Uint32Array {
  const { core, pointer } = graph;
  return core.lend([new Uint32Array(graph.degree(node))], (ends) => {
    const count = core.exports<LinkExports>().links_of(pointer, node, FOLLOW[follow], ends);
    return core.words(ends, count).slice();
  });
}
