import type { Graph, NearestOptions, Ranking } from 'nearwalk';
import { isTwoMode } from '../../../wasm/contract/stored/view-names.js';
import {
  listOptionsOf,
  methodOf,
  queryOf,
  type ViewState,
} from '../../../wasm/contract/stored/view-state.js';
import { precisionToShow } from '../../../wasm/contract/wording/lists.js';
import { type Query, useQuery } from '../../state/use-query.js';
import { useIsEmbedded } from '../stage/host.js';

/** Whether the list is of the query's own kind of node, whichever that is. */
export const listsOwnKind = (graph: Graph, { type, views }: ViewState): boolean =>
  type === undefined && views.nearest?.ownKind === true && isTwoMode(graph.summary);

/** The ranking that the state asks for, and that question as plain data. */
export function useRanking(
  graph: Graph,
  state: ViewState,
  more: NearestOptions,
): [query: Query<Ranking>, question: unknown] {
  const usual = useIsEmbedded() ? undefined : precisionToShow(methodOf(state, 'ranking'));
  const precision = (state.values.precision as number | undefined) ?? usual;
  const options = { ...listOptionsOf(state), precision, ...more };
  const nodes = queryOf(state);
  const ownKind = listsOwnKind(graph, state);
  const question = [nodes, options, ownKind];
  const query = useQuery<Ranking>(graph, question, async (controls) => {
    const type = ownKind ? (await graph.describe(state.nodes[0]))[0].type : options.type;
    return graph.nearest(nodes, { ...options, type, ...controls });
  });
  return [query, question];
}
