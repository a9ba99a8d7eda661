import { NW_ANY_TYPE, NW_OWNED, NW_PEERS, nw_reason, type nw_recommender } from '#core';
import type { Core } from '../core.js';
import type { CoreGraph } from '../graph.js';
import { itemsOf } from '../memory.js';
import { type Scored, scoredOf } from '../search.js';
import { finish, type Task } from '../task.js';

/** An `nw_recommender`, which outlasts its walk to explain each result. The caller frees it. */
export class CoreRecommender {
  private readonly core: Core;
  private readonly struct: nw_recommender;

  constructor({ core, struct }: CoreGraph, user: number) {
    this.core = core;
    this.struct = core.nw_recommender_start(struct, user);
  }

  /** Makes the three steps. */
  finish(onStep: () => void): Task<void> {
    return finish(this.core, this.struct, onStep);
  }

  /** How many nodes the walk has found after one step, and after two. */
  get reached(): { owned: number; peers: number } {
    const { layers } = this.struct;
    return { owned: layers[NW_OWNED].count, peers: layers[NW_PEERS].count };
  }

  rank(k: number, novelty: number, type = NW_ANY_TYPE): Scored[] {
    this.core.nw_recommender_rank(this.struct, k, type, novelty);
    return itemsOf(this.struct.best.kept).map(scoredOf);
  }

  /** The walks to the item through each of the user's own, largest share first. */
  explain(item: number, most: number) {
    return this.core.using(nw_reason, most, (reasons) => {
      const count = Uint32Array.of(most);
      this.core.nw_recommender_explain(this.struct, item, reasons, count);
      return reasons.take(count[0]).map((reason) => reason.copy());
    });
  }

  free(): void {
    this.core.nw_task_free(this.struct);
  }
}
