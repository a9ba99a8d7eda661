import type { Graph, NearestOptions, Ranking } from 'nearwalk';
import { isTwoMode } from '../../../wasm/contract/stored/view-names.js';
import {
  listOptionsOf,
  methodOf,
  type Question,
  queryOf,
} from '../../../wasm/contract/stored/view-state.js';
import { precisionToShow } from '../../../wasm/contract/wording/lists.js';
import { type Query, useQuery } from '../../answer/use-query.js';
import { useIsEmbedded } from '../../workspace/host.js';

/** Whether the list is of the query's own kind of node, whichever that is. */
export const listsOwnKind = (graph: Graph, { type, views }: Question): boolean =>
  type === undefined && views.nearest?.ownKind === true && isTwoMode(graph.summary);

/** The ranking that the question asks for, and its request as plain data. */
export function useRanking(
  graph: Graph,
  question: Question,
  more: NearestOptions,
): [query: Query<Ranking>, request: unknown] {
  const usual = useIsEmbedded() ? undefined : precisionToShow(methodOf(question, 'ranking'));
  const precision = (question.values.precision as number | undefined) ?? usual;
  const options = { ...listOptionsOf(question), precision, ...more };
  const nodes = queryOf(question);
  const ownKind = listsOwnKind(graph, question);
  const request = [nodes, options, ownKind];
  const query = useQuery<Ranking>(graph, request, async (controls) => {
    const type = ownKind ? (await graph.describe(question.nodes[0]))[0].type : options.type;
    return graph.nearest(nodes, { ...options, type, ...controls });
  });
  return [query, request];
}
