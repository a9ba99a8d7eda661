import {
  NW_EXPLAIN_OUTWARD,
  NW_EXPLAIN_RETURN,
  NW_NO_NODE,
  type nw_walk_weights_fields,
} from '#core';
import type { CoreGraph } from './graph.js';
import { itemsOf } from './memory.js';
import { type Scored, scoredOf } from './search.js';
import { run, type Task } from './task.js';

const LEGS = {
  from: NW_EXPLAIN_OUTWARD,
  to: NW_EXPLAIN_RETURN,
  both: NW_EXPLAIN_OUTWARD | NW_EXPLAIN_RETURN,
};

export type WalkWeights = nw_walk_weights_fields;

export interface PairQuestion {
  a: number;
  b: number;
  direction: keyof typeof LEGS;
  /** The share of the weight that may be missed. */
  tolerance: number;
  /** What to split among the neighbours of a, if anything: walks with these weights, or a current. */
  split?: WalkWeights | 'current';
}

/** Each score is a weight: see src/explain/explanation.h. */
export interface Reasons {
  hops: number;
  direct: number;
  shared: Scored[];
  via: Scored[];
  /** One after another, each from a to b and with its weight at a. */
  paths: Scored[];
}

export function* explainPair(
  { core, struct }: CoreGraph,
  { direction, split, ...pair }: PairQuestion,
): Task<Reasons> {
  const by =
    split === 'current'
      ? { current: core.nw_method_find('resistance', 'flow') }
      : { weights: split };
  const started = core.nw_explanation_start(struct, { ...pair, ...by, legs: LEGS[direction] });
  return yield* run(core, started, ({ hops, direct, shared, via, paths }) => ({
    hops: hops === NW_NO_NODE ? Number.POSITIVE_INFINITY : hops,
    direct,
    shared: itemsOf(shared).map(scoredOf),
    via: itemsOf(via).map(scoredOf),
    paths: itemsOf(paths).map(scoredOf),
  }));
}
