import { useSignal } from '@preact/signals';
import { EditStatus } from '../edit/EditStatus.js';
import type { Opened } from '../state/store.js';
import { countOf } from '../text/numbers.js';
import { ReadingPanel } from './ReadingPanel.js';
import './GraphLine.css';

/** One line on the open graph and how it was read, with a way to change that. */
export function GraphLine({ opened }: { opened: Opened }) {
  const expanded = useSignal(false);
  const { nodes, edges, directed, weighted, notes } = opened.graph.summary;
  return (
    <section class="graph-line" aria-label="The open graph">
      <p>
        <strong>
          <bdi>{opened.input.title}</bdi>
        </strong>{' '}
        {countOf(nodes, 'node')} and {countOf(edges, 'edge')}, read as{' '}
        {directed ? 'directed' : 'undirected'} and {weighted ? 'weighted' : 'unweighted'}
        {notes.length > 0 && !opened.input.name && `, with ${countOf(notes.length, 'note')}`}.{' '}
        <button
          type="button"
          class="link"
          aria-label="Change how it is read"
          aria-expanded={expanded.value}
          onClick={() => {
            expanded.value = !expanded.value;
          }}
        >
          Change
        </button>
        <EditStatus edits={opened.editor.applied.value.length} />
      </p>
      {expanded.value && <ReadingPanel opened={opened} />}
    </section>
  );
}
