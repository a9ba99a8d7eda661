import type { CoreGraph } from '../../binding/graph.js';

const CANDIDATES = 4096;
const RANK = 0.9;
const MOST_NEIGHBOURS = 40;

/** A node with more neighbours than nine in ten have, but few enough to draw them all. */
export function startNode(graph: CoreGraph): number {
  const { nodeCount } = graph;
  const step = Math.ceil(nodeCount / CANDIDATES);
  const linked: { node: number; degree: number }[] = [];
  for (let node = 0; node < nodeCount; node += linked.length > 0 ? step : 1) {
    const degree = graph.outDegree(node);
    if (degree > 0) linked.push({ node, degree });
  }
  linked.sort((a, b) => a.degree - b.degree || b.node - a.node);
  const usual = linked.slice(0, Math.floor(linked.length * RANK) + 1);
  return (usual.findLast(({ degree }) => degree <= MOST_NEIGHBOURS) ?? linked[0])?.node ?? 0;
}
