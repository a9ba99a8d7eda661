import type { AllProgress, Graph } from 'nearwalk';
import type { Task } from '../../controls/task.js';
import { useRequest } from '../../workspace/use-request.js';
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
  const isManual = graph.summary.nodes > SMALL.nodes || graph.summary.edges > SMALL.edges;
  const { result, stale, task, start } = useRequest<RowAccumulator, AllProgress>(
    graph,
    options,
    async ({ signal, onProgress, onEarly }) => {
      const accumulator = new RowAccumulator();
      onEarly(accumulator);
      for await (const row of everyList(graph, { ...options, signal, onProgress })) {
        accumulator.add(row);
      }
      return accumulator;
    },
    { job: 'all', isManual },
  );
  const { value: accumulator, milliseconds } = (!stale && result) || {};
  return { task, start, accumulator, milliseconds };
}
