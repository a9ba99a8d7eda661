import fc from 'fast-check';
import { openGraph } from 'nearwalk';
import { onReusedThread } from '../../support/reused-threads.mjs';
import { checkProperty } from '../../support/seed.mjs';

const weights = {
  none: fc.constant(1),
  small: fc.integer({ min: 1, max: 4 }),
  wide: fc.integer({ min: -4, max: 4 }).map((power) => 1.5 * 10 ** power),
};

/** Sparse enough for dead ends and several components, small enough for ties and self loops. */
export function graphs({ directed = fc.boolean(), maxNodes = 26 } = {}) {
  const shape = fc.record({
    size: fc.integer({ min: 2, max: maxNodes }),
    density: fc.constantFrom(0.7, 1.2, 2, 4),
    weighting: fc.constantFrom('none', 'none', 'small', 'wide'),
    directed,
  });
  return shape.chain(({ size, density, weighting, directed }) => {
    const node = fc.noBias(fc.nat(size - 1));
    const count = Math.ceil(size * density);
    return fc
      .array(fc.tuple(node, node, weights[weighting]), { minLength: count, maxLength: count })
      .map((edges) => model(edges, directed));
  });
}

/** A graph as its dense weight matrix `W`, with `ids[i]` the name of row i. Repeats are dropped. */
export function model(rows, directed = false) {
  const ids = [...new Set(rows.flatMap(([a, b]) => [String(a), String(b)]))];
  const W = ids.map(() => ids.map(() => 0));
  const edges = [];
  for (const [a, b, weight = 1] of rows) {
    const [i, j] = [ids.indexOf(String(a)), ids.indexOf(String(b))];
    if (W[i][j] > 0) continue;
    W[i][j] = weight;
    if (!directed) W[j][i] = weight;
    edges.push([ids[i], ids[j], weight]);
  }
  return Object.defineProperty({ ids, edges, directed }, 'W', { value: W });
}

export async function withGraph({ edges, directed }, use) {
  const graph = await onReusedThread(openGraph, edges, { directed });
  try {
    return await use(graph);
  } finally {
    graph.close();
  }
}

/** Runs `check(graph, model, ...values)` on seeded random graphs. */
export function forGraphs({ runs, seed, ...shape }, arbitraries, check) {
  const property = fc.asyncProperty(graphs(shape), ...arbitraries, (given, ...values) =>
    withGraph(given, (graph) => check(graph, given, ...values)),
  );
  return checkProperty(property, { runs, seed });
}

const count = (length) => [...Array(length).keys()];

export const shapes = {
  path: (nodes) => count(nodes - 1).map((i) => [i, i + 1]),
  star: (leaves) => count(leaves).map((i) => [0, i + 1]),
  clique: (nodes, first = 0) =>
    count(nodes).flatMap((i) => count(i).map((j) => [first + j, first + i])),
  barbell: (side) => [...shapes.clique(side), ...shapes.clique(side, side), [side - 1, side]],
  grid: (side) =>
    count(side * side).flatMap((i) => [
      ...(i % side > 0 ? [[i - 1, i]] : []),
      ...(i >= side ? [[i - side, i]] : []),
    ]),
};
