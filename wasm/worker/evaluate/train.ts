import type { CoreModel } from '../../binding/evaluate/model.js';
import type { Model } from '../../contract/signals.js';
import type { Job } from '../calling/job.js';

/** Finishes a model's training in slices. The caller holds the engine's lock. */
export async function train(
  model: CoreModel,
  job: Pick<Job, 'due' | 'pause'>,
  onPause?: (progress: number) => void,
): Promise<Model> {
  while (model.progress < 1) {
    model.train();
    if (job.due) {
      onPause?.(model.progress);
      await job.pause();
    }
  }
  return model.read();
}
