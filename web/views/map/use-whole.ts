import type { Excerpt, Graph } from 'nearwalk';
import { useEffect, useState } from 'preact/hooks';
import { MOST_NODES } from '../../../wasm/contract/stored/view-names.js';
import type { Point } from '../../picture/layout/geometry.js';
import { useStore } from '../../state/context.js';
import { placesOf } from './places.js';

export interface Whole extends Excerpt {
  places: Point[];
  indexOf: Map<string, number>;
}

/** All of a small graph. The one before stays until it is ready, so that nothing flickers. */
export function useWhole(graph: Graph): Whole | undefined {
  const [whole, setWhole] = useState<Whole>();
  useEffect(() => {
    const controller = new AbortController();
    graph.excerpt({ limit: MOST_NODES, signal: controller.signal }).then(
      (excerpt) => {
        const indexOf = new Map(excerpt.nodes.map(({ node }, index) => [node, index]));
        setWhole({ ...excerpt, indexOf, places: placesOf(excerpt) });
      },
      // Overtaken by another graph.
      () => {},
    );
    return () => controller.abort();
  }, [graph, useStore().revision.value]);
  return whole;
}
