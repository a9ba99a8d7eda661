import type { nw_task } from '#core';
import type { Core } from './core.js';
import type { Struct } from './memory.js';

/**
 * Every long job in the worker. It yields wherever it may be paused, with the share that is done if
 * it knows that, and returns its value. Ending it early runs its `finally` blocks, which free what
 * it holds. One task runs another by `yield*`.
 */
export type Task<Value> = Generator<number | undefined, Value, void>;

/** Arcs to read between two yields: well under a slice. */
const BUDGET = 200_000;

/** Advances a task of the core to its end. `onStep` comes after each advance but the last. */
export function* finish(core: Core, { task }: { task: nw_task }, onStep?: () => void): Task<void> {
  do {
    core.nw_task_advance(task, BUDGET);
    if (!task.finished) onStep?.();
    yield task.progress;
  } while (!task.finished);
}

/** Finishes a task of the core, reads it and frees it. It frees nothing unless it is begun. */
export function* run<Started extends Struct & { task: nw_task }, Value>(
  core: Core,
  started: Started,
  read: (finished: Started) => Value,
  onStep?: () => void,
): Task<Value> {
  try {
    yield* finish(core, started, onStep);
    return read(started);
  } finally {
    core.nw_task_free(started);
  }
}
