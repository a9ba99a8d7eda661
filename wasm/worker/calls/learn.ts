import { CoreModel } from '../../binding/evaluate/model.js';
import type { Handler } from '../engine.js';
import { train } from '../evaluate/train.js';
import { typeNumber } from '../search/to-core.js';

export const learn: Handler<'learn'> = (engine, { type }, job) =>
  engine.lock.shared(() => {
    const { graph, directory } = engine.open;
    const model = new CoreModel(graph, typeNumber(directory, type));
    return train(model, job, (training) => job.report?.({ training }));
  });
