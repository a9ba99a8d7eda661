import type { EditRequest, NamedEdge } from '../contract/calls/edit.js';
import type { Edit } from '../contract/types/edits.js';
import { badOption, checkName, checkOptionNames } from '../contract/validate.js';

/** By the `add` of each undo, its `unmerge`: callers may pass on only `add` and `remove`. */
export const unmergedBy = new WeakMap<object, string[] | undefined>();

function checkList(name: keyof Edit, wanted: string, list: unknown = []): unknown[] {
  if (typeof list === 'object' && list !== null && Symbol.iterator in list)
    return [...(list as Iterable<unknown>)];
  throw badOption(name, `a list of ${wanted}`, list);
}

function checkEdges(list: keyof Edit, edges: unknown): NamedEdge[] {
  return checkList(list, 'edges, such as [["a", "b"]]', edges).map((edge, at) => {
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
  const { unmerge = edit.add && unmergedBy.get(edit.add) } = edit;
  return {
    add: checkEdges('add', edit.add),
    remove: checkEdges('remove', edit.remove),
    merge: checkEdges('merge', edit.merge),
    unmerge: checkList('unmerge', 'nodes', unmerge).map(checkName),
  };
}
