import type { Explanation, Graph } from 'nearwalk';
import { formatShare } from '../../../wasm/contract/wording/numbers.js';
import { describeExplanation } from '../../../wasm/contract/wording/reasons.js';
import type { Share } from '../../answer/picture/neighbourhood/scenes.js';
import { useAppearance } from '../../answer/use-appearance.js';
import { useExplanation } from '../../answer/use-explanation.js';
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
  const mentioned = value && [
    value.from,
    value.to,
    ...value.via.slice(0, 9),
    ...value.shared.slice(0, 3),
  ];
  const { nameOf } = useAppearance(graph, mentioned);
  if (!value) return { sentence: error?.message };

  const rename = <Named extends Explanation['from']>(own: Named) => ({
    ...own,
    label: nameOf(own),
  });
  const [from, to] = [rename(value.from), rename(value.to)];
  const named = {
    ...value,
    from,
    to,
    via: value.via.map(rename),
    shared: value.shared.map(rename),
  };
  const lead = question.nodes.length > 1 ? `Seen from ${from.label}. ` : '';
  return { sentence: lead + describeExplanation(named, graph.summary), shares: sharesOf(named) };
}
