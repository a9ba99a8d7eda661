import type { GraphTask } from '../../../binding/apps/overview.js';
import type { WorkDone } from '../../../contract/types/questions.js';
import { BUDGET, type Job } from '../../calling/job.js';

const REPORT_EVERY = 0.02;

type ReportingJob = Job<WorkDone>;

export type WholeGraphJob = Pick<ReportingJob, 'due' | 'pause'> &
  Partial<Pick<ReportingJob, 'report'>>;

/** Gives a function that takes the share that is done, and reports it now and then. */
export function progressReporter(job: WholeGraphJob): (done: number) => void {
  let reported = 0;
  return (done) => {
    if (done < reported + REPORT_EVERY && done < 1) return;
    reported = done;
    job.report?.({ done, total: 1 });
  };
}

/** Runs the task in slices to its end, and frees it. */
export async function runTask<Value>(task: GraphTask<Value>, job: WholeGraphJob): Promise<Value> {
  try {
    const report = progressReporter(job);
    for (let done = 0; done < 1; ) {
      if (job.due) await job.pause();
      done = task.advance(BUDGET);
      report(done);
    }
    return task.read();
  } finally {
    task.free();
  }
}
