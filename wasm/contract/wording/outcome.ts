/** The outcome of a query in words. It never promises more than the answer does. */
import type { Explored, Outcome, PairScore, Ranking } from '../types/answers.js';
import { formatCount, formatDuration, formatPercent, formatShare, plural } from './numbers.js';

const withConfidence = ({ guarantee, confidence = 0 }: Outcome): string =>
  guarantee === 'probable' ? ` with ${formatPercent(confidence)} confidence` : '';

function describePrecision({ tolerance, precision }: Outcome): string {
  if (precision === undefined) return '';
  const margin = precision === tolerance ? 'too' : `to within ${formatPercent(precision)}`;
  return `, scores and order ${margin}`;
}

/** What follows the subject: "certain to within 1%". Only a converged proof is called certain. */
function describeGuarantee(outcome: Outcome): string {
  const { guarantee, converged, tolerance } = outcome;
  if (guarantee === 'none') return 'estimated, with no guarantee';
  const margin = tolerance > 0 ? ` to within ${formatPercent(tolerance)}` : '';
  const odds = withConfidence(outcome);
  if (!converged) return `not settled${margin}, but the bounds hold${odds}`;
  const promise = margin ? margin + describePrecision(outcome) : ' up to rounding';
  return `${guarantee}${promise}${odds && `,${odds}`}`;
}

/** `ranged` is for a list of all the nodes in a range. */
export function describeRanking(ranking: Ranking, ranged = false): string {
  const { results, converged, guarantee } = ranking;
  if (results.length === 0) {
    if (!converged || guarantee === 'none') return 'No close node found so far.';
    const odds = withConfidence(ranking);
    return `No node is in ${ranged ? 'range' : 'reach'}${odds && `,${odds}`}.`;
  }
  const count = formatCount(results.length);
  const subject = ranged ? `${count} in range,` : `Top ${count}`;
  const caveat = converged || guarantee === 'none' ? '' : ' The list may be wrong.';
  return `${subject} ${describeGuarantee(ranking)}.${caveat}`;
}

export function describePair(pair: PairScore): string {
  if (pair.connected === false) return 'No path joins the two.';
  const tolerance = pair.lower === pair.upper ? 0 : pair.tolerance;
  return `Score ${describeGuarantee({ ...pair, tolerance })}.`;
}

/** The lists of all nodes. They share a method, so `one` speaks for those that converged. */
export function describeLists(one: Outcome, lists: number, unsettled: number): string {
  const subject = plural(lists, 'list');
  if (unsettled > 0 && one.guarantee !== 'none') {
    return `${subject}, of which ${formatCount(unsettled)} did not settle and may be wrong.`;
  }
  return `${subject}, ${one.guarantee === 'probable' ? 'each ' : ''}${describeGuarantee(one)}.`;
}

export function describeEffort(explored: Explored, edges: number, milliseconds?: number): string {
  const share = explored.edges >= edges ? 'all' : `${formatShare(explored.edges / edges)} of`;
  const time = milliseconds === undefined ? '' : ` in ${formatDuration(milliseconds)}`;
  return `Read ${share} the edges${time}.`;
}
