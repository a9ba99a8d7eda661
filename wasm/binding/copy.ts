/** A graph and its names as plain bytes, which can travel to another worker. */
import type { Core, Pointer } from './core.js';
import { CoreGraph } from './graph.js';
import { Names } from './reading/names.js';
import { check } from './status.js';

interface CopyExports {
  graph_header_size(): number;
  graph_parts(graph: Pointer): Pointer;
  graph_blank(model: Pointer, graph: Pointer): number;
  names_add(names: Pointer, ids: Pointer, count: number, nodes: Pointer): number;
}

/** Mirrors `NW_PART_COUNT` in src/graph/parts.h. */
const PART_COUNT = 7;

export interface FlatGraph {
  header: Uint8Array;
  parts: Uint8Array[];
  ids: Uint8Array;
}

/** Views of the graph's own arrays. */
function partsOf({ core, pointer }: CoreGraph): Uint8Array[] {
  const table = core.words(core.exports<CopyExports>().graph_parts(pointer), 2 * PART_COUNT);
  return Array.from({ length: PART_COUNT }, (_, i) => core.bytes(table[2 * i], table[2 * i + 1]));
}

export function flatBytes(graph: CoreGraph, names: Names): number {
  return partsOf(graph).reduce((sum, part) => sum + part.length, names.bytes().length);
}

export function flatten(graph: CoreGraph, names: Names): FlatGraph {
  const { core, pointer } = graph;
  return {
    header: core.bytes(pointer, core.exports<CopyExports>().graph_header_size()).slice(),
    parts: partsOf(graph).map((part) => part.slice()),
    ids: names.bytes().slice(),
  };
}

/** Every node keeps its number, so the copy answers as the original does, to the last bit. */
export function unflatten(core: Core, flat: FlatGraph): { graph: CoreGraph; names: Names } {
  const calls = core.exports<CopyExports>();
  const graph = core.lend([flat.header, new Uint32Array(1)], (model, made) => {
    check(calls.graph_blank(model, made));
    return new CoreGraph(core, core.words(made, 1)[0]);
  });
  for (const [at, part] of partsOf(graph).entries()) part.set(flat.parts[at]);
  const names = new Names(core);
  core.lend([flat.ids, new Uint32Array(graph.nodeCount)], (ids, nodes) => {
    check(calls.names_add(names.pointer, ids, graph.nodeCount, nodes));
  });
  return { graph, names };
}
