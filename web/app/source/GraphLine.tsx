import { useSignal } from '@preact/signals';
import { plural } from '../../../wasm/contract/wording/numbers.js';
import type { Reading } from '../../document/input.js';
import { useStore } from '../../workspace/context.js';
import type { Opened } from '../../workspace/store.js';
import { EditStatus } from './EditStatus.js';
import { Fixes, withoutOptions } from './Fixes.js';
import { NodeTableField } from './reading/NodeTableField.js';
import { ReadingChoice } from './reading/ReadingChoice.js';
import { ReadingPanel } from './reading/ReadingPanel.js';
import './GraphLine.css';

/** Any other change may give other nodes, so the question starts afresh. */
const KEEPS_NODES = [
  'directed',
  'weighted',
  'repeats',
  'distances',
  'negatives',
  'minWeight',
  'decimal',
  'dates',
];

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
  const { nodes, edges, directed, weighted, notes } = graph.summary;
  const warnings = input.name ? [] : notes.filter(({ severity }) => severity === 'warning');

  // The header comes first, as the columns may follow from it.
  const doubt = warnings.find(({ code, fixes }) => code in QUESTIONS && fixes);
  const listed = warnings.filter((note) => note !== doubt);

  function reread(
    change: Reading,
    same = Object.keys(change).every((name) => KEEPS_NODES.includes(name)),
  ): void {
    store.open(input, {
      reading: { ...reading, ...change },
      state: same ? store.question.value : {},
    });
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
      {doubt?.fixes && (
        <ReadingChoice
          opened={opened}
          question={QUESTIONS[doubt.code]}
          fixes={doubt.fixes}
          onPick={({ options }, isOpen) => reread(options, isOpen)}
        />
      )}
      {listed.length > 0 && (
        <ul class="graph-warnings" aria-label="Warnings from the reader">
          {listed.map(({ code, message, line, fixes }) => (
            <li key={code + message}>
              <strong>Check{line !== undefined && ` line ${line}`}</strong>
              {withoutOptions(message)}
              <Fixes fixes={fixes} onChange={reread} />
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
