/** A graph and its names as plain bytes, which can travel to another worker. */
import { NW_BUFFER_COUNT, nw_buffer, nw_graph } from '#core';
import type { Core } from './core.js';
import { CoreGraph } from './graph.js';
import { Names } from './reading/names.js';

export interface FlatGraph {
  header: Uint8Array;
  buffers: Uint8Array[];
  ids: Uint8Array;
}

/** Views of the graph's own arrays. */
function buffersOf({ core, struct }: CoreGraph): Uint8Array[] {
  return core.using(nw_buffer, NW_BUFFER_COUNT, (buffers) => {
    core.nw_graph_buffers(struct, buffers);
    return buffers.take(NW_BUFFER_COUNT).map(({ bytes, size }) => bytes.take(size));
  });
}

export function flatBytes(graph: CoreGraph, names: Names): number {
  return buffersOf(graph).reduce((sum, buffer) => sum + buffer.length, 0) + names.bytes().length;
}

export function flatten(graph: CoreGraph, names: Names): FlatGraph {
  return {
    header: graph.core.bytes(graph.struct, nw_graph.size).slice(),
    buffers: buffersOf(graph).map((buffer) => buffer.slice()),
    ids: names.bytes().slice(),
  };
}

/** Every node keeps its number, so the copy answers as the original does, to the last bit. */
export function unflatten(core: Core, flat: FlatGraph): { graph: CoreGraph; names: Names } {
  const graph = core.using(nw_graph, 1, (model) => {
    core.bytes(model, nw_graph.size).set(flat.header);
    return new CoreGraph(core, core.nw_graph_blank(core.allocator, model));
  });
  for (const [at, buffer] of buffersOf(graph).entries()) buffer.set(flat.buffers[at]);
  const names = new Names(core);
  core.nw_names_add_all(names.struct, flat.ids, graph.nodeCount, new Uint32Array(graph.nodeCount));
  return { graph, names };
}
