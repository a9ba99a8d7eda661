import type { AllProgress } from 'nearwalk';
import { formatCount, formatDuration, plural } from '../../../wasm/contract/wording/numbers.js';
import { describeLists } from '../../../wasm/contract/wording/outcome.js';
import { Busy } from '../../controls/Busy.js';
import { useStore } from '../../workspace/context.js';
import { QueryError } from '../stage/QueryError.js';
import type { AllJob } from './use-all.js';
import '../stage/Outcome.css';

function describeProgress(progress?: AllProgress): string {
  if (!progress) return 'Starting…';
  const doing = progress.phase === 'ranking' ? 'Ranking' : 'Preparing';
  return `${doing}… ${formatCount(progress.done)} of ${plural(progress.total, 'node')}`;
}

interface Props {
  job: AllJob;
  nodes: number;
  onSave(): void;
}

/** How far the job is, and the way to start it, stop it and take its result. */
export function AllOutcome({ job, nodes, onSave }: Props) {
  const { task, accumulator, milliseconds, start } = job;
  const status = task.status.value;
  const showsProof = useStore().showsProof.value;
  const { phase } = status;
  const progress = status.phase === 'running' ? status.progress : undefined;
  const canSave = phase !== 'running' && accumulator !== undefined && accumulator.rows > 0;

  return (
    <div class="outcome all-outcome" data-phase={phase}>
      <p role="status">
        {phase === 'cancelled' && `Cancelled after ${plural(accumulator?.rows ?? 0, 'node')}.`}
        {accumulator && milliseconds !== undefined && (
          <>
            <strong>
              {describeLists(accumulator.preview[0], accumulator.rows, accumulator.unsettled)}
            </strong>{' '}
            Found {plural(accumulator.pairs, 'pair')}
            {showsProof && ` in ${formatDuration(milliseconds)}`}.
          </>
        )}
      </p>
      {phase === 'running' && (
        <Busy
          text={describeProgress(progress)}
          share={progress && progress.done / progress.total}
          onCancel={task.cancel}
        />
      )}
      {status.phase === 'failed' && <QueryError error={status.error} />}
      <div class="all-actions">
        {(phase === 'idle' || phase === 'cancelled') && (
          <button type="button" class="button primary" onClick={start}>
            {phase === 'idle' ? `Rank ${plural(nodes, 'node')}` : 'Start again'}
          </button>
        )}
        {canSave && (
          <button
            type="button"
            class={phase === 'done' ? 'button primary' : 'button'}
            onClick={onSave}
          >
            {phase === 'done' ? 'Download CSV' : 'Download these as CSV'}
          </button>
        )}
      </div>
    </div>
  );
}
