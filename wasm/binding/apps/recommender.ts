import { NW_ANY_TYPE } from '../constants.js';
import type { Pointer } from '../core.js';
import type { CoreGraph } from '../graph.js';
import { check } from '../status.js';

interface RecommenderExports {
  recommender_start(recommender: Pointer, graph: Pointer, user: number): number;
  recommender_advance(recommender: Pointer, budget: number): number;
  recommender_rank(recommender: Pointer, k: number, type: number, novelty: number): number;
  recommender_explain(recommender: Pointer, item: number, reasons: Pointer, count: Pointer): number;
  recommender_free(recommender: Pointer): void;
}

/** An `nw_recommender`. The graph must not change until `free`. */
export class CoreRecommender {
  private readonly calls: RecommenderExports;
  private readonly pointer: Pointer;

  constructor(
    private readonly graph: CoreGraph,
    user: number,
  ) {
    this.calls = graph.core.exports();
    this.pointer = graph.core.create('recommender');
    const status = this.calls.recommender_start(this.pointer, graph.pointer, user);
    if (status !== 0) this.free();
    check(status);
  }

  /** True once the walk has made its three steps. */
  advance(budget: number): boolean {
    return this.calls.recommender_advance(this.pointer, budget) !== 0;
  }

  /** How many nodes the walk has found after one step, and after two. */
  get reached(): { owned: number; peers: number } {
    const { owned, peers } = this.graph.core.struct('recommender').read(this.pointer);
    return { owned, peers };
  }

  rank(k: number, novelty: number, type = NW_ANY_TYPE): { node: number; score: number }[] {
    const { core } = this.graph;
    check(this.calls.recommender_rank(this.pointer, k, type, novelty));
    const { results, resultCount } = core.struct('recommender').read(this.pointer);
    return core.struct('entry').readArray(results, resultCount);
  }

  /** The walks to the item through each of the user's own, largest share first. */
  explain(item: number, most: number) {
    const { core } = this.graph;
    const reason = core.struct('reason');
    return core.lend(
      [new Uint8Array(reason.size * most), Uint32Array.of(most)],
      (reasons, count) => {
        check(this.calls.recommender_explain(this.pointer, item, reasons, count));
        return reason.readArray(reasons, core.words(count, 1)[0]);
      },
    );
  }

  free(): void {
    this.calls.recommender_free(this.pointer);
    this.graph.core.release(this.pointer);
  }
}
