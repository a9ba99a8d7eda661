import type { Grade } from '../../contract/calls/evaluate.js';
import type { Core, Pointer } from '../core.js';
import { type CoreSearch, findMethod } from '../search.js';
import { check } from '../status.js';

interface TrialExports {
  trial_start(
    trial: Pointer,
    search: Pointer,
    ranking: Pointer,
    pair: Pointer,
    targets: Pointer,
    targetCount: number,
    aucPairs: number,
  ): number;
  trial_advance(trial: Pointer, budget: number): number;
  trial_free(trial: Pointer): void;
}

export interface TrialPlan {
  measure: string;
  method: string;
  pairMethod: string;
  /** -1 for one that the graph lacks. */
  targets: number[];
  /** How many pairs of a target and another candidate to sample for the AUC. */
  aucPairs: number;
}

/** An `nw_trial`. It starts from a finished ranking of k + 1, which may then be freed. */
export class Trial {
  private readonly calls: TrialExports;
  private readonly pointer: Pointer;

  constructor(
    private readonly core: Core,
    search: CoreSearch,
    { measure, method, pairMethod, targets, aucPairs }: TrialPlan,
  ) {
    this.calls = core.exports();
    const [ranking, pair] = [method, pairMethod].map((name) => findMethod(core, measure, name));
    this.pointer = core.create('trial');
    const start = (nodes: Pointer) =>
      this.calls.trial_start(
        this.pointer,
        search.pointer,
        ranking,
        pair,
        nodes,
        targets.length,
        aucPairs,
      );
    const status = core.lend([Uint32Array.from(targets)], start);
    if (status !== 0) this.free();
    check(status);
  }

  /** Reads about `budget` arcs. Gives the grade once there is one. */
  advance(budget: number): Grade | undefined {
    check(this.calls.trial_advance(this.pointer, budget));
    const { isGraded, recall, auc } = this.core.struct('trial').read(this.pointer);
    return isGraded ? { recall, auc } : undefined;
  }

  free(): void {
    this.calls.trial_free(this.pointer);
  }
}
