/** The answers of long jobs, so that returning to one costs nothing. */
import { least } from 'd3-array';

export interface Result<Value> {
  value: Value;
  /** Absent for an early result, whose request has not ended. */
  milliseconds?: number;
}

export interface Finished {
  get(job: string, key: string): Result<unknown> | undefined;
  set(job: string, key: string, result: Result<unknown>): void;
}

/** Of each kind of job: the latest result, and the older ones that took longest. */
const MOST_OLDER = 2;

export function createFinished(): Finished {
  const jobs = new Map<string, Map<string, Result<unknown>>>();
  return {
    get: (job, key) => jobs.get(job)?.get(key),
    set(job, key, result) {
      const results = jobs.get(job) ?? new Map<string, Result<unknown>>();
      const quickest = least(results, ([, { milliseconds }]) => milliseconds);
      if (quickest && results.size > MOST_OLDER) results.delete(quickest[0]);
      jobs.set(job, results.set(key, result));
    },
  };
}
