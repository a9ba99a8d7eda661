import { sum } from 'd3-array';
import type { Recommendation } from 'nearwalk';
import type { Rank } from '../../../wasm/contract/ranked-list.js';
import { formatRank } from '../../../wasm/contract/wording/lists.js';
import { formatShare, plural } from '../../../wasm/contract/wording/numbers.js';
import './Paths.css';

interface Props {
  recommendation: Recommendation & Rank;
  types: { user: string; item: string };
}

/** Where the straight part of a path starts, in percent of the width. Paths.css agrees. */
const INSET = 16;
const WIDEST = 11;

function curve(y: number): string {
  const [control, end] = [INSET / 2, 100 - INSET];
  return `M0 50C${control} 50 ${control} ${y} ${INSET} ${y}H${end}C${end + control} ${y} ${end + control} 50 100 50`;
}

/** The walks from a user to one recommendation, as ribbons whose width is their share. */
export function Paths({ recommendation, types }: Props) {
  const { paths } = recommendation;
  if (paths.length === 0) return null;
  const user = paths[0].nodes[0].label;
  const rest = 1 - sum(paths, ({ share }) => share);
  return (
    <figure class="paths">
      <h3>
        Why <bdi>{recommendation.label}</bdi>?
      </h3>
      <div class="paths-heads hint" aria-hidden="true">
        <span>Has already</span>
        <span>Others with both</span>
      </div>
      <div class="paths-flow" style={{ '--rows': paths.length }}>
        <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
          {paths.map(({ nodes, share }, index) => (
            <path
              key={nodes[1].node}
              d={curve((100 * (index + 0.5)) / paths.length)}
              stroke-width={Math.max(1, (WIDEST * share) / paths[0].share)}
            />
          ))}
        </svg>
        <span class="paths-user" aria-hidden="true" />
        <ol>
          {paths.map(({ nodes: [, owned, peer], share, peers }) => (
            <li key={owned.node}>
              <span class="paths-owned" title={owned.label}>
                <b>{formatShare(share)}</b> <bdi>{owned.label}</bdi>
              </span>
              <span class="paths-peer hint">
                <bdi>{peer.label}</bdi>
                {peers > 1 && ` and ${plural(peers - 1, 'other')}`}
              </span>
              <i />
              <i />
            </li>
          ))}
        </ol>
        <span class="paths-item" aria-hidden="true">
          {formatRank(recommendation)}
        </span>
      </div>
      <figcaption>
        A walk goes from <bdi>{user}</bdi> to a linked {types.item}, to another {types.user} that
        has it too, and on to this one. Wider paths carry more of those walks.{' '}
        {rest > 0.005 && `Thinner ones, not drawn, carry the other ${formatShare(rest)}.`}
      </figcaption>
    </figure>
  );
}
