import { nw_split, type nw_timeline } from '#core';
import type { HoldOut } from '../../contract/calls/evaluate.js';
import { weighPapers } from '../apps/papers.js';
import { CoreGraph } from '../graph.js';
import type { Timeline } from '../reading/draft.js';
import type { Names } from '../reading/names.js';

/** About this share of the edges that have a time. None if all have the same. */
export function latestEdges(
  { core, struct }: CoreGraph,
  timeline: Timeline,
  share: number,
): HoldOut['edges'] {
  const [sources, targets] = [new Uint32Array(timeline.count), new Uint32Array(timeline.count)];
  const count = new Uint32Array(1);
  core.nw_latest_edges(struct, timeline as nw_timeline, share, sources, targets, count);
  return { sources: sources.slice(0, count[0]), targets: targets.slice(0, count[0]) };
}

/** An `nw_split`. A `node` is of the whole graph, and a `number` of the training graph. */
export class Split {
  readonly training: CoreGraph;
  readonly held: CoreGraph;
  private readonly struct: nw_split;

  constructor({ core, struct: whole }: CoreGraph, names: Names, { seed, share, edges }: HoldOut) {
    const { nodeCount, directed } = whole;
    const count = edges?.sources.length;
    const chosen = count
      ? core.nw_graph_from_edges(core.allocator, { ...edges, count, nodeCount, directed })
      : undefined;
    this.struct = core.create(nw_split);
    try {
      core.nw_split_init(this.struct, whole, { names: names.struct, seed, share, chosen });
    } catch (error) {
      core.nw_split_free(this.struct, core.allocator);
      core.release(this.struct);
      throw error;
    } finally {
      if (chosen) core.nw_graph_free(chosen);
    }
    this.training = new CoreGraph(core, this.struct.training);
    this.held = new CoreGraph(core, this.struct.held);
  }

  /** -1 for a node that has no edge to train on. */
  number(node: number): number {
    return this.struct.numbers.take(this.held.nodeCount)[node] | 0;
  }

  node(number: number): number {
    return this.struct.originals.take(this.training.nodeCount)[number];
  }

  /** The nodes that have an edge to train on, in an order that only their ids and the seed set. */
  shuffled(): Uint32Array {
    return this.struct.shuffled.take(this.training.nodeCount).slice();
  }

  free(): void {
    const { core } = this.held;
    core.nw_split_free(this.struct, core.allocator);
    core.release(this.struct);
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
