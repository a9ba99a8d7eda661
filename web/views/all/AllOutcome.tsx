import type { AllProgress } from 'nearwalk';
import { Busy } from '../../controls/Busy.js';
import { QueryError } from '../../question/QueryError.js';
import { countOf, formatCount, formatDuration, formatPercent } from '../../text/numbers.js';
import type { Harvest } from './harvest.js';
import type { AllJob } from './use-all.js';
import '../stage/Outcome.css';

function describePromise({ preview: [first], rows, unsettled }: Harvest): string {
  const { guarantee, tolerance, confidence = 0 } = first;
  const lists = countOf(rows, 'list');
  if (guarantee === 'none') return `${lists}, estimated with no guarantee.`;
  if (unsettled > 0) return `${lists}, of which ${formatCount(unsettled)} did not settle.`;
  const within = tolerance > 0 ? `to within ${formatPercent(tolerance)}` : 'to rounding';
  return guarantee === 'certain'
    ? `${lists}, certain ${within}.`
    : `${lists}, each probable ${within}, with ${formatPercent(confidence)} confidence.`;
}

function describeProgress(progress?: AllProgress): string {
  if (!progress) return 'Starting…';
  const doing = progress.phase === 'ranking' ? 'Ranking' : 'Preparing';
  return `${doing}… ${formatCount(progress.done)} of ${countOf(progress.total, 'node')}`;
}

interface Props {
  job: AllJob;
  nodes: number;
  onSave(): void;
}

/** How far the job is, and the way to start it, stop it and take its result. */
export function AllOutcome({ job, nodes, onSave }: Props) {
  const { task, harvest, milliseconds, start } = job;
  const status = task.status.value;
  const { phase } = status;
  const progress = status.phase === 'running' ? status.progress : undefined;
  const canSave = phase !== 'running' && harvest !== undefined && harvest.pairs > 0;

  return (
    <div class="outcome all-outcome" data-phase={phase}>
      <p role="status">
        {phase === 'cancelled' && `Cancelled after ${countOf(harvest?.rows ?? 0, 'node')}.`}
        {harvest && milliseconds !== undefined && (
          <>
            <strong>{describePromise(harvest)}</strong> Found {countOf(harvest.pairs, 'pair')} in{' '}
            {formatDuration(milliseconds)}.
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
            {phase === 'idle' ? `Rank ${countOf(nodes, 'node')}` : 'Start again'}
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
