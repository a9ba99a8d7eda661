import type { Graph } from 'nearwalk';

const CANDIDATES = 200;
/** Around a larger hub the search is slow, and the picture is one star. */
const MOST_EDGES = 400;

/** A node that the file's owner is likely to know: the best-connected, and named if any is. */
export async function wellKnownNode(graph: Graph): Promise<string> {
  const { start, directed } = graph.summary;
  const hubs = (await graph.find('', { limit: CANDIDATES })).filter(
    ({ degree }) => degree <= MOST_EDGES,
  );
  const named = hubs.filter(({ label }) => !/^(\w+:)?\d+$/.test(label));
  for (const { node } of (named.length > 0 ? named : hubs).slice(0, 5)) {
    // A node that arcs only lead to would have nothing in reach.
    const next = directed && (await graph.nearest(node, { measure: 'hops', k: 1 }));
    if (!next || next.results.length > 0) return node;
  }
  return start;
}
