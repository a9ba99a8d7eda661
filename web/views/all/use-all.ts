import { useSignal } from '@preact/signals';
import type { AllProgress, Graph } from 'nearwalk';
import { useEffect, useLayoutEffect } from 'preact/hooks';
import { type Task, useTask } from '../../controls/task.js';
import { useStore } from '../../workspace/context.js';
import { type EveryListOptions, everyList } from './every-list.js';
import { RowAccumulator } from './row-accumulator.js';

/** Up to this size the job is brief, and starts by itself. */
const SMALL = { nodes: 6000, edges: 60_000 };

export interface AllJob {
  task: Task<AllProgress>;
  /** Of the present question, as far as it has come. */
  accumulator?: RowAccumulator;
  /** Present once every node is ranked. */
  milliseconds?: number;
  start(): void;
}

/** Ranks every node. A change of the graph, its edges or the options ends the job. */
export function useAll(graph: Graph, options: EveryListOptions): AllJob {
  const task = useTask<AllProgress>();
  const key = JSON.stringify([options, useStore().revision.value]);
  const latest = useSignal<Pick<AllJob, 'accumulator' | 'milliseconds'>>({});

  const start = () =>
    task.run(async (signal, onProgress) => {
      const started = performance.now();
      const accumulator = new RowAccumulator();
      latest.value = { accumulator };
      for await (const row of everyList(graph, { ...options, signal, onProgress })) {
        accumulator.add(row);
      }
      if (!signal.aborted)
        latest.value = { accumulator, milliseconds: performance.now() - started };
    });

  useLayoutEffect(
    () => () => {
      task.reset();
      latest.value = {};
    },
    [graph, key],
  );
  useEffect(() => {
    if (graph.summary.nodes <= SMALL.nodes && graph.summary.edges <= SMALL.edges) start();
  }, [graph, key]);

  return { task, start, ...latest.value };
}
