import type { Graph } from 'nearwalk';
import { unmetRequirement } from '../../../wasm/contract/stored/view-names.js';
import { useStore } from '../../workspace/context.js';
import type { ViewEntry } from '../figures.js';

/** The views that apply to the graph, and the chosen one. The first stands in for one that does not. */
export function useViews(graph: Graph, views: readonly ViewEntry[]) {
  const { view } = useStore().question.value;
  const offered = views.filter(
    ({ name, mostNodes = Infinity }) =>
      graph.summary.nodes <= mostNodes && !unmetRequirement(name, graph.summary),
  );
  return { offered, current: offered.find(({ name }) => name === view) ?? offered[0] };
}
