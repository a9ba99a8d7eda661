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

/** The change that lists one type of node, or each query's own, or else any. */
export function withKind(
  { views }: Question,
  { type, ownKind = false }: { type?: string; ownKind?: boolean },
): Partial<Question> {
  return { type: ownKind ? undefined : type, views: { ...views, nearest: { ownKind } } };
}

/** The only type of node in the list of `node`, if there is one. */
export async function kindToList(
  graph: Graph,
  question: Question,
  node = question.nodes[0],
): Promise<string | undefined> {
  return listsOwnKind(graph, question) ? (await graph.describe(node))[0].type : question.type;
}

/** The options of a list. The app asks for a proved order, and a figure only if its tag does. */
export function useListOptions(question: Question): ReturnType<typeof listOptionsOf> {
  const usual = useIsEmbedded() ? undefined : precisionToShow(methodOf(question, 'ranking'));
  const precision = (question.values.precision as number | undefined) ?? usual;
  return { ...listOptionsOf(question), precision };
}

/** The ranking that the question asks for, and its request as plain data. */
export function useRanking(
  graph: Graph,
  question: Question,
  more: NearestOptions,
): [query: Query<Ranking>, request: unknown] {
  const options = { ...useListOptions(question), ...more };
  const nodes = queryOf(question);
  const request = [nodes, options, listsOwnKind(graph, question)];
  const query = useQuery<Ranking>(
    graph,
    request,
    async (controls) =>
      graph.nearest(nodes, { ...options, type: await kindToList(graph, question), ...controls }),
    'ranking',
  );
  return [query, request];
}
