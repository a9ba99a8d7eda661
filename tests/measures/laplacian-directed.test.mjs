import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { exact, solve, sum } from './support/exact.mjs';
import { forGraphs, model, shapes, withGraph } from './support/graphs.mjs';
import { assertPair, assertRanking } from './support/promises.mjs';

const measure = 'directed-commute';

function reachable(W, node, weight) {
  const found = new Set([node]);
  for (const i of found) for (const j of W.keys()) if (weight(i, j) > 0) found.add(j);
  return found;
}

/** Each hitting time from its own linear system, in fractions. */
function roundTrips({ W }, query) {
  const behind = reachable(W, query, (i, j) => W[j][i]);
  const nodes = [...reachable(W, query, (i, j) => W[i][j])].filter((i) => behind.has(i));
  const degree = (i) => sum(nodes.map((j) => W[i][j]));
  function time(from, to) {
    const rest = nodes.filter((i) => i !== to);
    const matrix = rest.map((i) => rest.map((j) => exact(i === j ? degree(i) : 0).minus(W[i][j])));
    return solve(
      matrix,
      rest.map((i) => [degree(i)]),
    )[rest.indexOf(from)][0];
  }
  const trip = (j) => (j === query ? 0 : time(query, j).plus(time(j, query)).toNumber());
  return {
    scores: W.map((_, j) => (nodes.includes(j) ? trip(j) : Infinity)),
    closeness: (score) => 1 / Math.max(score, 0),
    noise: (score) => Number.EPSILON * score,
  };
}

async function check(graph, given, query, other, k) {
  const { ids } = given;
  const truth = roundTrips(given, query);
  // The residual of a time is about 1e-16 of it, so long ones have fewer digits.
  const longest = Math.max(...truth.scores.filter(Number.isFinite));
  for (const tolerance of [1e-3, 0]) {
    const options = { measure, tolerance, trace: true };
    const pair = await graph.between(ids[query], ids[other], options);
    const ranking = await graph.nearest(ids[query], { ...options, k });
    assertPair(pair, truth, other);
    assertRanking(ranking, truth, { ids, allowed: (i) => i !== query, k });
    assert.deepEqual([pair.guarantee, ranking.guarantee], ['certain', 'certain']);
    if (longest < (tolerance > 0 ? 1e10 : 1e4)) assert.ok(pair.converged && ranking.converged);
  }
}

test('round trips keep their promise at every round on random graphs', () =>
  forGraphs(
    { runs: 40, maxNodes: 10, directed: fc.constantFrom(true, true, true, false) },
    [fc.noBias(fc.nat(99)), fc.noBias(fc.nat(99)), fc.constantFrom(1, 3, 20)],
    (graph, given, a, b, k) => check(graph, given, a % given.ids.length, b % given.ids.length, k),
  ));

test('weights at the ends of the range give true bounds, and an end', async () => {
  const arcs = [...shapes.path(5), [4, 0], [2, 0], [3, 1], [1, 1], [4, 5]];
  for (const weights of [[1e-100], [1e100], [1e100, 1, 1e-100], [1e-100, 1e100], [1, 1e-9, 1e9]]) {
    const given = model(
      arcs.map(([a, b], i) => [a, b, weights[i % weights.length]]),
      true,
    );
    await withGraph(given, async (graph) => {
      for (const query of [0, 3]) await check(graph, given, query, 4, 2);
    });
  }
});

test('every round trip on a long one-way ring is once around', () =>
  withGraph({ edges: [...shapes.path(3000), [2999, 0]], directed: true }, async (graph) => {
    const { results, converged } = await graph.nearest(17, { measure, precision: 1e-6 });
    assert.ok(converged && results.length === 10);
    assert.ok(results.every(({ lower, upper }) => lower <= 3000 && 3000 <= upper));
  }));

test('a grid with arcs both ways has the commute times of the undirected one', async () => {
  const edges = shapes.grid(25);
  const options = { k: 4, tolerance: 1e-6, precision: 1e-6 };
  const [expected, found] = await Promise.all([
    withGraph({ edges, directed: false }, (graph) =>
      graph.nearest(77, { ...options, measure: 'commute' }),
    ),
    withGraph(
      {
        edges: edges.flatMap(([a, b]) => [
          [a, b],
          [b, a],
        ]),
        directed: true,
      },
      (graph) => graph.nearest(77, { ...options, measure }),
    ),
  ]);
  assert.ok(found.converged);
  for (const [i, { score }] of expected.results.entries()) {
    assert.ok(Math.abs(found.results[i].score / score - 1) < 1e-5);
  }
});
