import type { Graph, NearestOptions, Ranking } from 'nearwalk';
import {
  listOptionsOf,
  methodOf,
  type Question,
  queryOf,
} from '../../../wasm/contract/stored/view-state.js';
import { precisionToShow } from '../../../wasm/contract/wording/lists.js';
import { type Query, useQuery } from '../../answer/use-query.js';
import { kindToList, listsOwnKind } from '../../question/kinds.js';
import { useIsEmbedded } from '../../workspace/host.js';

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
