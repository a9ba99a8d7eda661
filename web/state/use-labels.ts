import type { Graph, NodeInfo } from 'nearwalk';
import { useMemo } from 'preact/hooks';

export type LabelOf = (node: string) => string;

/** Names nodes by the labels seen so far in this graph, and by their ids until then. */
export function useLabels(
  graph: Graph,
  seen: readonly Pick<NodeInfo, 'node' | 'label'>[] = [],
): LabelOf {
  const labels = useMemo(() => new Map<string, string>(), [graph]);
  for (const { node, label } of seen) labels.set(node, label);
  return (node) => labels.get(node) ?? node;
}
