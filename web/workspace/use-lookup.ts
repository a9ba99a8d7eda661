import type { Graph } from 'nearwalk';
import { useEffect, useState } from 'preact/hooks';
import { useStore } from './context.js';

export interface Lookup<Value> {
  /** For this graph, but perhaps for the key before. */
  latest?: Value;
  /** For this key. */
  value?: Value;
  error?: Error;
}

/**
 * A side question, which has no progress and is not exported. It is asked whenever the graph, its
 * edges or the key (plain data) change, unless the key is false or absent.
 */
export function useLookup<Value>(
  graph: Graph,
  key: unknown,
  ask: (signal: AbortSignal) => Promise<Value>,
): Lookup<Value> {
  const [found, setFound] = useState<{
    graph: Graph;
    text: string;
    value?: Value;
    error?: Error;
  }>();
  const text = JSON.stringify([key, useStore().revision.value]);
  useEffect(() => {
    if (key === undefined || key === false) return;
    const controller = new AbortController();
    const { signal } = controller;
    ask(signal).then(
      (value) => signal.aborted || setFound({ graph, text, value }),
      (error) => signal.aborted || setFound({ graph, text, error }),
    );
    return () => controller.abort();
  }, [graph, text]);
  if (found?.graph !== graph) return {};
  return { ...(found.text === text && found), latest: found.value };
}
