import type { Duplicate, Graph } from 'nearwalk';
import { duplicateRows } from '../../../wasm/contract/finding-rows.js';
import { useLabels } from '../../question/nodes/use-labels.js';
import { useStore } from '../../workspace/context.js';
import { FindingsView } from './FindingsView.js';
import { PathsBetween } from './PathsBetween.js';

/** With the ids, if the labels are the same. */
const namesOf = ({ nodes, labels }: Duplicate) =>
  labels[0] === labels[1] ? nodes.map((node) => `${labels[0]} (${node})`) : labels;

/** Which nodes may be one and the same? */
export function DuplicatesView({ graph }: { graph: Graph }) {
  const store = useStore();
  const { edits, nodes, target } = store.question.value;
  const labelOf = useLabels(graph);
  const last = edits.at(-1);

  /** The duplicate loses its edges, so a question about it passes to the node that is kept. */
  function merge({ nodes: [kept, duplicate], labels }: Duplicate): void {
    labelOf.learn({ node: kept, label: labels[0] });
    labelOf.learn({ node: duplicate, label: labels[1] });
    const follow = (node: string) => (node === duplicate ? kept : node);
    store.ask({
      edits: [...edits, { action: 'merge', source: kept, target: duplicate }],
      nodes: [...new Set(nodes.map(follow))],
      target: target && follow(target),
    });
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
        <button type="button" class="button primary" onClick={() => merge(pair)}>
          <span>
            Merge into <bdi>{namesOf(pair)[0]}</bdi>
          </span>
        </button>
      )}
    >
      <p class="hint" role="status">
        {last?.action === 'merge' && (
          <>
            Merged <bdi>{labelOf(last.target)}</bdi> into <bdi>{labelOf(last.source)}</bdi>.{' '}
            <button
              type="button"
              class="link"
              onClick={() => store.ask({ edits: edits.slice(0, -1) })}
            >
              Undo
            </button>
          </>
        )}
      </p>
    </FindingsView>
  );
}
