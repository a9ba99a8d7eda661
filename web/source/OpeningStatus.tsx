import { NearwalkError, type OpenProgress } from 'nearwalk';
import { Busy } from '../controls/Busy.js';
import { Notice } from '../controls/Notice.js';
import { useStore } from '../state/context.js';
import './OpeningStatus.css';

function shareOf(progress?: OpenProgress): number | undefined {
  if (progress?.phase !== 'reading' || !progress.totalBytes) return undefined;
  return progress.bytes / progress.totalBytes;
}

/** The progress of a graph that is being read, or why it could not be. */
export function OpeningStatus() {
  const { opening, attempted, opened } = useStore();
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
  const line = status.error instanceof NearwalkError ? status.error.line : undefined;
  const place = line === undefined || /\bline \d/i.test(message) ? '' : ` at line ${line}`;
  return (
    <div class="opening-failed">
      <Notice title={`${title} could not be read${place}.`} message={message}>
        <button type="button" class="link" onClick={opening.reset}>
          {opened.value ? `Stay with ${opened.value.input.title}` : 'Dismiss'}
        </button>
      </Notice>
    </div>
  );
}
