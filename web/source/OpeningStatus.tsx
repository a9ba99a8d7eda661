import { useSignal } from '@preact/signals';
import { NearwalkError, type OpenProgress } from 'nearwalk';
import { Busy } from '../controls/Busy.js';
import { Notice } from '../controls/Notice.js';
import { useStore } from '../state/context.js';
import type { Input, Reading } from '../state/input.js';
import { ReadingPanel } from './reading/ReadingPanel.js';
import './OpeningStatus.css';

const MENDABLE = ['bad-input', 'bad-option', 'empty-input'];

function shareOf(progress?: OpenProgress): number | undefined {
  if (progress?.phase !== 'reading' || !progress.totalBytes) return undefined;
  return progress.bytes / progress.totalBytes;
}

/** The progress of a graph that is being read, or why it could not be. */
export function OpeningStatus() {
  const { opening, attempted, opened, open } = useStore();
  /** The user's tries at a file that has not opened yet. */
  const mending = useSignal<{ input: Input; reading: Reading }>();
  const status = opening.status.value;
  const title = attempted.value?.title;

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
  const line = NearwalkError.is(status.error) ? status.error.line : undefined;
  const place = line === undefined || /\bline \d/i.test(message) ? '' : ` at line ${line}`;
  const input = attempted.value;
  const tried = mending.value?.input === input ? mending.value : undefined;
  const mendable =
    input !== opened.value?.input &&
    NearwalkError.is(status.error) &&
    MENDABLE.includes(status.error.code);

  function retry(input: Input, reading: Reading): void {
    mending.value = { input, reading };
    open(input, { reading });
  }

  return (
    <div class="opening-failed">
      <Notice title={`${title} could not be read${place}.`} message={message}>
        {input && mendable && !tried && (
          <button
            type="button"
            class="link"
            onClick={() => {
              mending.value = { input, reading: {} };
            }}
          >
            Read it another way
          </button>
        )}
        <button type="button" class="link" onClick={opening.reset}>
          {opened.value ? `Stay with ${opened.value.input.title}` : 'Dismiss'}
        </button>
      </Notice>
      {mendable && tried && (
        <ReadingPanel
          {...tried}
          faultyLine={line}
          onChange={(change) => retry(tried.input, { ...tried.reading, ...change })}
        />
      )}
    </div>
  );
}
