/** Why one node is close to another, in one sentence. */

import type { Named } from '../types/applications.js';
import type { Explanation, ViaShare } from '../types/explanations.js';
import { listNames } from './names.js';
import { formatCount, formatShare, plural } from './numbers.js';

const MOST_NAMES = 3;

const list = (nodes: readonly Named[]) => listNames(nodes.map(({ label }) => label));

const totalOf = (via: readonly ViaShare[]) => via.reduce((sum, { share }) => sum + share, 0);

/** Where `whole`, the part that these neighbours carry, goes. */
function describeOthers(others: readonly ViaShare[], whole: string): string {
  if (others.length <= 2) return `${whole} goes through ${list(others)}`;
  for (let count = 1; count <= MOST_NAMES; count++) {
    const leading = others.slice(0, count);
    if (count < others.length && totalOf(leading) > totalOf(others) / 2) {
      return `most of ${whole} goes through ${list(leading)}`;
    }
  }
  const neighbours = plural(others.length, 'neighbour');
  return `${whole} is spread over ${neighbours}, led by ${list(others.slice(0, 2))}`;
}

function describeShared({ shared }: Explanation): string {
  if (shared.length === 0) return 'they share no neighbour';
  if (shared.length <= MOST_NAMES) return `both are tied to ${list(shared)}`;
  return `they share ${formatCount(shared.length)} neighbours, such as ${list(shared.slice(0, 2))}`;
}

export function describeExplanation(
  explanation: Explanation,
  { weighted }: { weighted: boolean },
): string {
  const { from, to, hops, direct, via, beyondHorizon } = explanation;
  if (hops === 0) return 'These are the same node.';
  if (!Number.isFinite(hops)) return `No path that counts joins ${from.label} to ${to.label}.`;
  const apart = `They are ${plural(hops, 'hop')} apart`;
  if (beyondHorizon) return `${apart}, too far for a walk within the horizon to count.`;

  const tie = `A direct tie${weighted ? ` of weight ${Number(direct.toPrecision(4))}` : ''}`;
  if (via.length === 0) {
    return `${direct > 0 ? `${tie} joins them` : apart}, and ${describeShared(explanation)}.`;
  }
  const others = via.filter(({ node }) => node !== to.node);
  const share = via.find(({ node }) => node === to.node)?.share;
  if (share === undefined) return `${apart}; ${describeOthers(others, 'their closeness')}.`;
  if (others.length === 0) return `${tie} carries all of their closeness.`;
  return `${tie} carries ${formatShare(share)}; ${describeOthers(others, 'the rest')}.`;
}
