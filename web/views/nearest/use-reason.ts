import type { Explanation, Graph } from 'nearwalk';
import { formatShare } from '../../../wasm/contract/wording/numbers.js';
import { describeExplanation } from '../../../wasm/contract/wording/reasons.js';
import type { Share } from '../../answer/picture/neighbourhood/scenes.js';
import { useExplanation } from '../../answer/use-explanation.js';
import { useLabels, withNames } from '../../question/nodes/use-labels.js';
import { useStore } from '../../workspace/context.js';

export interface Reason {
  /** Absent until it is known. */
  sentence?: string;
  shares?: Share[];
}

const MOST_SHARES = 5;
const LEAST_SHARE = 0.02;

function sharesOf({ from, to, via, paths }: Explanation): Share[] {
  return via
    .filter(({ node }) => node !== from.node)
    .filter(({ share }, place) => place < MOST_SHARES && (place < 3 || share >= LEAST_SHARE))
    .map(({ share, ...named }) => ({
      ...{ from: from.node, via: named, share },
      note: `${formatShare(share)}${named.node === to.node ? ' direct' : ''}`,
      path: paths.find(({ nodes }) => nodes[1] === named.node)?.nodes,
    }));
}

/** Why this node is close to the query, in words and for the picture. */
export function useReason(graph: Graph, node?: string): Reason {
  const question = useStore().question.value;
  const { value, error } = useExplanation(graph, question, node);
  const labelOf = useLabels(graph);
  if (!value) return { sentence: error?.message };

  const named = withNames(value, labelOf);
  const lead = question.nodes.length > 1 ? `Seen from ${named.from.label}. ` : '';
  return { sentence: lead + describeExplanation(named, graph.summary), shares: sharesOf(named) };
}
