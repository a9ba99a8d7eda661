import { CoreModel } from '../../binding/model.js';
import type { Model } from '../../contract/signals.js';
import { typeNumber } from '../asking.js';
import type { Job } from '../calling/job.js';
import type { Engine } from '../engine.js';
import { train } from '../evaluate/train.js';

export function learn(
  engine: Engine,
  { type }: { type?: string },
  job: Job<{ training: number }>,
): Promise<Model> {
  return engine.gate.shared(() => {
    const { graph, directory } = engine.open;
    const model = new CoreModel(graph, typeNumber(directory, type));
    return train(model, job, (training) => job.report?.({ training }));
  });
}
