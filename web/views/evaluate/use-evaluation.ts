import { useSignal } from '@preact/signals';
import type { EvaluateProgress, Evaluation, Graph } from 'nearwalk';
import { useEffect, useMemo } from 'preact/hooks';
import { useStore } from '../../state/context.js';
import { createTask, type Task } from '../../state/task.js';
import type { Settings } from './settings.js';

interface Keyed {
  key: string;
  evaluation: Evaluation;
}

export interface EvaluationJob {
  /** As far as it has got. The last one stays until the next has a row, so that nothing flickers. */
  evaluation?: Evaluation;
  /** Whether it answers earlier settings. */
  stale: boolean;
  task: Task<EvaluateProgress>;
  restart(): void;
}

/** Each graph's last finished evaluation, so that coming back to the view costs nothing. */
const finished = new WeakMap<Graph, Keyed>();

/** Evaluates whenever the graph, its edges or the settings change. */
export function useEvaluation(graph: Graph, settings: Settings): EvaluationJob {
  const task = useMemo(() => createTask<EvaluateProgress>(), []);
  const latest = useSignal<Keyed & { graph: Graph }>();
  const key = JSON.stringify([settings, useStore().revision.value]);

  const restart = () =>
    task.run(async (signal, report) => {
      const onProgress = (progress: EvaluateProgress) => {
        report(progress);
        if (progress.answer) latest.value = { graph, key, evaluation: progress.answer };
      };
      const known = finished.get(graph);
      const evaluation =
        known?.key === key
          ? known.evaluation
          : await graph.evaluate({ ...settings, signal, onProgress });
      finished.set(graph, { key, evaluation });
      latest.value = { graph, key, evaluation };
    });

  useEffect(() => {
    restart();
    return task.reset;
  }, [graph, key]);

  const shown = latest.value?.graph === graph ? latest.value : undefined;
  return { evaluation: shown?.evaluation, stale: shown?.key !== key, task, restart };
}
