import { format } from 'd3-format';
import type { Evaluation, MeasureFigures } from 'nearwalk';
import { formatCount, plural } from '../../../wasm/contract/wording/numbers.js';
import { finalAnswer, type Query, shareDone } from '../../answer/use-query.js';
import { Busy } from '../../controls/Busy.js';
import { Notice } from '../../controls/Notice.js';
import { titleOf } from './settings.js';
import '../stage/Outcome.css';

const percent = format('.0%');

/** It never calls a lead clear that chance could explain. */
function describeLead({ measures, k }: Evaluation, winner: MeasureFigures): string {
  const tied = measures.filter((other) => other !== winner && other.behind.lower <= 0);
  const found = `On average its top ${formatCount(k)} holds ${percent(winner.recall)} of the hidden links`;
  if (tied.length === 0) return `${found}, clearly ahead of the rest.`;
  const others =
    tied.length === 1 ? titleOf(tied[0].measure, tied[0].options) : `${tied.length} others`;
  return `${found}. ${others} ${tied.length === 1 ? 'is' : 'are'} too close to call.`;
}

interface Props {
  query: Query<Evaluation>;
  onAdopt(figures: MeasureFigures): void;
  onReshuffle(): void;
  onSave(): void;
}

/** Who won and how clearly, with the way to adopt it; progress until then. */
export function EvaluateOutcome({ query, onAdopt, onReshuffle, onSave }: Props) {
  const status = query.task.status.value;
  const { done = 0, total } = (status.phase === 'running' && status.progress) || {};
  const evaluation = status.phase === 'done' ? finalAnswer(query) : undefined;
  const winner = evaluation?.measures.find(({ label }) => label === evaluation.best);

  return (
    <div class="outcome finding" data-phase={status.phase}>
      <p role="status">
        {evaluation && winner && (
          <>
            <strong>
              {winner.baseline
                ? `No measure beats “${titleOf(winner.measure)}”.`
                : `${titleOf(winner.measure, winner.options)} finds the most.`}
            </strong>{' '}
            {describeLead(evaluation, winner)}
          </>
        )}
        {status.phase === 'cancelled' && (
          <>
            Cancelled.{' '}
            <button type="button" class="link" onClick={query.restart}>
              Start again
            </button>
          </>
        )}
      </p>
      {status.phase === 'running' && (
        <Busy
          text={
            total
              ? `Comparing… ${formatCount(done)} of ${plural(total, 'ranking')}`
              : 'Hiding edges…'
          }
          share={shareDone(query)}
          onCancel={query.task.cancel}
        />
      )}
      {status.phase === 'failed' && (
        <Notice title="These measures could not be compared." message={status.error.message} />
      )}
      {winner && (
        <div class="finding-actions">
          {!winner.baseline && (
            <button type="button" class="button primary" onClick={() => onAdopt(winner)}>
              Use this measure
            </button>
          )}
          {evaluation?.by === 'random' && (
            <button type="button" class="link" onClick={onReshuffle}>
              Split again
            </button>
          )}
          <button type="button" class="link" onClick={onSave}>
            Download CSV
          </button>
        </div>
      )}
    </div>
  );
}
