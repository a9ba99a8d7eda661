import type { LabelQuestion, Votes } from '../../contract/calls/apps/labels.js';
import type { Core, Pointer } from '../core.js';
import type { CoreGraph } from '../graph.js';
import { check } from '../status.js';
import { FOLLOW } from './links.js';

interface LabelExports {
  label_scores_start(
    scores: Pointer,
    graph: Pointer,
    marks: Pointer,
    ...settings: number[]
  ): number;
  label_scores_advance(scores: Pointer, budget: number): void;
  label_scores_free(scores: Pointer): void;
  votes_add(votes: Pointer, scores: Pointer, count: number, label: number): void;
}

/** One label's score at each node. The graph must not change until `free`. */
export class CoreLabelScores {
  private readonly calls: LabelExports;
  private readonly pointer: Pointer;

  constructor(
    private readonly graph: CoreGraph,
    { marks, discount, follow, balance }: LabelQuestion,
  ) {
    const { core } = graph;
    this.calls = core.exports();
    const settings = [marks.length, discount, FOLLOW[follow], Number(balance)];
    this.pointer = core.create('labelScores');
    const status = core.lend([marks], (nodes) =>
      this.calls.label_scores_start(this.pointer, graph.pointer, nodes, ...settings),
    );
    if (status !== 0) this.free();
    check(status);
  }

  /** Gives the progress, from 0 to 1, and at the end the logarithm of each node's score. */
  advance(budget: number): { progress: number; scores?: Float64Array } {
    const { core, nodeCount } = this.graph;
    this.calls.label_scores_advance(this.pointer, budget);
    const { progress, finished, values } = core.struct('labelScores').read(this.pointer);
    return { progress, scores: finished ? core.doubles(values, nodeCount).slice() : undefined };
  }

  free(): void {
    this.calls.label_scores_free(this.pointer);
    this.graph.core.release(this.pointer);
  }
}

export function addVotes(
  core: Core,
  votes: Votes | undefined,
  scores: Float64Array,
  label: number,
): Votes {
  const bytes = core.struct('vote').size * scores.length;
  return core.lend([votes ?? new Uint8Array(bytes), scores], (sums, values) => {
    core.exports<LabelExports>().votes_add(sums, values, scores.length, label);
    return core.bytes(sums, bytes).slice();
  });
}

/** By node. One that no label reaches scores 0. */
export function readVotes(core: Core, votes: Votes) {
  const vote = core.struct('vote');
  return { scores: vote.column(votes, 'score'), labels: vote.column(votes, 'label') };
}
