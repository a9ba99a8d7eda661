import { useSignal } from '@preact/signals';
import { NearwalkError, type OpenProgress } from 'nearwalk';
import { Busy } from '../../controls/Busy.js';
import { Notice } from '../../controls/Notice.js';
import type { Input } from '../../document/input.js';
import { useStore } from '../../workspace/context.js';
import { Fixes, withoutOptions } from './Fixes.js';
import { ReadingPanel } from './reading/ReadingPanel.js';
import './OpeningStatus.css';

const MENDABLE = ['bad-input', 'bad-option', 'empty-input'];

function shareOf(progress?: OpenProgress): number | undefined {
  if (progress?.phase !== 'reading' || !progress.totalBytes) return undefined;
  return progress.bytes / progress.totalBytes;
}

/** The progress of a graph that is being read, or why it could not be. */
export function OpeningStatus() {
  const { opening, attempt, opened } = useStore();
  /** The file whose controls are on show, though it has not opened yet. */
  const mending = useSignal<Input>();
  const status = opening.status.value;
  const { input, reading, retry = () => {} } = attempt.value ?? {};
  const title = input?.title;

  if (status.phase === 'running') {
    const verb = status.progress?.phase === 'building' ? 'Indexing' : 'Reading';
    return (
      <div class="opening">
        <Busy
          text={`${verb} ${title}…`}
          share={shareOf(status.progress)}
          onCancel={opening.cancel}
        />
      </div>
    );
  }
  if (status.phase !== 'failed') {
    if (opened.value) return null;
    return (
      <p class="opening-empty">No graph is open. Drop an edge list here, or choose a sample.</p>
    );
  }

  const { message } = status.error;
  const { line, fixes, code = '' } = NearwalkError.is(status.error) ? status.error : {};
  const place = line === undefined || /\b(line|row) \d/i.test(message) ? '' : ` at line ${line}`;
  const mendable = input && reading && MENDABLE.includes(code);

  return (
    <div class="opening-failed">
      <Notice
        title={`${title} could not be read${place}.`}
        message={fixes?.length ? withoutOptions(message) : message}
      >
        <div class="opening-fixes">
          <Fixes fixes={fixes} class="button" onChange={retry} />
          {mendable && mending.value !== input && (
            <button
              type="button"
              class="link"
              onClick={() => {
                mending.value = input;
              }}
            >
              Read it another way
            </button>
          )}
          <button type="button" class="link" onClick={opening.reset}>
            {opened.value ? `Stay with ${opened.value.input.title}` : 'Dismiss'}
          </button>
        </div>
      </Notice>
      {mendable && mending.value === input && (
        <ReadingPanel input={input} reading={reading} faultyLine={line} onChange={retry} />
      )}
    </div>
  );
}
