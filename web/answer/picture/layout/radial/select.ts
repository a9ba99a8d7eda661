import type { Picture } from 'nearwalk';
import { pathToRoot } from '../paths.js';

/**
 * The unranked nodes that there is room for, closest first: an even sample of the boundary and
 * the closest of the rest, each with the nodes that link it to the query.
 */
export function selectOthers(
  { nodes }: Picture,
  ranked: number[],
  parent: number[],
  room: number,
): number[] {
  const taken = new Set(ranked);
  const others = nodes
    .flatMap(({ query }, index) => (query || taken.has(index) ? [] : [index]))
    .sort((a, b) => nodes[b].closeness - nodes[a].closeness);
  const sample = (from: number[], count: number) =>
    from.filter((_, index) => (index * count) % from.length < count);
  const boundary = others.filter((index) => nodes[index].openedAt === null);
  const wanted = [...ranked, ...sample(boundary, Math.ceil(room / 3)), ...others];

  for (const node of wanted) {
    if (taken.size >= ranked.length + room) break;
    for (const link of pathToRoot(parent, node)) taken.add(link);
  }
  return others.filter((index) => taken.has(index));
}
