import { type Model, signals, type Weights } from '../../contract/signals.js';
import { NW_ANY_TYPE } from '../constants.js';
import type { Pointer } from '../core.js';
import type { CoreGraph } from '../graph.js';
import { check } from '../status.js';

interface ModelExports {
  model_train(graph: Pointer, type: number): number;
  model_progress(graph: Pointer, type: number): number;
  model_examples(graph: Pointer, type: number): number;
  model_weight(graph: Pointer, type: number, feature: number): number;
  model_recall(graph: Pointer, type: number, feature: number): number;
}

/** The `nw_model` that a graph keeps for links to one type of node, or to any. */
export class CoreModel {
  private readonly calls: ModelExports;

  constructor(
    private readonly graph: CoreGraph,
    private readonly type = NW_ANY_TYPE,
  ) {
    this.calls = graph.core.exports();
  }

  /** From 0, and 1 once it is trained. */
  get progress(): number {
    return this.calls.model_progress(this.graph.pointer, this.type);
  }

  /** One short step. */
  train(): void {
    check(this.calls.model_train(this.graph.pointer, this.type));
  }

  /** Only once it is trained. */
  read(): Model {
    const { calls, graph, type } = this;
    const weights = Object.keys(signals).map((name, at) => [
      name,
      calls.model_weight(graph.pointer, type, at),
    ]);
    const examples = calls.model_examples(graph.pointer, type);
    const horizons = Object.values(signals).flatMap(({ horizon }, at) =>
      horizon ? [{ horizon, recall: calls.model_recall(graph.pointer, type, at) }] : [],
    );
    const best = horizons.reduce((best, next) => (next.recall > best.recall ? next : best));
    return {
      weights: Object.fromEntries(weights) as Weights,
      examples,
      horizons,
      ...(best.recall > 0 && { preferredHorizon: best.horizon }),
    };
  }
}
