/** The one way in which a component asks for something that takes time. */
import { useSignal } from '@preact/signals';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import { type Task, useTask } from '../controls/task.js';
import { useStore } from './context.js';
import type { Result } from './finished.js';

export interface RequestControls<Value, Progress> {
  signal: AbortSignal;
  onProgress(progress: Progress): void;
  /** Shows a result before the request has ended. */
  onEarly(value: Value): void;
}

export interface RequestOptions {
  /** The name of a long job, whose finished results outlive the component. */
  job?: string;
  /** Whether it waits for `start`. */
  isManual?: boolean;
}

export interface Request<Value, Progress> {
  /** An earlier request's result stays only while this one is on its way. */
  result?: Result<Value> & { subject: object };
  /** Whether `result` is an earlier request's. */
  stale: boolean;
  task: Task<Progress>;
  /** Why this very request failed. */
  error?: Error;
  start(): void;
}

/**
 * Asks whenever the subject (a graph or a file), the graph's edits or the key change, and cancels
 * the request before. The key is plain data. While it is false or absent, nothing is asked.
 */
export function useRequest<Value, Progress = never>(
  subject: object,
  key: unknown,
  ask: (controls: RequestControls<Value, Progress>) => Promise<Value>,
  { job, isManual }: RequestOptions = {},
): Request<Value, Progress> {
  const { opened, revision, finished } = useStore();
  const { document, editor } = opened.value ?? {};
  const { reading, nodeTable, edits } = revision.value;
  const text = JSON.stringify([key, document?.id, reading, nodeTable, edits]);
  const task = useTask<Progress>();
  const latest = useSignal<Result<Value> & { subject: object; text: string }>();
  const asked = useRef<{ subject: object; text: string }>(undefined);
  const known = job === undefined ? undefined : (finished?.get(job, text) as Result<Value>);
  const isThis = (other?: { subject: object; text: string }) =>
    other?.subject === subject && other.text === text;

  function run(
    work: (signal: AbortSignal, onProgress: (progress: Progress) => void) => Promise<void>,
  ): void {
    asked.current = { subject, text };
    task.run(work);
  }

  const start = () =>
    run(async (signal, onProgress) => {
      await editor?.idle();
      signal.throwIfAborted();
      const started = performance.now();
      const show = (result: Result<Value>) => {
        if (!signal.aborted) latest.value = { ...result, subject, text };
      };
      const value = await ask({ signal, onProgress, onEarly: (value) => show({ value }) });
      signal.throwIfAborted();
      const result = { value, milliseconds: performance.now() - started };
      if (job !== undefined) finished?.set(job, text, result);
      show(result);
    });

  // The old request stops at once. The new one waits for the paint, so as not to be timed with it.
  useLayoutEffect(() => {
    if (known) {
      run(async (signal) => {
        await editor?.idle();
        if (!signal.aborted) latest.value = { ...known, subject, text };
      });
    }
    return () => {
      asked.current = undefined;
      task.reset();
    };
  }, [subject, text]);
  useEffect(() => {
    if (key !== undefined && key !== false && !isManual && !asked.current) start();
  }, [subject, text, isManual]);

  const status = task.status.value;
  const stale = latest.value !== undefined && !isThis(latest.value);
  const hasEnded = isThis(asked.current) && ['cancelled', 'failed'].includes(status.phase);
  const isDropped = stale && (hasEnded || isManual === true);
  useLayoutEffect(() => {
    if (isDropped && !isThis(latest.peek())) latest.value = undefined;
  }, [isDropped]);

  const error = hasEnded && status.phase === 'failed' ? status.error : undefined;
  const result = isDropped ? undefined : latest.value;
  return { result, stale: stale && !isDropped, task, error, start };
}

export interface Lookup<Value> {
  /** For this subject, but perhaps for the key before. */
  latest?: Value;
  /** For this key. */
  value?: Value;
  error?: Error;
}

/** A side request, which has no progress and is not exported. */
export function useLookup<Value>(
  subject: object,
  key: unknown,
  ask: (signal: AbortSignal) => Promise<Value>,
): Lookup<Value> {
  const { result, stale, error } = useRequest<Value>(subject, key, ({ signal }) => ask(signal));
  const latest = result?.subject === subject ? result.value : undefined;
  return { latest, value: stale ? undefined : latest, error };
}
