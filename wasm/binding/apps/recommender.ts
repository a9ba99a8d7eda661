import type { Pointer } from '../core.js';
import type { CoreGraph } from '../graph.js';
import { check } from '../status.js';

interface RecommenderExports {
  recommender_size(): number;
  recommender_start(recommender: Pointer, graph: Pointer, user: number): number;
  recommender_advance(recommender: Pointer, budget: number): number;
  recommender_reached(recommender: Pointer, layer: number): number;
  recommender_rank(recommender: Pointer, ...settingsThenFound: number[]): number;
  recommender_explain(recommender: Pointer, item: number, reasons: Pointer, count: Pointer): number;
  recommender_free(recommender: Pointer): void;
}

/** Mirrors `nw_reason` in src/apps/recommender.h. */
export interface Reason {
  share: number;
  owned: number;
  peer: number;
  peers: number;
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
    this.pointer = graph.core.allocate(this.calls.recommender_size());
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
    const count = (layer: number) => this.calls.recommender_reached(this.pointer, layer);
    return { owned: count(0), peers: count(1) };
  }

  /** A type of -1 stands for any. */
  rank(k: number, type: number, novelty: number): { node: number; score: number }[] {
    const { core } = this.graph;
    const [entries, length] = core.lend([new Uint32Array(2)], (found) => {
      check(this.calls.recommender_rank(this.pointer, k, type, novelty, found));
      return [...core.words(found, 2)];
    });
    const [bounds, nodes] = [core.doubles(entries, 4 * length), core.words(entries, 8 * length)];
    return Array.from({ length }, (_, i) => ({ node: nodes[8 * i + 6], score: bounds[4 * i + 1] }));
  }

  explain(item: number, most: number): Reason[] {
    const { core } = this.graph;
    return core.lend([new Float64Array(3 * most), Uint32Array.of(most)], (reasons, count) => {
      check(this.calls.recommender_explain(this.pointer, item, reasons, count));
      const [shares, words] = [core.doubles(reasons, 3 * most), core.words(reasons, 6 * most)];
      return Array.from({ length: core.words(count, 1)[0] }, (_, i) => ({
        share: shares[3 * i],
        owned: words[6 * i + 2],
        peer: words[6 * i + 3],
        peers: words[6 * i + 4],
      }));
    });
  }

  free(): void {
    this.calls.recommender_free(this.pointer);
    this.graph.core.release(this.pointer);
  }
}
