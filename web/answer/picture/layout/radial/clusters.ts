/** Which results belong together, and an order that puts them side by side. */
import { cross, greatest, mean, range, sum } from 'd3-array';
import type { Picture } from 'nearwalk';

export interface Similarity {
  /** The weight of the edges between the two, over the geometric mean of their strengths. */
  direct: number;
  /** The cosine between their rows of weights. */
  shared: number;
}

/** For each two of these nodes, by their places in the list. The query says nothing: all are near it. */
export function similarities({ nodes, edges }: Picture, among: number[]): Similarity[][] {
  const rows = new Map(among.map((node) => [node, new Map<number, number>()]));
  const add = (from: number, to: number, weight: number) => {
    const row = rows.get(from);
    if (from !== to && !nodes[to].query) row?.set(to, (row.get(to) ?? 0) + weight);
  };
  for (const { source, target, weight } of edges) {
    add(source, target, weight);
    add(target, source, weight);
  }
  const all = [...rows].map(([node, row]) => ({
    ...{ node, row, norm: Math.hypot(...row.values()) },
    strength: Math.max(nodes[node].strength, sum(row.values())),
  }));
  return all.map((a) =>
    all.map((b) => ({
      direct: (a.row.get(b.node) ?? 0) / Math.sqrt(a.strength) / Math.sqrt(b.strength) || 0,
      shared: sum(a.row, ([to, weight]) => (weight / a.norm) * ((b.row.get(to) ?? 0) / b.norm)),
    })),
  );
}

/**
 * Average-linkage clustering. Each merge turns its two parts so that their most alike ends meet.
 * Gives the clusters in order, cut where a merge is no better than the usual pair.
 */
export function orderedClusters(similarity: Similarity[][]): number[][] {
  const alike = (a: number, b: number) =>
    Math.sqrt(similarity[a][b].direct) + 0.5 * similarity[a][b].shared;
  const pairsOf = (count: number) => cross(range(count), range(count)).filter(([a, b]) => a < b);
  const usual = mean(pairsOf(similarity.length), ([a, b]) => alike(a, b)) ?? 0;
  const clusterOf = range(similarity.length);
  let parts = clusterOf.map((item) => [item]);

  while (parts.length > 1) {
    const linkage = ([a, b]: number[]) => mean(cross(parts[a], parts[b], alike)) ?? 0;
    const pair = greatest(pairsOf(parts.length), linkage) as number[];
    const [first, second] = pair.map((part) => [parts[part], parts[part].toReversed()]);
    const turns = cross(first, second);
    const merged = (greatest(turns, ([a, b]) => alike(a[a.length - 1], b[0])) ?? []).flat();
    if (linkage(pair) > 1.1 * usual) for (const item of merged) clusterOf[item] = merged[0];
    parts = parts.with(pair[0], merged).toSpliced(pair[1], 1);
  }

  const clusters: number[][] = [];
  parts.flat().forEach((item, place, order) => {
    if (clusterOf[item] !== clusterOf[order[place - 1]]) clusters.push([]);
    clusters[clusters.length - 1].push(item);
  });
  return clusters;
}
