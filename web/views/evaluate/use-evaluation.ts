import type { Evaluation, Graph } from 'nearwalk';
import { type Query, useQuery } from '../../answer/use-query.js';
import { useStore } from '../../workspace/context.js';
import type { Settings } from './settings.js';

/** Each graph's last finished evaluation, so that coming back to the view costs nothing. */
const finished = new WeakMap<Graph, { key: string; evaluation: Evaluation }>();

/** Its early answers hold the measures that are finished. */
export function useEvaluation(graph: Graph, settings: Settings): Query<Evaluation> {
  const key = JSON.stringify([settings, useStore().revision.value]);
  return useQuery<Evaluation>(graph, settings, async (controls) => {
    const known = finished.get(graph);
    if (known?.key === key) return known.evaluation;
    const evaluation = await graph.evaluate({ ...settings, ...controls });
    finished.set(graph, { key, evaluation });
    return evaluation;
  });
}
