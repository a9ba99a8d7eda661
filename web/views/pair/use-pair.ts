import type { Graph, NodeQuery } from 'nearwalk';
import { useLayoutEffect } from 'preact/hooks';
import {
  askAbout,
  optionsOf,
  type Question,
  queryOf,
} from '../../../wasm/contract/stored/view-state.js';
import { kindToList } from '../../question/kinds.js';
import { useViewData } from '../../question/use-view-data.js';
import { useStore } from '../../workspace/context.js';
import { useLookup } from '../../workspace/use-request.js';

export interface Pair {
  target: string;
  /** Whether a query of several nodes is the second side. */
  reversed: boolean;
  /** The arguments of `between`. */
  sides: readonly [NodeQuery, NodeQuery];
  setTarget(node: string): void;
  swap(): void;
}

/**
 * Of the kind that Nearest lists, the closest node that is no neighbour: it has paths worth drawing.
 * Else any other node.
 */
async function suggestTarget(
  graph: Graph,
  question: Question,
  signal: AbortSignal,
): Promise<string> {
  const { nodes } = question;
  const type = await kindToList(graph, question).catch(() => undefined);
  // In so dense a graph as ratings, a rough answer by another measure is far down that list.
  const asListed = type !== undefined && { ...optionsOf(question, 'ranking'), type };
  const rough = { tolerance: 1, ...asListed, k: 1, excludeNeighbors: true, signal };
  const { results } = await graph.nearest(nodes, rough).catch(() => ({ results: [] }));
  const found =
    results.length > 0 ? results : await graph.find('', { limit: nodes.length + 1, signal });
  return found.find(({ node }) => !nodes.includes(node))?.node ?? nodes[0];
}

/** The query and its target. Nothing until there is one: a missing target is suggested. */
export function usePair(graph: Graph): Pair | undefined {
  const store = useStore();
  const question = store.question.value;
  const { nodes, target } = question;
  const [data, update] = useViewData('pair', { reversed: false });
  const reversed = data.reversed && nodes.length > 1;
  const lacking = target === undefined || (nodes.length === 1 && nodes[0] === target);
  const setTarget = (node: string) => store.ask({ target: node });

  const suggested = useLookup(graph, lacking && nodes, (signal) =>
    suggestTarget(graph, question, signal),
  ).value;
  useLayoutEffect(() => {
    if (lacking && suggested !== undefined) setTarget(suggested);
  }, [suggested]);

  if (target === undefined) return undefined;
  const swap = () =>
    nodes.length > 1
      ? update({ reversed: !reversed })
      : store.ask({ ...askAbout(target), target: nodes[0] });
  const query = queryOf(question);
  return { target, reversed, sides: reversed ? [target, query] : [query, target], setTarget, swap };
}
