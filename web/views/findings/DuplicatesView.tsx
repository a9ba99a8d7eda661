import { useSignal } from '@preact/signals';
import type { Duplicate, Graph } from 'nearwalk';
import { duplicateRows } from '../../../wasm/contract/finding-rows.js';
import { Notice } from '../../controls/Notice.js';
import { addEdit } from '../../workspace/acts.js';
import { useStore } from '../../workspace/context.js';
import { FindingsView } from './FindingsView.js';
import { PathsBetween } from './PathsBetween.js';

/** With the ids, if the labels are the same. */
const namesOf = ({ nodes, labels }: Duplicate) =>
  labels[0] === labels[1] ? nodes.map((node) => `${labels[0]} (${node})`) : labels;

/** Which nodes may be one and the same? */
export function DuplicatesView({ graph }: { graph: Graph }) {
  const store = useStore();
  const problem = useSignal<string>();

  /** The duplicate's name then leads to the node that is kept. */
  async function merge(pair: Duplicate): Promise<void> {
    const [[source, target], [kept, duplicate]] = [pair.nodes, namesOf(pair)];
    const edit = { action: 'merge', source, target, needsNodes: true } as const;
    problem.value = await addEdit(store, `Merged ${duplicate} into ${kept}.`, edit);
  }

  return (
    <FindingsView<Duplicate>
      graph={graph}
      name="duplicates"
      title="Possible duplicates"
      busy="Comparing names…"
      explanation="These nodes have like names and are close in the graph, so each pair may be one thing entered twice. Check a pair before you merge it."
      nothing="No two nodes have like names and are close in the graph."
      ask={(options) => graph.duplicates(options)}
      rowsOf={duplicateRows}
      describe={(pair) => ({
        nodes: pair.nodes,
        title: namesOf(pair).join(' and '),
        score: pair.score.toFixed(2),
        reason: pair.reason,
      })}
      picture={(pair) => <PathsBetween graph={graph} nodes={pair.nodes} />}
      actions={(pair) => (
        <button type="button" class="button primary" data-once onClick={() => merge(pair)}>
          <span>
            Merge into <bdi>{namesOf(pair)[0]}</bdi>
          </span>
        </button>
      )}
    >
      {problem.value && <Notice title="They were not merged." message={problem.value} />}
    </FindingsView>
  );
}
