import { useSignal } from '@preact/signals';
import { plural } from '../../wasm/contract/wording/numbers.js';
import { EditStatus } from '../edit/EditStatus.js';
import { useStore } from '../state/context.js';
import type { Reading } from '../state/input.js';
import type { Opened } from '../state/store.js';
import { NodeTableField } from './reading/NodeTableField.js';
import { ReadingPanel } from './reading/ReadingPanel.js';
import './GraphLine.css';

/** Any other change may give other nodes, so the question starts afresh. */
const KEEPS_NODES = ['directed', 'weighted', 'repeats'];

/** One line on the open graph and how it was read, with a way to change that. */
export function GraphLine({ opened }: { opened: Opened }) {
  const store = useStore();
  const expanded = useSignal(false);
  const { graph, input, reading } = opened;
  const { nodes, edges, directed, weighted, notes } = graph.summary;
  const warnings = input.name ? [] : notes.filter(({ severity }) => severity === 'warning');

  function reread(change: Reading): void {
    const same = Object.keys(change).every((name) => KEEPS_NODES.includes(name));
    store.open(input, { reading: { ...reading, ...change }, state: same ? store.state.value : {} });
  }

  return (
    <section class="graph-line" aria-label="The open graph">
      <p>
        <strong>
          <bdi>{input.title}</bdi>
        </strong>{' '}
        {plural(nodes, 'node')} and {plural(edges, 'edge')}, read as{' '}
        {directed ? 'directed' : 'undirected'} and {weighted ? 'weighted' : 'unweighted'}
        {reading.nodes !== undefined && ', with a node table'}.{' '}
        <button
          type="button"
          class="link"
          aria-label="How this was read: see or change"
          aria-expanded={expanded.value}
          onClick={() => {
            expanded.value = !expanded.value;
          }}
        >
          How this was read
        </button>
        <EditStatus edits={opened.editor.applied.value.length} />
      </p>
      {warnings.length > 0 && (
        <ul class="graph-warnings" aria-label="Warnings from the reader">
          {warnings.map(({ code, message, line }) => (
            <li key={code + message}>
              <strong>Check{line !== undefined && ` line ${line}`}</strong>
              {message}
            </li>
          ))}
        </ul>
      )}
      {expanded.value && (
        <ReadingPanel input={input} reading={reading} summary={graph.summary} onChange={reread}>
          {!input.name && <NodeTableField reading={reading} />}
        </ReadingPanel>
      )}
    </section>
  );
}
