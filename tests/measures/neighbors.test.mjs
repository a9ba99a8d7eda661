import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { forGraphs, model, shapes, withGraph } from './support/graphs.mjs';
import { assertPair, assertRanking } from './support/promises.mjs';

function overlaps(W, q) {
  const around = W.map((row, i) => [...row.keys()].filter((j) => j !== i && row[j] + W[j][i] > 0));
  const shared = around.map((others) => others.filter((z) => around[q].includes(z)));
  const union = (j) => around[q].length + around[j].length - shared[j].length;
  const rarity = (z) => 1 / Math.log(Math.max(around[z].length, 2));
  return {
    'common-neighbors': shared.map((both) => both.length),
    jaccard: shared.map((both, j) => both.length / Math.max(union(j), 1)),
    'adamic-adar': shared.map((both) => both.reduce((sum, z) => sum + rarity(z), 0)),
  };
}

function hops(W, q) {
  let far = W.map((_, j) => (j === q ? 0 : Number.POSITIVE_INFINITY));
  for (const _ of W) {
    const before = far;
    far = far.map((own, j) => Math.min(own, ...before.map((h, i) => (W[i][j] > 0 ? h + 1 : own))));
  }
  return far;
}

const choices = [fc.nat(), fc.nat(), fc.constantFrom(1, 3, 100), fc.boolean()];

test('neighbourhood measures and hops are exact', () =>
  forGraphs({ runs: 50 }, choices, async (graph, { ids, W }, a, b, k, excludeNeighbors) => {
    const [q, j] = [a % ids.length, b % ids.length];
    const allowed = (i) => i !== q && !(excludeNeighbors && W[q][i] > 0);
    for (const [measure, scores] of Object.entries({ ...overlaps(W, q), hops: hops(W, q) })) {
      const isHops = measure === 'hops';
      const closeness = (score) => (isHops ? 1 / score : score);
      const truth = { scores, closeness, noise: (score) => (isHops ? 0 : 1e-15 * score) };
      const options = { measure, tolerance: 0, trace: true };
      for (const within of [undefined, isHops ? 2 : 1]) {
        const ranking = await graph.nearest(ids[q], { ...options, k, within, excludeNeighbors });
        assertRanking(ranking, truth, { ids, allowed, k, within });
        assert.ok(ranking.converged);
      }
      const pair = await graph.between(ids[q], ids[j], options);
      assertPair(pair, truth, j);
      assert.ok(pair.converged);
      const undirected = W.map((row, x) => row.map((weight, y) => weight + W[y][x]));
      assert.equal(pair.connected, Number.isFinite(hops(undirected, q)[j]));
    }
  }));

test('hops are whole numbers, however far', () =>
  withGraph(model(shapes.path(200)), async (graph) => {
    for (const far of [49, 98, 199]) {
      const { lower, score, upper } = await graph.between(0, far, { measure: 'hops' });
      assert.deepEqual([lower, score, upper], [far, far, far]);
    }
  }));

test('the shape counts explored and ranked nodes by hops', () =>
  withGraph(model(shapes.grid(9)), async (graph) => {
    const { trace } = await graph.nearest(40, { measure: 'common-neighbors', trace: true });
    assert.deepEqual(trace.shape, [
      { hops: 0, explored: 1, ranked: 0 },
      { hops: 1, explored: 4, ranked: 0 },
      { hops: 2, explored: 8, ranked: 8 },
    ]);
  }));

test('the picture of a pair holds the paths between them and no dead end', () => {
  const edges = ['ab', 'bz', 'ac', 'cd', 'dz', 'ae', 'ef', 'zg'].map((pair) => [...pair]);
  return withGraph(model(edges), async (graph) => {
    const { trace } = await graph.between('a', 'z', { trace: true });
    assert.equal(
      trace.picture.nodes
        .map(({ node }) => node)
        .sort()
        .join(''),
      'abcdz',
    );
  });
});
