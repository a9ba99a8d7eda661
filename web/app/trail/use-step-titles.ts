import { useSignal } from '@preact/signals';
import type { Graph } from 'nearwalk';
import { useEffect, useMemo } from 'preact/hooks';
import type { ViewState } from '../../../wasm/contract/stored/view-state.js';
import { nameNodes } from '../../../wasm/contract/wording/names.js';
import { views } from '../../views/index.js';

/** The nodes that a title names. */
const namedIn = ({ nodes, target }: ViewState) => [
  ...nodes.slice(0, 2),
  ...(target ? [target] : []),
];

/** A short title for each of these questions: by the nodes' ids until their labels are known. */
export function useStepTitles(
  graph: Graph,
  states: readonly ViewState[],
): (state: ViewState) => string {
  const labels = useMemo(() => new Map<string, string>(), [graph]);
  const learned = useSignal(0);
  const unknown = [...new Set(states.flatMap(namedIn))].filter((node) => !labels.has(node));

  useEffect(() => {
    if (unknown.length === 0) return;
    // One at a time, as an edit or another reading may have taken some of them away.
    const learn = async (node: string) => {
      const [info] = await graph.describe(node).catch(() => []);
      labels.set(node, info?.label ?? node);
    };
    Promise.all(unknown.map(learn)).then(() => learned.value++);
  }, [graph, JSON.stringify(unknown), learned.value]);

  const labelOf = (node: string) => labels.get(node) ?? node;
  return (state) => {
    const { title, stepTitle } = views.find(({ name }) => name === state.view) ?? views[0];
    const { noun, names } = nameNodes(state.nodes.map(labelOf));
    const query = noun ? `${noun} ${names}` : names;
    return stepTitle?.(query, state.target && labelOf(state.target)) ?? title;
  };
}
