import { useSignal } from '@preact/signals';
import { useRef } from 'preact/hooks';
import { plural } from '../../../wasm/contract/wording/numbers.js';
import type { Reading } from '../../document/input.js';
import type { Opened } from '../../document/open.js';
import { useStore } from '../../workspace/context.js';
import { EditStatus } from './EditStatus.js';
import { Fixes, withoutOptions } from './Fixes.js';
import { openNodeTableAsGraph } from './files.js';
import { NodeTableField } from './reading/NodeTableField.js';
import { ReadingChoice } from './reading/ReadingChoice.js';
import { ReadingPanel } from './reading/ReadingPanel.js';
import './GraphLine.css';

/** The close calls that are put as a choice between readings. */
const QUESTIONS: Record<string, string> = {
  'doubtful-columns': 'Which columns hold the nodes?',
  'doubtful-header': 'Does the first row name the columns?',
};

/** One line on the open graph and how it was read, with a way to change that. */
export function GraphLine({ opened }: { opened: Opened }) {
  const store = useStore();
  const expanded = useSignal(false);
  const { graph, input, reading } = opened;
  // Reading these draws the line again once an edit has changed the counts.
  const outcomes = opened.editor.outcomes.value;
  const { nodes, edges, directed, weighted, notes } = graph.summary;
  const warnings = input.name ? [] : notes.filter(({ severity }) => severity === 'warning');

  // The header comes first, as the columns may follow from it.
  const doubt = warnings.find(({ code, fixes }) => code in QUESTIONS && fixes);
  const listed = warnings.filter((note) => note !== doubt);

  const { reread } = store;
  const toggle = useRef<HTMLButtonElement>(null);
  /** For a control that its own click takes away. */
  const keepFocus = () => toggle.current?.focus({ preventScroll: true });
  function choose(change: Reading): void {
    keepFocus();
    reread(change);
  }

  return (
    <section class="graph-line" aria-label="The open graph">
      <p class="graph-summary">
        <strong>
          <bdi>{input.title}</bdi>
        </strong>{' '}
        <span class="graph-facts">
          {plural(nodes, 'node')} and {plural(edges, 'edge')}, read as{' '}
          {directed ? 'directed' : 'undirected'} and {weighted ? 'weighted' : 'unweighted'}
          {reading.nodes !== undefined && ', with a node table'}.
        </span>{' '}
        <button
          ref={toggle}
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
        <EditStatus {...{ opened, outcomes }} onUndone={keepFocus} />
      </p>
      {doubt?.fixes && (
        <ReadingChoice
          opened={opened}
          question={QUESTIONS[doubt.code]}
          fixes={doubt.fixes}
          onPick={({ options }) => choose(options)}
        />
      )}
      {listed.length > 0 && (
        <ul class="graph-warnings" aria-label="Warnings from the reader">
          {listed.map(({ code, message, line, fixes }) => (
            <li key={code + message}>
              <strong>Check{line !== undefined && ` line ${line}`}</strong>
              {withoutOptions(message)}
              <Fixes fixes={fixes} onChange={choose} />
              {code === 'edges-as-nodes' && (
                <button type="button" class="link fix" onClick={() => openNodeTableAsGraph(store)}>
                  Open it as a graph
                </button>
              )}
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
