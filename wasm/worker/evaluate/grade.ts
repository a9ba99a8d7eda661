/** Asks one query of a training graph, times it, and has the core grade it. */

import { train } from '../../binding/evaluate/model.js';
import type { Split } from '../../binding/evaluate/split.js';
import { startTrial } from '../../binding/evaluate/trial.js';
import { type CoreOptions, runSearch, type Scored } from '../../binding/search.js';
import type { Task } from '../../binding/task.js';
import type { Case, Graded } from '../../contract/calls/evaluate.js';
import type { Job } from '../calling/job.js';

/** On larger graphs an AUC pair costs many queries' time, and the many queries even out its luck. */
const SMALL_GRAPH_ARCS = 20_000;
const AUC_PAIRS = { small: 3, large: 1, most: 30 };
/** With fewer, a measure could win them all by luck, and its interval would be far too narrow. */
const FEWEST_AUC_PAIRS_IN_ALL = 300;

export interface GradingOptions extends CoreOptions {
  needsTraining?: boolean;
  pairMethod: string;
  k: number;
  /** In the whole evaluation. */
  queries: number;
}

export function* grade(
  split: Split,
  { sources, targets, type, excludeNeighbors }: Case,
  { pairMethod, needsTraining, k, queries, ...options }: GradingOptions,
  job: Job,
): Task<Graded & { results: Scored[] }> {
  const { training } = split;
  const numbers = sources.map((node) => split.number(node)).sort((a, b) => a - b);
  const question = {
    ...options,
    sources: new Map(numbers.map((number) => [number, 1 / numbers.length])),
    settings: { ...options.settings, k: k + 1, type, excludeNeighbors },
  };
  const plan = {
    ...options,
    pairMethod,
    targets: targets.map((node) => split.number(node)),
    sampledPairs: Math.max(
      training.arcCount <= SMALL_GRAPH_ARCS ? AUC_PAIRS.small : AUC_PAIRS.large,
      Math.min(Math.ceil(FEWEST_AUC_PAIRS_IN_ALL / queries), AUC_PAIRS.most),
    ),
  };

  // Ahead of the clock, as it is done once and not for each query.
  const model = needsTraining ? yield* train(training, type) : undefined;
  const started = job.milliseconds;
  const { trial, ...found } = yield* runSearch(training, question, (search) => ({
    milliseconds: job.milliseconds - started,
    results: search.results().slice(0, k),
    trial: startTrial(search, plan),
  }));
  return { ...(yield* trial), ...found, model };
}
