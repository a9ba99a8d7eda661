/** What the page and the command line's tables ask of a list, and what they point out in it. */
import { type MeasureName, type MethodName, measures, parameters } from '../measures.js';
import type { NodeInfo, Ranking } from '../types/answers.js';
import { formatCount } from './numbers.js';

/** A list that people read should be in order. A method that samples would take too long. */
export function precisionToShow(method: MethodName): number | undefined {
  return parameters.confidence.methods?.includes(method) ? undefined : 0.01;
}

export interface Rank {
  /** From 1. Tied results share the first one's. */
  rank: number;
  tied: boolean;
}

/**
 * Consecutive results tie if one score fits all their intervals. Wide intervals overlap without
 * meaning a tie, so a list has none until its scores are proved.
 */
export function ranksOf(
  ranking: Pick<Ranking, 'results' | 'guarantee' | 'converged' | 'tolerance' | 'precision'>,
): Rank[] {
  const { results, guarantee, converged, tolerance, precision } = ranking;
  const isSharp = converged && (tolerance === 0 || precision !== undefined);
  const hasTies = isSharp && guarantee === 'certain';
  let common = { rank: 0, lower: Infinity, upper: -Infinity };
  const ranks = results.map((result, at) => {
    const lower = Math.max(common.lower, result.lower);
    const upper = Math.min(common.upper, result.upper);
    const joins = hasTies && lower <= upper;
    common = joins ? { ...common, lower, upper } : { ...result, rank: at + 1 };
    return common.rank;
  });
  return ranks.map((rank, at) => ({
    rank,
    tied: rank === ranks[at - 1] || rank === ranks[at + 1],
  }));
}

export const formatRank = ({ rank, tied }: Rank): string => `${tied ? '=' : ''}${rank}`;

export const TIE_NOTE = 'Ranks with = are too close to tell apart at this precision.';

/** Why a list is mostly nodes with one edge, if it is. */
export function describeLeaves(
  measure: MeasureName,
  listed: readonly Pick<NodeInfo, 'degree'>[],
): string | undefined {
  const leaves = listed.filter(({ degree }) => degree === 1).length;
  if (leaves < 3 || 2 * leaves <= listed.length) return undefined;
  const count = leaves === listed.length ? 'All' : formatCount(leaves);
  const why =
    (measures[measure].direction ?? 'from') !== 'from'
      ? ' A walk from such a node has only one way to go, so its way back is short.'
      : '';
  return `${count} of these ${formatCount(listed.length)} have only one edge.${why}`;
}
