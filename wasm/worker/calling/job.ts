import type { Task } from '../../binding/task.js';

/** How long a job may run before the worker reads its messages again. */
const SLICE_MILLISECONDS = 8;

/** How much the share that is done grows between two reports. */
const REPORT_EVERY = 0.02;

/** One call under way in the worker. */
export class Job<Progress = never> {
  cancelled = false;
  private sliceEnds = performance.now() + SLICE_MILLISECONDS;
  private paused = 0;
  private onShare?: (share: number) => void;

  constructor(
    /** Absent when the caller is not listening. */
    readonly report: ((progress: Progress) => void) | undefined,
    private readonly nextTurn: () => Promise<void>,
  ) {}

  /** True once the slice is used up. */
  get due(): boolean {
    return performance.now() >= this.sliceEnds;
  }

  /** A clock that stands still during pauses. */
  get milliseconds(): number {
    return performance.now() - this.paused;
  }

  /** From now on, the shares that the job's task yields are reported now and then, in this form. */
  reportShares(toProgress: (share: number) => Progress): void {
    let reported = 0;
    this.onShare = (share) => {
      if (share < Math.min(reported + REPORT_EVERY, 1)) return;
      reported = share;
      this.report?.(toProgress(share));
    };
  }

  /** Runs a task in slices until it ends or the job is cancelled. */
  async drive<Value>(task: Task<Value>): Promise<Value> {
    try {
      for (let step = task.next(); ; step = task.next()) {
        if (step.done) return step.value;
        if (step.value !== undefined) this.onShare?.(step.value);
        if (this.due) await this.pause();
      }
    } finally {
      task.return(undefined as never);
    }
  }

  /** Lets messages and other jobs through. Throws if the job was cancelled meanwhile. */
  async pause(): Promise<void> {
    const start = performance.now();
    await this.nextTurn();
    if (this.cancelled) throw new Error('cancelled');
    this.paused += performance.now() - start;
    this.sliceEnds = performance.now() + SLICE_MILLISECONDS;
  }
}
