import type { Excerpt, Graph } from 'nearwalk';
import { MOST_NODES } from '../../../wasm/contract/stored/view-names.js';
import type { Point } from '../../answer/picture/layout/geometry.js';
import { stressLayout } from '../../answer/picture/layout/stress.js';
import { type PlacedExcerpt, useExcerpt } from '../../answer/picture/use-excerpt.js';
import { nodeLayout } from './layout/nodes.js';

/** Up to this size the map has every node. */
export const MOST_ON_MAP = 5000;
const NODES_IN_PART = 600;

/** Every node of a graph in its place, or for a larger graph those around one node. */
export function useMap(graph: Graph, around?: string): PlacedExcerpt | undefined {
  const isWhole = graph.summary.nodes <= MOST_ON_MAP;

  function layout(excerpt: Excerpt): Iterable<Point[]> {
    const nodes = isWhole ? excerpt.nodes : excerpt.nodes.map((node) => ({ ...node, group: 0 }));
    return (nodes.length <= MOST_NODES ? stressLayout : nodeLayout)({ ...excerpt, nodes });
  }

  // The nodes have groups only once the overview is made.
  const prepare = (signal: AbortSignal) => graph.overview({ signal });
  const part = isWhole
    ? { limit: MOST_ON_MAP, prepare, job: 'map' }
    : { limit: NODES_IN_PART, around };
  const map = useExcerpt(graph, layout, part);
  return map?.graph === graph ? map : undefined;
}
