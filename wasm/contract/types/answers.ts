/** What queries give back. Plain data throughout. */

import type { MeasureName, MethodName } from '../measures.js';
import type { Weights } from '../signals.js';

/** `certain` is a proof, `probable` holds with probability `confidence`, `none` is an estimate. */
export type Guarantee = 'certain' | 'probable' | 'none';

/** `lower ≤ true score ≤ upper`, and `score` is the best estimate between them. */
export interface Interval {
  score: number;
  lower: number;
  upper: number;
}

export interface Result extends Interval {
  node: string;
  label: string;
}

export interface Explored {
  /** Nodes the search reached, the boundary included. */
  nodes: number;
  /** Reached nodes with edges that the search has not followed. */
  boundary: number;
  /** Distinct edges it followed. */
  edges: number;
}

export interface Outcome {
  measure: MeasureName;
  method: MethodName;
  guarantee: Guarantee;
  /** Present when the guarantee is `probable`. */
  confidence?: number;
  converged: boolean;
  tolerance: number;
  /** Present when it was asked for. */
  precision?: number;
  /** For `katz`: the number that was used. */
  alpha?: number;
  /** For `learned`: what it has learned. */
  weights?: Weights;
}

export interface Effort {
  explored: Explored;
  /** Arcs read, repeats included, in effective matrix-vector products. */
  work: number;
}

export interface RankingRound extends Effort {
  results: Result[];
  /** No node left out of `results` scores better than this. */
  unlisted: number;
}

export interface PairRound extends Interval, Effort {}

export interface Ranking extends Outcome, RankingRound {
  trace?: Trace<RankingRound>;
}

export interface PairScore extends Outcome, PairRound {
  /** False when no path joins the two, whatever its direction. Absent until the search ends. */
  connected?: boolean;
  trace?: Trace<PairRound>;
}

export interface Trace<Round> {
  /** The answer as it stood after each round. The last is the answer itself. */
  rounds: Round[];
  picture: Picture;
  /**
   * By distance from the query, nearest first: hops through explored nodes, in either direction.
   * On a graph of more than 131,072 arcs, only the edges that the search followed count.
   */
  shape: Ring[];
  /** From `overview()` until the next edit: the groups that the search reached. */
  groups?: ExploredGroup[];
}

/** How much of one group a search explored. `nodes` includes the boundary. */
export interface ExploredGroup {
  group: number;
  nodes: number;
  boundary: number;
}

/** The explored nodes at one number of hops, and the ranked among them. */
export interface Ring {
  hops: number;
  explored: number;
  ranked: number;
}

/** The part of the explored neighbourhood that is worth drawing: a few hundred nodes at most. */
export interface Picture {
  /**
   * The query first. A ranking takes in the results, the closest others, and a share of the
   * boundary. A pair takes in its other node, and the strongest paths or currents between the two.
   */
  nodes: PictureNode[];
  /** Every edge between those nodes, by index into `nodes`; arcs in a directed graph. */
  edges: { source: number; target: number; weight: number }[];
  /** Explored nodes that are not in `nodes`. */
  omitted: number;
}

export interface PictureNode {
  node: string;
  label: string;
  type?: string;
  /** As in `NodeInfo`. */
  group?: number;
  query: boolean;
  /** An estimate, 0 or more; larger is closer, whatever the measure. 0 for the query. */
  closeness: number;
  /** Its edges in the whole graph; arcs in plus arcs out when directed. */
  degree: number;
  /** The sum of its outgoing weights in the whole graph. */
  strength: number;
  /** For a pair whose method finds a current: the voltage while one unit flows from query to target. */
  potential?: number;
  /** The index in `rounds` from which it is explored; null if it is drawn only to link others. */
  reachedAt: number | null;
  /** The index from which it is no longer on the boundary; null if it stays there. */
  openedAt: number | null;
}

export interface NodeInfo {
  node: string;
  label: string;
  type?: string;
  /** Its edges; arcs in plus arcs out when directed. */
  degree: number;
  /** Its index in the overview's `groups`, from `overview()` until the next edit. */
  group?: number;
  /** What else its file or the node table says of it, as text. */
  attributes?: Record<string, string>;
}
