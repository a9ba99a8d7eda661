/** The outcome in words. It never promises more than the answer does. */
import type { Explored, PairScore, Ranking } from 'nearwalk';
import { formatCount, formatDuration, formatPercent, formatShare } from './numbers.js';

/** `ranged` is for a list of all the nodes in a range. */
export function describePromise(ranking: Ranking, ranged = false): string {
  const { results, converged, guarantee, tolerance, confidence } = ranking;
  const count = formatCount(results.length);
  const top = ranged ? `${count} in range,` : `Top ${count}`;
  const none = `No node is in ${ranged ? 'range' : 'reach'}`;
  const odds = `with ${formatPercent(confidence ?? 0)} confidence`;

  if (results.length === 0) {
    if (!converged || guarantee === 'none') return 'No close node found so far.';
    return guarantee === 'certain' ? `${none}.` : `${none}, ${odds}.`;
  }
  if (guarantee === 'none') return `${top} ${ranged ? '' : 'is '}an estimate, with no guarantee.`;
  if (!converged) {
    const bounds = guarantee === 'certain' ? 'are certain' : `hold ${odds}`;
    return `${top} not settled, though the intervals ${bounds}.`;
  }
  const within = tolerance > 0 ? `to within ${formatPercent(tolerance)}` : 'to rounding';
  return guarantee === 'certain'
    ? `${top} certain ${within}.`
    : `${top} probable ${within}, ${odds}.`;
}

export function describePair(pair: PairScore): string {
  const { converged, guarantee, tolerance, confidence, lower, upper } = pair;
  const odds = `with ${formatPercent(confidence ?? 0)} confidence`;
  if (pair.connected === false) return 'No path joins the two.';
  if (guarantee === 'none') return 'An estimate, with no guarantee.';
  if (!converged) {
    return `Not settled, though the bounds ${guarantee === 'certain' ? 'are certain' : `hold ${odds}`}.`;
  }
  const within =
    tolerance > 0 && lower < upper ? `to within ${formatPercent(tolerance)}` : 'to rounding';
  return guarantee === 'certain' ? `Certain ${within}.` : `Probable ${within}, ${odds}.`;
}

export function describeEffort(explored: Explored, edges: number, milliseconds?: number): string {
  const share = explored.edges >= edges ? 'all' : `${formatShare(explored.edges / edges)} of`;
  const time = milliseconds === undefined ? '' : ` in ${formatDuration(milliseconds)}`;
  return `Read ${share} the edges${time}.`;
}
