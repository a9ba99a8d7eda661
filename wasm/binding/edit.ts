import type { Pointer } from './core.js';
import type { CoreGraph } from './graph.js';
import type { Names } from './reading/names.js';
import { check } from './status.js';

interface EditExports {
  graph_weight(graph: Pointer, from: number, to: number): number;
  graph_edit(graph: Pointer, nodes: number, types: Pointer, list: Pointer, count: number): number;
  names_truncate(names: Pointer, count: number): void;
  weight_check(weight: number): number;
}

/** An `nw_change`: the edge's new weight, 0 to remove it. */
export interface Change {
  from: number;
  to: number;
  weight: number;
}

export interface NewNode {
  id: string;
  type: number;
}

/** 0 if there is no such edge. */
export function weightOf({ core, pointer }: CoreGraph, from: number, to: number): number {
  return core.exports<EditExports>().graph_weight(pointer, from, to);
}

export function isWeight({ core }: CoreGraph, value: number): boolean {
  return core.exports<EditExports>().weight_check(value) === 0;
}

/** Changes the graph and its names together, or throws and changes neither. */
export function applyEdit(
  graph: CoreGraph,
  names: Names,
  newNodes: readonly NewNode[],
  changes: readonly Change[],
): void {
  const calls = graph.core.exports<EditExports>();
  const packed = graph.core.struct('change').pack(changes);
  try {
    names.add(newNodes.map(({ id }) => id));
    graph.core.lend([Uint8Array.from(newNodes, ({ type }) => type), packed], (types, list) => {
      check(calls.graph_edit(graph.pointer, newNodes.length, types, list, changes.length));
    });
  } catch (error) {
    calls.names_truncate(names.pointer, graph.nodeCount);
    throw error;
  }
}
