/** Copying the open graph to the workers of a pool. */
import { type FlatGraph, flatBytes, flatten, unflatten } from '../../binding/copy.js';
import type { Descriptions } from '../../read/describe.js';
import type { Engine } from '../engine.js';
import { Directory } from '../names/directory.js';

/** What a worker needs beside the graph: for itself, and for a search's arrays. */
const WORKER_BYTES = 24 << 20;
const WORKING_BYTES_PER_NODE = 256;

export interface Snapshot {
  flat: FlatGraph;
  descriptions: Descriptions;
}

/** About how much memory a busy worker with a copy of this graph takes. */
export function copyBytes(engine: Engine, _input: null): number {
  const { graph, directory } = engine.open;
  const working = WORKER_BYTES + WORKING_BYTES_PER_NODE * graph.nodeCount;
  return flatBytes(graph, directory.names) + working;
}

export function snapshot(engine: Engine, _input: null): Promise<Snapshot> {
  return engine.gate.shared(async () => {
    const { graph, directory } = engine.open;
    const descriptions = structuredClone(directory.descriptions);
    return { flat: flatten(graph, directory.names), descriptions };
  });
}

export function restore(engine: Engine, { flat, descriptions }: Snapshot): void {
  const { graph, names } = unflatten(engine.core, flat);
  engine.loaded = { graph, directory: new Directory(graph, names, descriptions) };
}
