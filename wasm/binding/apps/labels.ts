import type { Follow } from '../../contract/types/applications.js';
import type { Core, Pointer } from '../core.js';
import type { CoreGraph } from '../graph.js';
import { check } from '../status.js';
import { FOLLOW } from './links.js';

interface LabelExports {
  pull_size(): number;
  pull_start(pull: Pointer, graph: Pointer, marks: Pointer, ...settings: number[]): number;
  pull_advance(pull: Pointer, budget: number): number;
  pull_values(pull: Pointer): Pointer;
  pull_free(pull: Pointer): void;
  votes_add(votes: Pointer, pulls: Pointer, count: number, label: number): void;
}

export interface PullQuestion {
  marks: Uint32Array;
  discount: number;
  follow: Follow;
  balance: boolean;
}

/** An `nw_pull`. The graph must not change until `free`. */
export class CorePull {
  private readonly calls: LabelExports;
  private readonly pointer: Pointer;

  constructor(
    private readonly graph: CoreGraph,
    { marks, discount, follow, balance }: PullQuestion,
  ) {
    const { core } = graph;
    this.calls = core.exports();
    const settings = [marks.length, discount, FOLLOW[follow], Number(balance)];
    this.pointer = core.allocate(this.calls.pull_size());
    const status = core.lend([marks], (nodes) =>
      this.calls.pull_start(this.pointer, graph.pointer, nodes, ...settings),
    );
    if (status !== 0) this.free();
    check(status);
  }

  /** Gives the progress, from 0 to 1. */
  advance(budget: number): number {
    return this.calls.pull_advance(this.pointer, budget);
  }

  /** The logarithm of the pull on each node, once it has finished. */
  values(): Float64Array | undefined {
    const values = this.calls.pull_values(this.pointer);
    return values === 0 ? undefined : this.graph.core.doubles(values, this.graph.nodeCount).slice();
  }

  free(): void {
    this.calls.pull_free(this.pointer);
    this.graph.core.release(this.pointer);
  }
}

/** An `nw_vote` for each node, as plain numbers that can travel between workers. */
export type Votes = Float64Array;

export function addVotes(
  core: Core,
  votes: Votes | undefined,
  pulls: Float64Array,
  label: number,
): Votes {
  const length = 3 * pulls.length;
  return core.lend([votes ?? new Float64Array(length), pulls], (tally, values) => {
    core.exports<LabelExports>().votes_add(tally, values, pulls.length, label);
    return core.doubles(tally, length).slice();
  });
}

/** A node that no label reaches scores 0. */
export function readVotes(votes: Votes) {
  const words = new Uint32Array(votes.buffer);
  return {
    count: votes.length / 3,
    score: (node: number) => votes[3 * node + 1],
    label: (node: number) => words[6 * node + 4],
  };
}
