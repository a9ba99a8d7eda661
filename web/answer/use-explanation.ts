import { least } from 'd3-array';
import type { Explanation, Graph } from 'nearwalk';
import { optionsOf, type Question } from '../../wasm/contract/stored/view-state.js';
import { type Lookup, useLookup } from '../workspace/use-request.js';

const MOST_SIDES = 6;

/**
 * Why a node is close to the query, by the question's measure. A query of several nodes is stood for
 * by the one that is fewest hops away, and then has the strongest tie or the most in common.
 */
export function useExplanation(
  graph: Graph,
  question: Question,
  node?: string,
): Lookup<Explanation> {
  const { method: _method, tolerance: _tolerance, ...options } = optionsOf(question, 'pair');
  const sides = question.nodes.slice(0, MOST_SIDES);
  const isWanted = node !== undefined && !question.nodes.includes(node);
  return useLookup(graph, isWanted && [sides, node, options], async (signal) => {
    const all = await Promise.all(
      sides.map((side) => graph.explain(side, node as string, { ...options, signal })),
    );
    const closest = least(
      all,
      (a, b) => a.hops - b.hops || b.direct - a.direct || b.shared.length - a.shared.length,
    );
    return closest ?? all[0];
  });
}
