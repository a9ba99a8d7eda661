import type { Core, Pointer } from './core.js';
import type { CoreSearch } from './search.js';
import { check, outOfMemory } from './status.js';

interface TrialExports {
  method_find(measure: Pointer, method: Pointer): Pointer;
  trial_new(): Pointer;
  trial_start(
    trial: Pointer,
    search: Pointer,
    ranking: Pointer,
    pair: Pointer,
    targets: Pointer,
    targetCount: number,
    duels: number,
  ): number;
  trial_advance(trial: Pointer, budget: number): number;
  trial_is_graded(trial: Pointer): number;
  trial_recall(trial: Pointer): number;
  trial_auc(trial: Pointer): number;
  trial_free(trial: Pointer): void;
}

export interface TrialPlan {
  measure: string;
  method: string;
  pairMethod: string;
  /** -1 for one that the graph lacks. */
  targets: number[];
  duels: number;
}

export interface Grade {
  recall: number;
  /** NaN when the query has no pair of a target and another candidate. */
  auc: number;
}

/** An `nw_trial`. It starts from a finished ranking of k + 1, which may then be freed. */
export class Trial {
  private readonly calls: TrialExports;
  private readonly pointer: Pointer;

  constructor(core: Core, search: CoreSearch, plan: TrialPlan) {
    const calls = core.exports<TrialExports>();
    this.calls = calls;
    const inputs = [plan.measure, plan.method, plan.pairMethod, Uint32Array.from(plan.targets)];
    this.pointer = core.lend(inputs, (measure, method, pairMethod, targets) => {
      const trial = calls.trial_new();
      if (trial === 0) throw outOfMemory();
      const [ranking, pair] = [method, pairMethod].map((name) => calls.method_find(measure, name));
      const count = plan.targets.length;
      try {
        check(calls.trial_start(trial, search.pointer, ranking, pair, targets, count, plan.duels));
      } catch (error) {
        calls.trial_free(trial);
        throw error;
      }
      return trial;
    });
  }

  /** Reads about `budget` arcs. Gives the grade once there is one. */
  advance(budget: number): Grade | undefined {
    const { calls, pointer } = this;
    check(calls.trial_advance(pointer, budget));
    if (!calls.trial_is_graded(pointer)) return undefined;
    return { recall: calls.trial_recall(pointer), auc: calls.trial_auc(pointer) };
  }

  free(): void {
    this.calls.trial_free(this.pointer);
  }
}
