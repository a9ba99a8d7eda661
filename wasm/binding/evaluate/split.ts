import type { HoldOut } from '../../contract/calls/evaluate.js';
import { weighPapers } from '../apps/papers.js';
import type { Pointer } from '../core.js';
import { CoreGraph } from '../graph.js';
import type { Names } from '../reading/names.js';
import type { Timeline } from '../reading/timeline.js';
import { check } from '../status.js';

interface SplitExports {
  edges_latest(
    graph: Pointer,
    timeline: Pointer,
    share: number,
    ends: Pointer,
    count: Pointer,
  ): number;
  split_init(
    split: Pointer,
    whole: Pointer,
    names: Pointer,
    seed: number,
    share: number,
    sources: Pointer,
    targets: Pointer,
    count: number,
  ): number;
  split_held_ends(split: Pointer, node: number): Pointer;
  split_number(split: Pointer, node: number): number;
  split_original(split: Pointer, number: number): number;
  split_shuffled(split: Pointer, index: number): number;
  split_free(split: Pointer): void;
}

/** About this share of the edges that have a time. None if all have the same. */
export function latestEdges(graph: CoreGraph, timeline: Timeline, share: number): HoldOut['edges'] {
  const { core } = graph;
  const room = timeline.count;
  return core.lend([new Uint32Array(2 * room), new Uint32Array(1)], (ends, found) => {
    check(
      core
        .exports<SplitExports>()
        .edges_latest(graph.pointer, timeline.pointer, share, ends, found),
    );
    const [count] = core.words(found, 1);
    const both = core.words(ends, 2 * room);
    return { sources: both.slice(0, count), targets: both.slice(room, room + count) };
  });
}

/** An `nw_split`. A `node` is of the whole graph, and a `number` of the training graph. */
export class Split {
  readonly training: CoreGraph;
  readonly held: CoreGraph;
  private readonly calls: SplitExports;
  private readonly pointer: Pointer;

  constructor(whole: CoreGraph, names: Names, { seed, share = 0, edges }: HoldOut) {
    const { core } = whole;
    const calls = core.exports<SplitExports>();
    const split = core.create('split');
    [this.calls, this.pointer] = [calls, split];
    const { sources, targets } = edges ?? { sources: Uint32Array.of(), targets: Uint32Array.of() };
    const init = (from: Pointer, to: Pointer) =>
      calls.split_init(split, whole.pointer, names.pointer, seed, share, from, to, sources.length);
    try {
      check(core.lend([sources, targets], init));
    } catch (error) {
      this.free();
      throw error;
    }
    const { training, held } = core.struct('split').read(split);
    this.training = new CoreGraph(core, training);
    this.held = new CoreGraph(core, held);
  }

  /** -1 for a node that has no edge to train on. */
  number(node: number): number {
    return this.calls.split_number(this.pointer, node);
  }

  node(number: number): number {
    return this.calls.split_original(this.pointer, number);
  }

  /** The nodes that its held-out edges lead to. */
  heldNeighbors(node: number): number[] {
    const ends = this.calls.split_held_ends(this.pointer, node);
    return [...this.held.core.words(ends, this.held.outDegree(node))];
  }

  /** The nodes that have an edge to train on, in an order that only their ids and the seed set. */
  *shuffled(): Generator<number> {
    const { nodeCount } = this.training;
    for (let at = 0; at < nodeCount; at++) yield this.calls.split_shuffled(this.pointer, at);
  }

  free(): void {
    this.calls.split_free(this.pointer);
  }
}

export function splitOf(whole: CoreGraph, names: Names, holdOut: HoldOut): Split {
  const { reweigh } = holdOut;
  const rest = reweigh && weighPapers(whole, reweigh.types, reweigh);
  try {
    return new Split(rest ?? whole, names, holdOut);
  } finally {
    rest?.free();
  }
}
