/** What `evaluate` takes and gives. */

import type { MeasureName } from '../measures.js';
import type { HorizonChoice, Weights } from '../signals.js';
import type { MeasureOptions, NodeName } from '../types/questions.js';
import type { BaselineName, TaskName } from './tables.js';

/** What may differ between two entries for one measure. */
export type MeasureSettings = Omit<MeasureOptions, 'measure' | 'seed' | 'cache'>;

export type MeasureChoice =
  MeasureName | BaselineName | (MeasureSettings & { measure: MeasureName });

/** A measure's option given here holds for every measure that does not set it itself. */
export interface EvaluateOptions extends Omit<MeasureSettings, 'method'> {
  /** Default: a few that suit the graph. The baselines are always added. */
  measures?: readonly MeasureChoice[];
  task?: TaskName;
  /** The share of the edges to hide, or the very edges. */
  holdOut?: number | Iterable<readonly [NodeName, NodeName, ...unknown[]]>;
  /** How a share is picked. Default: `random`, or `time` if `columns.time` was given. */
  by?: 'random' | 'time';
  k?: number;
  /** Predicts only links to nodes of this type. */
  type?: string;
  seed?: number;
  splits?: number;
  sample?: number;
  /** Adds `trials` to each measure. */
  details?: boolean;
  /** The most workers to use. The figures do not depend on it. */
  workers?: number;
  signal?: AbortSignal;
  onProgress?: (progress: EvaluateProgress) => void;
}

export interface EvaluateProgress {
  /** Queries, over all measures and splits. */
  done: number;
  total: number;
  /** The label of the measure under way. */
  label: string;
  /** The measures that are finished. Absent until one is. */
  answer?: Evaluation;
}

/** A 95% confidence interval. */
export interface ConfidenceInterval {
  lower: number;
  upper: number;
}

/** One query of one measure. */
export interface TrialDetails {
  /** From 0. */
  split: number;
  query: string[];
  /** The right answers. */
  targets: string[];
  /** The top k on the training graph. */
  results: { node: string; score: number }[];
  recall: number;
  /** Null when the candidates are all targets, or none is. */
  auc: number | null;
}

/** The fields of `HorizonChoice` are for `learned`, as `weights` is. */
export interface MeasureFigures extends Partial<HorizonChoice> {
  measure: MeasureName | BaselineName;
  /** The options that were given for it. With `measure`, they are fit for `nearest`. */
  options: MeasureSettings;
  /** Tells the entries apart: `truncated-commute:horizon=6`. */
  label: string;
  baseline: boolean;
  /** The share of a query's targets among its top k, averaged over the queries. */
  recall: number;
  recallInterval: ConfidenceInterval;
  /** For how far its recall lies below the best one's, query by query. */
  behind: ConfidenceInterval;
  /** The chance that a target outranks another candidate, averaged over the queries. */
  auc: number;
  aucInterval: ConfidenceInterval;
  /** For one query. The only figure that differs from run to run. */
  milliseconds: number;
  /** For `learned`: those that it learned from the first split's training graph. */
  weights?: Weights;
  trials?: TrialDetails[];
}

export interface Evaluation {
  task: TaskName;
  /** How the hidden edges were picked. */
  by: 'random' | 'time' | 'list';
  k: number;
  seed: number;
  splits: number;
  /** Edges hidden, queries asked, and queries that could have been; each summed over the splits. */
  heldOut: number;
  queries: number;
  eligible: number;
  /** In the order asked for, and then the baselines. */
  measures: MeasureFigures[];
  /** The label of the measure with the highest recall, which may be a baseline. */
  best: string;
}
