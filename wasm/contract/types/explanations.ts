/** What `explain` takes and gives. */

import type { MeasureName } from '../measures.js';
import type { Named } from './applications.js';
import type { MeasureOptions } from './questions.js';

export interface ExplainOptions extends MeasureOptions {
  /** About how far a share may be off. Default: 1e-6, or 0.01 above 20,000 edges. */
  tolerance?: number;
  signal?: AbortSignal;
}

export interface ViaShare extends Named {
  /** From 0 to 1. */
  share: number;
}

export interface PathShare {
  /** Ids, from the first node of the pair to the second. */
  nodes: string[];
  labels: string[];
  /** The part of the whole that takes exactly this path. */
  share: number;
}

/** What follows the arcs from one node to another. */
export interface Way {
  /** May be infinite. */
  hops: number;
  /** The weight of the arc from the one to the other, or 0. */
  direct: number;
}

export interface Explanation {
  measure: MeasureName;
  from: Named;
  to: Named;
  /** The fewest edges between the two, in a direction that the measure follows. May be infinite. */
  hops: number;
  /** The weight of the edge between the two, or 0. */
  direct: number;
  /** In a directed graph, whatever the measure: from the first node to the second, and back. */
  ways?: { out: Way; back: Way };
  /** Their common neighbours, whatever the direction, the least connected first. */
  shared: Named[];
  /**
   * How the closeness splits among the first node's neighbours, largest first. The second node
   * stands for the direct tie, and the first for its own self loop. Empty if nothing arrives, or if
   * the measure does not split.
   */
  via: ViaShare[];
  /** The strongest path through each of the leading neighbours: up to five, strongest first. */
  paths: PathShare[];
  /** For a truncated time: there is a path, but it is too long to count. */
  beyondHorizon: boolean;
}
