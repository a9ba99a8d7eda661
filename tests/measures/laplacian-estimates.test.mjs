/** The answers that are not proved: sketches, the spectral distance and diffusion by push. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { forGraphs, model, shapes, withGraph } from './support/graphs.mjs';
import { laplacianTruths, spectralDistances } from './support/laplacian.mjs';
import { assertPair, assertRanking } from './support/promises.mjs';

const undirected = fc.constant(false);
const anyNode = fc.noBias(fc.nat(99));
const ring = (size) => [...shapes.path(size), [size - 1, 0]];

function assertNear(found, expected, share) {
  assert.ok(
    found === expected || Math.abs(found - expected) <= share * expected + 1e-9,
    `${found} is not ${expected}`,
  );
}

test('the intervals of a sketch hold on random graphs', () =>
  forGraphs({ runs: 15, directed: undirected }, [anyNode, anyNode], async (graph, given, a, b) => {
    const { ids } = given;
    const [query, other] = [a % ids.length, b % ids.length];
    const truths = laplacianTruths(given, query);
    for (const measure of ['resistance', 'commute']) {
      const options = { measure, method: 'sketch', confidence: 0.9999, seed: a };
      const ranking = await graph.nearest(ids[query], { ...options, k: 3, trace: true });
      assert.equal(ranking.guarantee, 'probable');
      assertRanking(ranking, truths[measure], { ids, allowed: (i) => i !== query, k: 3 });
      assertPair(await graph.between(ids[query], ids[other], options), truths[measure], other);
    }
  }));

test('a sketch keeps its confidence over many seeds, and its estimates have no bias', () =>
  withGraph({ edges: ring(60), directed: false }, async (graph) => {
    const truth = (node) => (node * (60 - node)) / 60;
    let [misses, total] = [0, 0];
    for (let seed = 0; seed < 60; seed++) {
      const options = { measure: 'resistance', method: 'sketch', confidence: 0.8, seed, k: 59 };
      const { results } = await graph.nearest(0, options);
      misses += results.some(
        ({ node, lower, upper }) => lower > truth(node) || upper < truth(node),
      );
      total += results.find(({ node }) => node === '30').score;
      assert.ok(results.every(({ lower, upper }) => upper < 2 * lower));
    }
    assert.ok(misses <= 12, `${misses} misses`);
    assertNear(total / 60, truth(30), 0.04);
  }));

test('a sketch is the same whoever builds it, and an edit drops it', async () => {
  const grid = { edges: shapes.grid(8), directed: false };
  const ask = (graph, node, seed) =>
    graph.nearest(node, { measure: 'resistance', method: 'sketch', seed });
  const fresh = await withGraph(grid, (graph) => ask(graph, 0, 1));
  await withGraph(grid, async (graph) => {
    const answers = await Promise.all([ask(graph, 9, 1), ask(graph, 0, 2), ask(graph, 0, 1)]);
    assert.deepEqual(answers[2].results, fresh.results);
    assert.notDeepEqual(answers[1].results, fresh.results);
    await graph.edit({ add: [[0, 63, 50]] });
    assert.equal((await ask(graph, 0, 1)).results[0].node, '63');
  });
});

test('the spectral distance agrees with a dense one, and rises to the commute time', () =>
  forGraphs(
    { runs: 15, directed: undirected, maxNodes: 14 },
    [anyNode],
    async (graph, given, a) => {
      const query = a % given.ids.length;
      const { commute } = laplacianTruths(given, query);
      for (const dimensions of [1, 3, 1000]) {
        const options = { measure: 'spectral', dimensions, k: 20 };
        const { results, guarantee, converged } = await graph.nearest(given.ids[query], options);
        const expected =
          dimensions === 1000 ? commute.scores : spectralDistances(given, query, dimensions);
        assert.equal(guarantee, 'none');
        assert.equal(results.length, commute.scores.filter(Number.isFinite).length - 1);
        for (const { node, score } of converged && expected ? results : []) {
          const row = given.ids.indexOf(node);
          assert.ok(
            Math.abs(score - expected[row]) <= 1e-5 * commute.scores[row],
            `${score} for ${node}`,
          );
        }
      }
    },
  ));

test('the spectral distance on a large ring, where every eigenvalue is double, is its Fourier sum', () =>
  withGraph({ edges: ring(1000), directed: false }, async (graph) => {
    const cosine = (turns) => Math.cos((2 * Math.PI * turns) / 1000);
    for (const node of [1, 70, 500]) {
      const terms = [1, 2, 3, 4, 5, 6, 7, 8].map(
        (k) => (4 * (1 - cosine(k * node))) / (1 - cosine(k)),
      );
      const { score, converged } = await graph.between(0, node, { measure: 'spectral' });
      assert.ok(converged);
      assertNear(
        score,
        terms.reduce((a, b) => a + b),
        1e-6,
      );
    }
  }));

test('diffusion by push approaches the proved scores', async () => {
  for (const edges of [
    shapes.grid(6),
    shapes.barbell(6),
    [...shapes.path(9), [3, 3, 2], [1, 4, 5]],
  ]) {
    const given = model(edges);
    const { scores } = laplacianTruths(given, 2).diffusion;
    const best = scores.filter((_, i) => i !== 2).sort((a, b) => b - a);
    await withGraph(given, async (graph) => {
      const options = { measure: 'diffusion', method: 'push', k: 3, precision: 1e-5 };
      const { results, guarantee, converged } = await graph.nearest(given.ids[2], options);
      assert.deepEqual([guarantee, converged, results.length], ['none', true, 3]);
      for (const [i, { node, score }] of results.entries()) {
        assertNear(score, scores[given.ids.indexOf(node)], 1e-3);
        assertNear(score, best[i], 1e-3);
      }
    });
  }
});

test('diffusion by push stays local, with a boundary that moves out round by round', () => {
  const size = 20_000;
  const edges = Array.from({ length: size }, (_, i) => [
    [i, (i + 1) % size],
    [i, (37 * i + 11) % size],
  ]);
  return withGraph({ edges: edges.flat(), directed: false }, async (graph) => {
    const options = { measure: 'diffusion', k: 4, tolerance: 0.05 };
    const proved = await graph.nearest(5, options);
    const { results, explored, trace } = await graph.nearest(5, {
      ...options,
      method: 'push',
      trace: true,
    });
    const nodes = (list) => list.map(({ node }) => node).sort();
    assert.deepEqual(nodes(results), nodes(proved.results));
    assert.ok(explored.boundary > 0 && explored.nodes < size / 4);
    assert.ok(trace.rounds[0].explored.nodes < trace.rounds.at(-1).explored.nodes);
  });
});
