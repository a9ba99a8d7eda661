import type { Summary } from 'nearwalk';
import type { ComponentChildren } from 'preact';
import { given } from '../../../../wasm/contract/stored/stored-graph.js';
import type { Input, Reading } from '../../../document/input.js';
import { useStore } from '../../../workspace/context.js';
import { Fixes } from '../Fixes.js';
import { CellFields } from './CellFields.js';
import { LayoutFields } from './LayoutFields.js';
import { MeaningFields } from './MeaningFields.js';
import { PreviewTable } from './PreviewTable.js';
import { usePreview } from './use-preview.js';
import './ReadingPanel.css';

interface Props {
  input: Input;
  reading: Reading;
  /** Absent if the file could not be read. */
  summary?: Summary;
  faultyLine?: number;
  /** Further controls. */
  children?: ComponentChildren;
  onChange(change: Reading): void;
}

/** The first rows, the reader's guesses, and controls that read the same input another way. */
export function ReadingPanel({ input, reading, summary, faultyLine, children, onChange }: Props) {
  const preview = usePreview(input, reading);
  const fields = {
    reading: { ...summary?.reading, ...given(reading) },
    summary,
    preview,
    onChange,
  };
  const notes = summary?.notes.filter(({ severity }) => severity === 'info') ?? [];
  return (
    // A refused change ends the task, and drawing again puts the controls back.
    <div class="reading" aria-busy={useStore().opening.status.value.phase === 'running'}>
      <div class="reading-fields">
        <LayoutFields {...fields} reading={reading} />
        <MeaningFields {...fields} />
        <CellFields {...fields} />
        {children}
      </div>
      {preview && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
        <section class="reading-preview" aria-label="The start of the file" tabIndex={0}>
          {preview.table ? (
            <PreviewTable table={preview.table} faultyLine={faultyLine} onChange={onChange} />
          ) : (
            <pre>{preview.lines?.join('\n')}</pre>
          )}
        </section>
      )}
      {notes.length > 0 && (
        <ul class="reading-notes hint" aria-label="Notes from the reader">
          {notes.map(({ code, message, fixes }) => (
            <li key={code + message}>
              {message}
              <Fixes fixes={fixes} onChange={onChange} />
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
