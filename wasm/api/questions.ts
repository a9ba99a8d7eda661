/** What queries take. Every option is optional; measures.ts has the defaults and ranges. */
import type { Explored, PairScore, Ranking } from './answers.js';
import type { MeasureName, MethodName } from './measures.js';

/** An id, or a label that only one node has. A number is taken as its text. */
export type NodeName = string | number;

export interface QueryProgress<Answer> {
  /** Rounds finished. */
  rounds: number;
  explored: Explored;
  /** Valid but not yet converged. Absent until the first round ends. */
  answer?: Answer;
}

export interface MeasureOptions {
  measure?: MeasureName;
  method?: MethodName;
  tolerance?: number;
  horizon?: number;
  confidence?: number;
  walks?: number;
  seed?: number;
}

interface QueryOptions<Answer> extends MeasureOptions {
  /** Adds every round, and the neighbourhood to draw. */
  trace?: boolean;
  signal?: AbortSignal;
  /** Called after the first round, then a few times a second. */
  onProgress?: (progress: QueryProgress<Answer>) => void;
}

export interface NearestOptions extends QueryOptions<Ranking> {
  k?: number;
}

export type BetweenOptions = QueryOptions<PairScore>;
