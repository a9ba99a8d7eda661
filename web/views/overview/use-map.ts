import type { Excerpt, Graph } from 'nearwalk';
import { MOST_NODES } from '../../../wasm/contract/stored/view-names.js';
import type { Point } from '../../answer/picture/layout/geometry.js';
import { stressLayout } from '../../answer/picture/layout/stress.js';
import { type PlacedExcerpt, useExcerpt } from '../../answer/picture/use-excerpt.js';
import { useStore } from '../../workspace/context.js';
import { nodeLayout } from './layout/nodes.js';

/** Up to this size the map has every node. */
export const MOST_ON_MAP = 5000;
const NODES_IN_PART = 600;

/** Each graph's last map, so that its views share one and coming back costs nothing. */
const known = new WeakMap<Graph, { revision: number; positions: Point[] }>();

/** Every node of a graph in its place, or for a larger graph those around one node. */
export function useMap(graph: Graph, around?: string): PlacedExcerpt | undefined {
  const revision = useStore().revision.value;
  const isWhole = graph.summary.nodes <= MOST_ON_MAP;

  function* layout(excerpt: Excerpt): Generator<Point[]> {
    const last = known.get(graph);
    if (last?.revision === revision) return yield last.positions;
    const nodes = isWhole ? excerpt.nodes : excerpt.nodes.map((node) => ({ ...node, group: 0 }));
    const steps = nodes.length <= MOST_NODES ? stressLayout : nodeLayout;
    let positions: Point[] = [];
    for (positions of steps({ ...excerpt, nodes })) yield positions;
    if (isWhole) known.set(graph, { revision, positions });
  }

  // The nodes have groups only once the overview is made.
  const prepare = (signal: AbortSignal) => graph.overview({ signal });
  const part = isWhole ? { limit: MOST_ON_MAP, prepare } : { limit: NODES_IN_PART, around };
  const map = useExcerpt(graph, layout, part);
  return map?.graph === graph ? map : undefined;
}
