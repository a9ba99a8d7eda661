/** The choice of one type of node to list. */
import type { Graph } from 'nearwalk';
import { isTwoMode } from '../../wasm/contract/stored/view-names.js';
import type { Question } from '../../wasm/contract/stored/view-state.js';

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
