import type { AllNearestOptions, AllProgress, Graph, NodeRanking } from 'nearwalk';
import { loadNames, withNames } from '../../question/nodes/use-labels.js';

export interface EveryListOptions extends AllNearestOptions {
  /** Whether each node lists the nodes of its own type. */
  ownKind?: boolean;
  nameBy?: string;
}

/** A job lists one type of node, so each type takes a job, of which its own nodes' rows are kept. */
async function* amongOwnKind(graph: Graph, options: AllNearestOptions) {
  const { types = [] } = graph.summary;
  const typeOf = new Map((await graph.describe()).map(({ node, type }) => [node, type]));
  const kinds = [...new Set([...types, ...typeOf.values()])];
  for (const [before, type] of kinds.entries()) {
    const onProgress = ({ phase, done, total }: AllProgress) =>
      options.onProgress?.({ phase, total, done: (before * total + done) / kinds.length });
    for await (const row of graph.allNearest({ ...options, type, onProgress })) {
      if (typeOf.get(row.node) === type) yield row;
    }
  }
}

/** For each node, the list that Nearest shows for it. */
export async function* everyList(
  graph: Graph,
  { ownKind, nameBy, ...options }: EveryListOptions,
): AsyncGenerator<NodeRanking> {
  const nameOf = await loadNames(graph, nameBy);
  for await (const row of ownKind ? amongOwnKind(graph, options) : graph.allNearest(options)) {
    yield nameBy === undefined ? row : withNames(row, nameOf);
  }
}
