/** Asks one query of a training graph, times it, and has the core grade it. */

import { CoreModel } from '../../binding/model.js';
import type { CoreQuestion, Scored } from '../../binding/search.js';
import type { Split } from '../../binding/split.js';
import { type Grade, Trial } from '../../binding/trial.js';
import type { TrialDetails } from '../../contract/evaluate/types.js';
import type { Weights } from '../../contract/signals.js';
import type { Job } from '../calling/job.js';
import { runSearch } from '../run-search.js';
import type { Case } from './tasks.js';
import { train } from './train.js';

const BUDGET = 200_000;
/** On larger graphs a duel costs many queries' time, and the queries' number evens out its luck. */
const SMALL_GRAPH_ARCS = 20_000;
const DUELS = { small: 3, large: 1, most: 30 };
/** With fewer, a measure could win them all by luck, and its interval would be far too narrow. */
const FEWEST_DUELS_IN_ALL = 300;

export interface Graded extends Grade {
  milliseconds: number;
  weights?: Weights;
  details?: TrialDetails;
}

export interface Asking extends Omit<CoreQuestion, 'sources'> {
  pairMethod: string;
  k: number;
  /** In the whole evaluation. */
  queries: number;
}

export async function grade(
  split: Split,
  { sources, targets, type, excludeNeighbors }: Case,
  { pairMethod, k, queries, ...asking }: Asking,
  job: Job,
): Promise<Graded & { results: Scored[] }> {
  const { training } = split;
  const numbers = sources.map((node) => split.number(node)).sort((a, b) => a - b);
  const question = {
    ...asking,
    sources: new Map(numbers.map((number) => [number, 1 / numbers.length])),
    settings: { ...asking.settings, k: k + 1, type, excludeNeighbors: Number(excludeNeighbors) },
  };
  const plan = {
    ...asking,
    pairMethod,
    targets: targets.map((node) => split.number(node)),
    duels: Math.max(
      training.arcCount <= SMALL_GRAPH_ARCS ? DUELS.small : DUELS.large,
      Math.min(Math.ceil(FEWEST_DUELS_IN_ALL / queries), DUELS.most),
    ),
  };

  // Ahead of the clock, as it is done once and not for each query.
  const model =
    asking.measure === 'learned' ? await train(new CoreModel(training, type), job) : undefined;
  let started = performance.now();
  const timed = {
    get due(): boolean {
      return job.due;
    },
    async pause(): Promise<void> {
      started -= performance.now();
      await job.pause();
      started += performance.now();
    },
  };
  const { trial, ...found } = await runSearch(training, question, timed, {
    onFinish: (search, standing) => ({
      milliseconds: performance.now() - started,
      results: search.results(standing).slice(0, k),
      trial: new Trial(training.core, search, plan),
    }),
  });
  try {
    for (;;) {
      const result = trial.advance(BUDGET);
      if (job.due) await job.pause();
      if (result) return { ...result, ...found, weights: model?.weights };
    }
  } finally {
    trial.free();
  }
}
