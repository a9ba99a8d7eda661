import { NW_FAULT_NONE, type nw_change_fields } from '#core';
import type { CoreGraph } from './graph.js';
import type { Names } from './reading/names.js';

/** An edge's new weight, 0 to remove it. */
export type Change = Required<nw_change_fields>;

export interface NewNode {
  id: string;
  type: number;
}

/** 0 if there is no such edge. */
export function weightOf({ core, struct }: CoreGraph, from: number, to: number): number {
  return core.nw_graph_weight(struct, from, to);
}

export function isWeight({ core }: CoreGraph, value: number): boolean {
  return core.nw_weight_check(value) === NW_FAULT_NONE;
}

/** Changes the graph and its names together, or throws and changes neither. */
export function applyEdit(
  { core, struct }: CoreGraph,
  names: Names,
  nodes: readonly NewNode[],
  changes: readonly Change[],
): void {
  const newTypes = Uint8Array.from(nodes, ({ type }) => type);
  try {
    names.add(nodes.map(({ id }) => id));
    core.nw_graph_edit(struct, {
      newNodes: nodes.length,
      newTypes,
      changes,
      changeCount: changes.length,
    });
  } catch (error) {
    core.nw_names_truncate(names.struct, struct.nodeCount);
    throw error;
  }
}
