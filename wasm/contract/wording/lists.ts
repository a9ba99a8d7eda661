/** What the page and the command line's tables ask of a list, and what they point out in it. */
import { type MeasureName, type MethodName, measures, parameters } from '../measures.js';
import type { Rank } from '../ranked-list.js';
import type { NodeInfo } from '../types/answers.js';
import { formatCount } from './numbers.js';

/** A list that people read should be in order. A method that samples would take too long. */
export function precisionToShow(method: MethodName): number | undefined {
  return parameters.confidence.methods?.includes(method) ? undefined : 0.01;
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
