import type { ComponentChildren } from 'preact';
import { Busy } from '../controls/Busy.js';
import { QueryError } from '../question/QueryError.js';
import type { Query } from '../state/on-show.js';
import { shareDone } from '../state/use-query.js';
import './stage/Outcome.css';

interface Props<Answer> {
  query: Query<Answer>;
  /** What is being done. */
  busy: string;
  /** The outcome in a sentence or two, shown once the answer is the current one. */
  children: ComponentChildren;
}

/** As `Outcome`, for an answer that has no bounds to report. */
export function Status<Answer>({ query, busy, children }: Props<Answer>) {
  const status = query.task.status.value;
  return (
    <div class="outcome" data-phase={status.phase}>
      <p role="status">
        {status.phase === 'done' && !query.stale && children}
        {status.phase === 'cancelled' && (
          <>
            Cancelled.{' '}
            <button type="button" class="link" onClick={query.restart}>
              Ask again
            </button>
          </>
        )}
      </p>
      {status.phase === 'running' && (
        <Busy text={busy} share={shareDone(query)} onCancel={query.task.cancel} />
      )}
      {status.phase === 'failed' && <QueryError error={status.error} />}
    </div>
  );
}
