import { SelectField } from '../controls/SelectField.js';
import { useStore } from '../state/context.js';
import type { Reading } from '../state/input.js';
import type { Opened } from '../state/store.js';
import './ReadingPanel.css';

/** The reader's guesses, and controls that read the same input again another way. */
export function ReadingPanel({ opened: { graph, input, reading } }: { opened: Opened }) {
  const store = useStore();
  const { directed, weighted, notes } = graph.summary;
  const reread = (change: Reading) =>
    store.open(input, { reading: { ...reading, ...change }, state: store.state.value });

  return (
    // A refused change ends the task, and drawing again puts the controls back.
    <div class="reading" aria-busy={store.opening.status.value.phase === 'running'}>
      <SelectField
        label="Direction"
        value={directed ? 'directed' : 'undirected'}
        choices={[
          ['undirected', 'Undirected: both ways'],
          ['directed', 'Directed: first to second'],
        ]}
        onChange={(value) => reread({ directed: value === 'directed' })}
      />
      <SelectField
        label="Weights"
        value={reading.repeats === 'sum' ? 'repeats' : weighted ? 'file' : 'none'}
        choices={[
          ['none', 'None: all edges alike'],
          ['file', 'From the file'],
          ['repeats', 'Count repeated rows'],
        ]}
        onChange={(value) =>
          reread({
            weighted: value === 'repeats' ? undefined : value === 'file',
            repeats: value === 'repeats' ? 'sum' : undefined,
          })
        }
      />
      {notes.length > 0 && (
        <ul class="hint" aria-label="Notes from the reader">
          {notes.map(({ code, message, line }) => (
            <li key={`${code} ${line}`}>{message}</li>
          ))}
        </ul>
      )}
    </div>
  );
}
