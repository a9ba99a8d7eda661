/** What queries take. Every option is optional; measures.ts has the defaults and ranges. */

import type { Where } from '../attributes.js';
import type { MeasureName, MethodName, ParameterName } from '../measures.js';
import type { Explored, PairScore, Ranking } from './answers.js';

/** An id, or a label that only one node has. A number is taken as its text. */
export type NodeName = string | number;

/** One node or several. Weights are positive, 1 by default, and only their ratios matter. */
export type NodeQuery =
  | NodeName
  | Iterable<
      NodeName | readonly [node: NodeName, weight: number] | { node: NodeName; weight?: number }
    >
  | Readonly<Record<string, number>>;

/** `done` rises from 0 to `total`, and need not be whole. */
export interface WorkDone {
  done: number;
  total: number;
}

export interface QueryProgress<Answer> {
  /** Rounds finished. */
  rounds: number;
  explored: Explored;
  /** From 0 to 1, while `learned` is trained on its first use. */
  training?: number;
  /** From 0 to 1, while a sketch or the eigenvectors are built on their first use. */
  preparing?: number;
  /** Valid but not yet converged. Absent until the first round ends. */
  answer?: Answer;
}

/** The options in the table `parameters` that take only a number. */
type NumericOptions = Partial<
  Record<Exclude<ParameterName, 'k' | 'within' | 'precision' | 'alpha'>, number>
>;

export interface MeasureOptions extends NumericOptions {
  measure?: MeasureName;
  method?: MethodName;
  alpha?: number | 'easy' | 'hard';
  /** Whether earlier queries may speed this one up. Default: true. */
  cache?: boolean;
}

interface QueryOptions<Answer> extends MeasureOptions {
  /** Adds every round, and the neighbourhood to draw. */
  trace?: boolean;
  /** About how many nodes the trace's picture may have. Default: 260. */
  pictureNodes?: number;
  signal?: AbortSignal;
  /** Called after the first round, then a few times a second. */
  onProgress?: (progress: QueryProgress<Answer>) => void;
}

export interface ListOptions {
  k?: number;
  /** Lists every node that scores at least this well; with `k`, at most that many. */
  within?: number;
  /** Proves each listed score, and so the order, to within this share. */
  precision?: number;
  /** Leaves out the nodes that the query has an edge to, so the list suggests new links. */
  excludeNeighbors?: boolean;
  /** Lists only nodes of this type. */
  type?: string;
  /** Lists only nodes whose attributes meet these conditions. */
  where?: Where;
}

export interface NearestOptions extends QueryOptions<Ranking>, ListOptions {}

export type BetweenOptions = QueryOptions<PairScore>;
