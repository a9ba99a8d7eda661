import type { ComponentChildren, ComponentProps } from 'preact';
import { type Query, shareDone } from '../../answer/use-query.js';
import { Busy } from '../../controls/Busy.js';
import { QueryError } from './QueryError.js';
import './Outcome.css';

export type ErrorProps = Omit<ComponentProps<typeof QueryError>, 'error'>;

interface Props<Answer> extends ErrorProps {
  query: Query<Answer>;
  /** What is being done, and how far it has come if the query does not count its work. */
  busy: string;
  share?: number;
  /** Goes above the sentence. */
  lead?: ComponentChildren;
  /** Said in any phase. */
  remark?: ComponentChildren;
  /** Said once the answer is the current one. */
  children?: ComponentChildren;
}

/** How a query stands: its progress, its outcome in a sentence or two, or its failure. */
export function Status<Answer>(props: Props<Answer>) {
  const { query, busy, share = shareDone(query), lead, remark, children, ...ofError } = props;
  const status = query.task.status.value;
  const cancelled = status.phase === 'cancelled';
  return (
    <div class="outcome" data-phase={status.phase}>
      {lead}
      <p role="status">
        {cancelled && 'Cancelled. '}
        {remark}
        {status.phase === 'done' && !query.stale && children}
        {cancelled && (
          <button type="button" class="link" onClick={query.restart}>
            Ask again
          </button>
        )}
      </p>
      {status.phase === 'running' && (
        <Busy text={busy} share={share} onCancel={query.task.cancel} />
      )}
      {status.phase === 'failed' && <QueryError error={status.error} {...ofError} />}
    </div>
  );
}
