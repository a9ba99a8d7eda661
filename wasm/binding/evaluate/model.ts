/** The `nw_model` that a graph keeps for links to one type of node, or to any. */
import { NW_ANY_TYPE } from '#core';
import { type Model, signals, type Weights } from '../../contract/signals.js';
import type { CoreGraph } from '../graph.js';
import { run, type Task } from '../task.js';

/** From 0, and 1 once it is trained. */
export function trainedShare({ core, struct }: CoreGraph, type = NW_ANY_TYPE): number {
  const model = core.nw_model_of(struct, type);
  return model.address === 0 ? 0 : model.progress;
}

/** Only once it is trained. */
export function readModel({ core, struct }: CoreGraph, type = NW_ANY_TYPE): Model {
  const { blend, recalls, exampleCount } = core.nw_model_of(struct, type);
  const weights = Object.keys(signals).map((name, at) => [name, blend.weights[at]]);
  const horizons = Object.values(signals).flatMap(({ horizon }, at) =>
    horizon ? [{ horizon, recall: recalls[at] }] : [],
  );
  const best = horizons.reduce((best, next) => (next.recall > best.recall ? next : best));
  return {
    weights: Object.fromEntries(weights) as Weights,
    examples: exampleCount,
    horizons,
    ...(best.recall > 0 && { preferredHorizon: best.horizon }),
  };
}

export function* train(graph: CoreGraph, type = NW_ANY_TYPE): Task<Model> {
  const { core, struct } = graph;
  const read = () => readModel(graph, type);
  if (trainedShare(graph, type) === 1) return read();
  return yield* run(core, core.nw_training_start(struct, type), read);
}
