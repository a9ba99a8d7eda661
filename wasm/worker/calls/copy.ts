/** Copying the open graph to the workers of a pool. */

import { type FlatGraph, flatBytes, flatten, unflatten } from '../../binding/copy.js';
import type { Descriptions } from '../../read/finish/describe.js';
import type { Handler } from '../engine.js';
import { Directory } from '../names/directory.js';

/** What a worker needs beside the graph: for itself, and for a search's arrays. */
const WORKER_BYTES = 24 << 20;
const WORKING_BYTES_PER_NODE = 256;

interface Snapshot {
  flat: FlatGraph;
  descriptions: Descriptions;
}

export const copyBytes: Handler<'copyBytes'> = (engine) => {
  const { graph, directory } = engine.open;
  const working = WORKER_BYTES + WORKING_BYTES_PER_NODE * graph.nodeCount;
  return flatBytes(graph, directory.names) + working;
};

export const snapshot: Handler<'snapshot'> = (engine) =>
  engine.lock.shared(async (): Promise<Snapshot> => {
    const { graph, directory } = engine.open;
    const descriptions = structuredClone(directory.descriptions);
    return { flat: flatten(graph, directory.names), descriptions };
  });

export const restore: Handler<'restore'> = (engine, snapshot) => {
  const { flat, descriptions } = snapshot as Snapshot;
  const { graph, names } = unflatten(engine.core, flat);
  engine.loaded = { graph, directory: new Directory(graph, names, descriptions) };
};
