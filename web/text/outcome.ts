/** The outcome in words. It never promises more than the answer does. */
import type { Explored, Ranking } from 'nearwalk';
import { formatCount, formatDuration, formatPercent, formatShare } from './numbers.js';

export function describePromise(ranking: Ranking): string {
  const { results, converged, guarantee, tolerance, confidence } = ranking;
  const top = `Top ${formatCount(results.length)}`;
  const odds = `with ${formatPercent(confidence ?? 0)} confidence`;

  if (results.length === 0) {
    if (!converged || guarantee === 'none') return 'No close node found so far.';
    return guarantee === 'certain' ? 'No node is in reach.' : `No node is in reach, ${odds}.`;
  }
  if (guarantee === 'none') return `${top} is an estimate, with no guarantee.`;
  if (!converged) {
    const bounds = guarantee === 'certain' ? 'are certain' : `hold ${odds}`;
    return `${top} not settled, though the intervals ${bounds}.`;
  }
  const within = tolerance > 0 ? `to within ${formatPercent(tolerance)}` : 'to rounding';
  return guarantee === 'certain'
    ? `${top} certain ${within}.`
    : `${top} probable ${within}, ${odds}.`;
}

export function describeEffort(explored: Explored, edges: number, milliseconds?: number): string {
  const share = explored.edges >= edges ? 'all' : `${formatShare(explored.edges / edges)} of`;
  const time = milliseconds === undefined ? '' : ` in ${formatDuration(milliseconds)}`;
  return `Read ${share} the edges${time}.`;
}
