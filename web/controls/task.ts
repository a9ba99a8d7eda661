import { type ReadonlySignal, signal } from '@preact/signals';
import { NearwalkError } from 'nearwalk';
import { useMemo } from 'preact/hooks';

export type TaskStatus<Progress> =
  | { phase: 'idle' | 'done' | 'cancelled' }
  | { phase: 'running'; progress?: Progress }
  | { phase: 'failed'; error: Error };

export type Work<Progress> = (
  signal: AbortSignal,
  report: (progress: Progress) => void,
) => Promise<void>;

/** A slot for long work. Starting new work cancels what was in it. */
export interface Task<Progress> {
  status: ReadonlySignal<TaskStatus<Progress>>;
  run(work: Work<Progress>): Promise<void>;
  cancel(): void;
  /** Cancels, and forgets how the last work ended. */
  reset(): void;
}

export function createTask<Progress>(): Task<Progress> {
  const status = signal<TaskStatus<Progress>>({ phase: 'idle' });
  let controller: AbortController | undefined;

  function stop(phase: 'idle' | 'cancelled'): void {
    controller?.abort();
    status.value = { phase };
  }

  async function run(work: Work<Progress>): Promise<void> {
    controller?.abort();
    controller = new AbortController();
    const own = controller.signal;
    const update = (next: TaskStatus<Progress>) => {
      if (!own.aborted) status.value = next;
    };
    update({ phase: 'running' });
    try {
      await work(own, (progress) => update({ phase: 'running', progress }));
      update({ phase: 'done' });
    } catch (error) {
      // The graph was replaced, and the same work is about to go to the new one.
      if (NearwalkError.is(error) && error.code === 'closed') return;
      update({ phase: 'failed', error: error instanceof Error ? error : new Error(String(error)) });
    }
  }

  return { status, run, cancel: () => stop('cancelled'), reset: () => stop('idle') };
}

export const useTask = <Progress>(): Task<Progress> => useMemo(() => createTask<Progress>(), []);
