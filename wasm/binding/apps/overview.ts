import type { Flow } from '../../contract/types/overview.js';
import { NW_NO_NODE } from '../constants.js';
import type { Pointer } from '../core.js';
import type { CoreGraph } from '../graph.js';
import { check } from '../status.js';

interface OverviewExports {
  leiden_start(leiden: Pointer, graph: Pointer, seed: number): number;
  leiden_advance(leiden: Pointer, budget: number): number;
  leiden_progress(leiden: Pointer): number;
  leiden_row_length(leiden: Pointer, group: number): number;
  leiden_free(leiden: Pointer): void;
  unusual_links_start(links: Pointer, graph: Pointer, k: number): number;
  unusual_links_advance(links: Pointer, budget: number): number;
  unusual_links_at(links: Pointer, rank: number): Pointer;
  unusual_links_free(links: Pointer): void;
  walk_overlap_find(graph: Pointer, a: number, b: number, overlap: Pointer): number;
}

/** Resumable work on a whole graph, which must not change until `free`. */
export interface GraphTask<Value> {
  /** Gives the progress, which is 1 only at the end. */
  advance(budget: number): number;
  read(): Value;
  free(): void;
}

/** Groups in the core's order. */
export interface Partition {
  groupOf: Uint32Array;
  /** By group: the weight of the edges within it. */
  weights: Float64Array;
  /** Every linked pair of groups, once. */
  flows: Flow[];
  modularity: number;
}

function started<Value>(task: GraphTask<Value>, status: number): GraphTask<Value> {
  if (status !== 0) task.free();
  check(status);
  return task;
}

export function startLeiden(graph: CoreGraph, seed: number): GraphTask<Partition> {
  const { core } = graph;
  const calls = core.exports<OverviewExports>();
  const pointer = core.create('leiden');
  const task: GraphTask<Partition> = {
    advance(budget) {
      check(calls.leiden_advance(pointer, budget));
      return calls.leiden_progress(pointer);
    },
    read() {
      const found = core.struct('leiden').read(pointer);
      const ends = core.words(found.ends, found.arcCount);
      const weights = core.doubles(found.weights, found.arcCount);
      const flows: Flow[] = [];
      for (let source = 0, arc = 0; source < found.groupCount; source++) {
        for (const end = arc + calls.leiden_row_length(pointer, source); arc < end; arc++) {
          if (source < ends[arc]) flows.push({ source, target: ends[arc], weight: weights[arc] });
        }
      }
      return {
        groupOf: core.words(found.groupOf, graph.nodeCount).slice(),
        weights: core.doubles(found.inside, found.groupCount).map((twice) => twice / 2),
        flows,
        modularity: found.modularity,
      };
    },
    free() {
      calls.leiden_free(pointer);
      core.release(pointer);
    },
  };
  return started(task, calls.leiden_start(pointer, graph.pointer, seed));
}

export function startUnusualLinks(graph: CoreGraph, k: number) {
  const { core } = graph;
  const calls = core.exports<OverviewExports>();
  const pointer = core.create('unusualLinks');
  const state = () => core.struct('unusualLinks').read(pointer);
  const linkAt = (rank: number) =>
    core.struct('unusualLink').read(calls.unusual_links_at(pointer, rank));
  const task = {
    advance(budget: number) {
      check(calls.unusual_links_advance(pointer, budget));
      return state().done / graph.nodeCount;
    },
    read: () => Array.from({ length: state().resultCount }, (_, rank) => linkAt(rank)),
    free() {
      calls.unusual_links_free(pointer);
      core.release(pointer);
    },
  };
  return started(task, calls.unusual_links_start(pointer, graph.pointer, k));
}

/** See src/apps/walk_overlap.h. */
export function walkOverlap({ core, pointer }: CoreGraph, a: number, b: number) {
  const struct = core.struct('walkOverlap');
  return core.lend([new Uint8Array(struct.size)], (found) => {
    check(core.exports<OverviewExports>().walk_overlap_find(pointer, a, b, found));
    const { cosine, first, second, third } = struct.read(found);
    return { cosine, shared: [first, second, third].filter((node) => node !== NW_NO_NODE) };
  });
}
