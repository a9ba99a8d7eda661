import type { EditRequest, NamedEdge } from '../contract/calls/edit.js';
import type { Edit } from '../contract/types/edits.js';
import { badOption, checkName, checkOptionNames } from '../contract/validate.js';

function checkList(name: keyof Edit, wanted: string, list: unknown = []): unknown[] {
  if (typeof list === 'object' && list !== null && Symbol.iterator in list)
    return [...(list as Iterable<unknown>)];
  throw badOption(name, `a list of ${wanted}`, list);
}

const EDGES = 'edges, such as [["a", "b"]]';

function checkEdges(list: keyof Edit, edges: unknown): NamedEdge[] {
  return checkList(list, EDGES, edges).map((edge, at) => {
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

export function checkEdit(edit: Edit): Omit<EditRequest, 'opened'> {
  checkOptionNames(edit, ['add', 'remove', 'merge', 'unmerge']);
  return {
    add: checkEdges('add', edit.add),
    remove: checkEdges('remove', edit.remove),
    merge: checkEdges('merge', edit.merge),
    unmerge: checkList('unmerge', 'nodes', edit.unmerge).map(checkName),
  };
}
