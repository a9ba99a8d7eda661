import type { Graph, NodeInfo } from 'nearwalk';
import { useMemo } from 'preact/hooks';

type Labelled = Pick<NodeInfo, 'node' | 'label'>;

export interface Labels {
  (node: string): string;
  learn(seen: Labelled): void;
}

/** Names nodes by the labels seen so far in this graph, and by their ids until then. */
export function useLabels(
  graph: Graph,
  seen: readonly Labelled[] = [],
  nameOf = ({ label }: Labelled) => label,
): Labels {
  const known = useMemo(() => new Map<string, string>(), [graph]);
  const learn = ({ node, label }: Labelled) => known.set(node, label);
  seen.forEach(learn);
  return Object.assign((node: string) => nameOf({ node, label: known.get(node) ?? node }), {
    learn,
  });
}
