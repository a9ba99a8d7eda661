import { measures, type PairScore, type Ranking } from 'nearwalk';
import type { ComponentChildren } from 'preact';
import { MOST_IN_RANGE } from '../../../wasm/contract/stored/view-state.js';
import { plural } from '../../../wasm/contract/wording/numbers.js';
import {
  describeEffort,
  describePair,
  describeRanking,
} from '../../../wasm/contract/wording/outcome.js';
import { Icon } from '../../controls/Icon.js';
import { useStore } from '../../workspace/context.js';
import { useIsEmbedded } from '../../workspace/host.js';
import type { Query } from '../../workspace/on-show.js';
import { type ErrorProps, Status } from './Status.js';

interface Props<Answer> extends ErrorProps {
  query: Query<Answer>;
  edges: number;
  /** Whether an earlier round is on show, to which the answer's promise does not apply. */
  replaying?: boolean;
  /** Whether the list is of all the nodes in a range. */
  ranged?: boolean;
  /** In place of what the answer promises, where that would mislead. */
  verdict?: string;
  /** Goes above the sentence. */
  children?: ComponentChildren;
}

function describe(answer: Ranking | PairScore, ranged?: boolean): string {
  if (!('results' in answer)) return describePair(answer);
  return describeRanking(answer, ranged && answer.results.length < MOST_IN_RANGE);
}

/** Shows and hides the details of the proof, in every view. */
function ProofSwitch() {
  const { showsProof } = useStore();
  return (
    <button
      type="button"
      class="proof-switch"
      aria-expanded={showsProof.value}
      onClick={() => {
        showsProof.value = !showsProof.value;
      }}
    >
      Details of the proof <Icon name="unfold" />
    </button>
  );
}

/** How sure the answer is, by which measure, and what it cost; progress until there is one. */
export function Outcome<Answer extends Ranking | PairScore>(props: Props<Answer>) {
  const { query, edges, replaying, ranged, verdict, children, ...ofError } = props;
  const status = query.task.status.value;
  const shown = query.stale || replaying ? undefined : query.shown;
  const { explored, training, preparing } = (status.phase === 'running' && status.progress) || {};
  const hasEnded = status.phase === 'cancelled' || status.phase === 'done';
  const listed = query.shown && 'results' in query.shown.answer && query.shown.answer.results;
  const { showsProof, presenting } = useStore();
  // A figure's author chooses what it names and shows.
  const isEmbedded = useIsEmbedded();
  const measure = !query.stale && (!isEmbedded || presenting.value) && query.shown?.answer.measure;

  const remark = (
    <>
      {shown && hasEnded && (
        <>
          <strong>{verdict ?? describe(shown.answer, ranged)}</strong>{' '}
          {ranged && listed && listed.length >= MOST_IN_RANGE && 'More may be in range. '}
        </>
      )}
      {replaying && !query.stale && status.phase !== 'running' && (
        <>
          <strong>An earlier round of the search.</strong> The {listed ? 'list' : 'score'} is not
          settled yet.{' '}
        </>
      )}
      {measure && `Measure: ${measures[measure].title}. `}
      {shown && hasEnded && (
        <>
          {!isEmbedded && <ProofSwitch />}{' '}
          {showsProof.value && (
            <span class="outcome-effort">
              {describeEffort(shown.answer.explored, edges, shown.milliseconds)}{' '}
            </span>
          )}
        </>
      )}
    </>
  );
  const busy =
    (training !== undefined && 'Learning from this graph…') ||
    (preparing !== undefined && 'Preparing this graph, once…') ||
    `Searching…${explored?.nodes ? ` ${plural(explored.nodes, 'node')} reached` : ''}`;
  return (
    <Status
      {...{ query, busy, remark, ...ofError }}
      lead={children}
      share={training ?? preparing}
    />
  );
}
