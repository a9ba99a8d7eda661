/** A graph and its names as plain bytes, which can travel to another worker. */
import type { Core, Pointer } from './core.js';
import { CoreGraph } from './graph.js';
import { Names } from './reading/names.js';
import { check } from './status.js';

interface CopyExports {
  graph_buffer_count(): number;
  graph_buffers(graph: Pointer): Pointer;
  graph_blank(model: Pointer, graph: Pointer): number;
  names_add(names: Pointer, ids: Pointer, count: number, nodes: Pointer): number;
}

export interface FlatGraph {
  header: Uint8Array;
  buffers: Uint8Array[];
  ids: Uint8Array;
}

/** Views of the graph's own arrays. */
function buffersOf({ core, pointer }: CoreGraph): Uint8Array[] {
  const calls = core.exports<CopyExports>();
  const buffers = core
    .struct('buffer')
    .readArray(calls.graph_buffers(pointer), calls.graph_buffer_count());
  return buffers.map(({ bytes, size }) => core.bytes(bytes, size));
}

export function flatBytes(graph: CoreGraph, names: Names): number {
  return buffersOf(graph).reduce((sum, buffer) => sum + buffer.length, names.bytes().length);
}

export function flatten(graph: CoreGraph, names: Names): FlatGraph {
  const { core, pointer } = graph;
  return {
    header: core.bytes(pointer, core.struct('graph').size).slice(),
    buffers: buffersOf(graph).map((buffer) => buffer.slice()),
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
  for (const [at, buffer] of buffersOf(graph).entries()) buffer.set(flat.buffers[at]);
  const names = new Names(core);
  core.lend([flat.ids, new Uint32Array(graph.nodeCount)], (ids, nodes) => {
    check(calls.names_add(names.pointer, ids, graph.nodeCount, nodes));
  });
  return { graph, names };
}
