/** How long a job may run before the worker reads its messages again. */
const SLICE_MILLISECONDS = 8;

/** Arcs to read between looks at the clock: well under a slice. */
export const BUDGET = 200_000;

/** One call under way in the worker. */
export class Job<Progress = never> {
  cancelled = false;
  private sliceEnds = performance.now() + SLICE_MILLISECONDS;

  constructor(
    /** Absent when the caller is not listening. */
    readonly report: ((progress: Progress) => void) | undefined,
    private readonly nextTurn: () => Promise<void>,
  ) {}

  /** True once the slice is used up: time to `await job.pause()`. */
  get due(): boolean {
    return performance.now() >= this.sliceEnds;
  }

  /** Lets messages and other jobs through. Throws if the job was cancelled meanwhile. */
  async pause(): Promise<void> {
    await this.nextTurn();
    if (this.cancelled) throw new Error('cancelled');
    this.sliceEnds = performance.now() + SLICE_MILLISECONDS;
  }
}
