import type { Grade } from '../../contract/calls/evaluate.js';
import type { CoreSearch } from '../search.js';
import { run, type Task } from '../task.js';

export interface TrialPlan {
  measure: string;
  method: string;
  pairMethod: string;
  /** -1 for one that the graph lacks. */
  targets: number[];
  /** How many pairs of a target and another candidate to sample for the AUC. */
  sampledPairs: number;
}

/**
 * Grades a finished ranking of k + 1. Unlike other tasks it starts at once, so that the search can
 * be freed. Begin it before the next yield.
 */
export function startTrial({ core, struct }: CoreSearch, plan: TrialPlan): Task<Grade> {
  const started = core.nw_trial_start(struct, {
    ranking: core.nw_method_find(plan.measure, plan.method),
    pair: core.nw_method_find(plan.measure, plan.pairMethod),
    targets: Uint32Array.from(plan.targets),
    targetCount: plan.targets.length,
    sampledPairs: plan.sampledPairs,
  });
  return run(core, started, ({ recall, auc }) => ({ recall, auc }));
}
