import type { Graph, PairScore, PictureNode } from 'nearwalk';
import { askAbout } from '../../../wasm/contract/stored/view-state.js';
import { useStore } from '../../workspace/context.js';
import { useLookup } from '../../workspace/use-request.js';
import { PairPicture } from '../pair/PairPicture.js';

/** Walks of two steps from each node meet within four, so a longer horizon would add nothing. */
const OPTIONS = { measure: 'truncated-commute', horizon: 5, tolerance: 0.01, trace: true } as const;

/** Duplicates are found by their labels, so no other name takes their place. */
const labelOf = ({ label }: PictureNode) => label;

/** The strongest short paths between two nodes. */
export function PathsBetween({ graph, nodes }: { graph: Graph; nodes: [string, string] }) {
  const store = useStore();
  const { value: pair } = useLookup<PairScore>(graph, nodes, (signal) =>
    graph.between(...nodes, { ...OPTIONS, signal }),
  );
  return pair?.trace ? (
    <PairPicture
      pair={pair}
      picture={pair.trace.picture}
      target={nodes[1]}
      directed={graph.summary.directed}
      mirrored={false}
      nameOf={labelOf}
      onPick={(node) => store.ask({ ...askAbout(node), view: 'nearest' })}
    />
  ) : null;
}
