import type { Ranking } from 'nearwalk';
import { Busy } from '../../controls/Busy.js';
import { QueryError } from '../../question/QueryError.js';
import type { Query } from '../../state/use-query.js';
import { countOf } from '../../text/numbers.js';
import { describeEffort, describePromise } from '../../text/outcome.js';
import './Outcome.css';

interface Props {
  query: Query<Ranking>;
  edges: number;
  /** Whether an earlier round is on show, to which the answer's promise does not apply. */
  replaying: boolean;
}

/** One sentence on how sure the answer is and what it cost; progress until there is one. */
export function Outcome({ query, edges, replaying }: Props) {
  const status = query.task.status.value;
  const shown = query.stale || replaying ? undefined : query.shown;
  const explored = status.phase === 'running' ? status.progress?.explored : undefined;
  const cancelled = status.phase === 'cancelled';

  return (
    <div class="outcome" data-phase={status.phase}>
      <p role="status">
        {cancelled && 'Cancelled. '}
        {shown && (cancelled || status.phase === 'done') && (
          <>
            <strong>{describePromise(shown.answer)}</strong>{' '}
            {describeEffort(shown.answer.explored, edges, shown.milliseconds)}{' '}
          </>
        )}
        {replaying && !query.stale && status.phase !== 'running' && (
          <>
            <strong>An earlier round of the search.</strong> The list is not settled yet.{' '}
          </>
        )}
        {cancelled && (
          <button type="button" class="link" onClick={query.restart}>
            Ask again
          </button>
        )}
      </p>
      {status.phase === 'running' && (
        <Busy
          text={`Searching…${explored ? ` ${countOf(explored.nodes, 'node')} reached` : ''}`}
          onCancel={query.task.cancel}
        />
      )}
      {status.phase === 'failed' && <QueryError error={status.error} />}
    </div>
  );
}
