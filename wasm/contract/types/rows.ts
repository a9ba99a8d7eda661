/** What `allNearest` takes and gives back. */
import type { Outcome, Result } from './answers.js';
import type { ListOptions, MeasureOptions } from './questions.js';

export interface AllProgress {
  /** Some methods pass over all nodes once before they rank the first. */
  phase: 'preparing' | 'ranking';
  /** Nodes, in this phase. */
  done: number;
  total: number;
}

export interface AllNearestOptions extends MeasureOptions, ListOptions {
  /** Default: false, so that the rows are the same with any number of workers. */
  cache?: boolean;
  /** The most workers to use. Default: one for each core, if the job lasts. */
  workers?: number;
  signal?: AbortSignal;
  onProgress?: (progress: AllProgress) => void;
}

/** The ranking of one node, with the same promise as that of `nearest`. */
export interface NodeRanking extends Outcome {
  node: string;
  label: string;
  results: Result[];
  /** No node left out of `results` scores better than this. */
  unlisted: number;
}
