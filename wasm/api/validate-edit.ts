import type { NamedEdge } from '../contract/calls/edit.js';
import type { Edit } from '../contract/types/edits.js';
import { badOption, checkName, checkOptionNames } from '../contract/validate.js';

function checkEdges(list: keyof Edit, edges: unknown = []): NamedEdge[] {
  if (typeof edges !== 'object' || edges === null || !(Symbol.iterator in edges)) {
    throw badOption(list, 'a list of edges, such as [["a", "b"]]', edges);
  }
  return Array.from(edges as Iterable<unknown>, (edge, at) => {
    if (!Array.isArray(edge) || edge.length < 2 || edge.length > 3) {
      throw badOption(`${list}[${at}]`, 'an edge, such as ["a", "b"]', edge);
    }
    const weight = edge[2] ?? undefined;
    if (weight !== undefined && typeof weight !== 'number') {
      throw badOption(`${list}[${at}][2]`, 'a number', weight);
    }
    return { ends: [checkName(edge[0]), checkName(edge[1])], weight };
  });
}

export function checkEdit(edit: Edit): Record<keyof Edit, NamedEdge[]> {
  checkOptionNames(edit, ['add', 'remove', 'merge']);
  return {
    add: checkEdges('add', edit.add),
    remove: checkEdges('remove', edit.remove),
    merge: checkEdges('merge', edit.merge),
  };
}
