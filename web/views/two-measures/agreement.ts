import { greatest } from 'd3-array';
import type { RankedList } from '../../../wasm/contract/ranked-list.js';
import { nameNodes } from '../../../wasm/contract/wording/names.js';
import { formatCount, plural } from '../../../wasm/contract/wording/numbers.js';

/** How far two lists agree, and the node on which they differ most. */
export function describeAgreement(left: RankedList, right: RankedList): string[] {
  const ranks = new Map(right.results.map(({ node, rank }) => [node, rank]));
  const shared = left.results.flatMap(({ node, label, rank }) => {
    const to = ranks.get(node);
    return to ? [{ label, from: rank, to }] : [];
  });
  const longest = Math.max(left.results.length, right.results.length);
  const mover = greatest(shared, ({ from, to }) => Math.abs(from - to));
  if (!mover) return ['The two lists share no node.'];

  const overlap =
    shared.length === longest
      ? `Both list the same ${plural(longest, 'node')}.`
      : `${formatCount(shared.length)} of the top ${formatCount(longest)} ${shared.length === 1 ? 'is' : 'are'} on both lists.`;
  if (mover.from === mover.to) return [overlap, 'No shared node changes its rank.'];
  const noun = nameNodes([mover.label]).noun && 'Node ';
  return [overlap, `${noun}${mover.label} moves most, from rank ${mover.from} to ${mover.to}.`];
}
