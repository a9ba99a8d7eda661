import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { forGraphs, model, shapes, withGraph } from './support/graphs.mjs';
import { laplacianTruths, widely } from './support/laplacian.mjs';
import { assertRanking } from './support/promises.mjs';

const ranked = ['resistance', 'commute', 'cosine', 'diffusion'];
const undirected = (edges) => ({ edges, directed: false });

async function checkRankings(graph, given, query, { k, excludeNeighbors = false }) {
  const { ids, W } = given;
  const truths = laplacianTruths(given, query);
  const allowed = (i) => i !== query && !(excludeNeighbors && W[query][i] > 0);
  for (const measure of ranked) {
    // No interval can prove that a score is exactly 0, or give every digit of one that nearly is.
    const isClearOfZero = truths[measure].scores.every(
      (score, i) =>
        Math.abs(score) > 1e-3 || truths.resistance.scores[i] === Infinity || i === query,
    );
    for (const tolerance of [0.01, 0]) {
      const options = { measure, k, tolerance, excludeNeighbors, trace: true };
      const answer = await graph.nearest(ids[query], options);
      assert.equal(answer.guarantee, 'certain');
      assertRanking(answer, truths[measure], { ids, allowed, k });
      if (isClearOfZero) assert.ok(answer.converged, `${measure} to ${tolerance}`);
    }
  }
}

test('rankings keep their promise at every round on random graphs', () =>
  forGraphs(
    { runs: 25, directed: fc.constant(false) },
    [
      fc.noBias(fc.nat(99)),
      fc.record({ k: fc.constantFrom(1, 3, 30), excludeNeighbors: fc.boolean() }),
    ],
    (graph, given, query, options) =>
      checkRankings(graph, given, query % given.ids.length, options),
  ));

for (const [shape, size] of Object.entries({ path: 30, barbell: 8, star: 20, grid: 6 })) {
  test(`rankings keep their promise on a ${shape}, with even and with wide weights`, async () => {
    for (const edges of [shapes[shape](size), widely(shapes[shape](size))]) {
      const given = model(edges);
      await withGraph(given, (graph) => checkRankings(graph, given, 7, { k: 4 }));
    }
  });
}

test('the nearest nodes on a long path are those beside the query', () =>
  withGraph(undirected(shapes.path(20_001)), async (graph) => {
    const { results, converged } = await graph.nearest(7000, { measure: 'resistance', k: 4 });
    assert.ok(converged);
    assert.deepEqual(results.map(({ node }) => node).sort(), ['6998', '6999', '7001', '7002']);
  }));

test('`within` lists the nodes up to a resistance', () =>
  withGraph(undirected(shapes.path(40)), async (graph) => {
    const { results, converged } = await graph.nearest(0, { measure: 'resistance', within: 12.5 });
    assert.ok(converged);
    assert.deepEqual(
      results.map(({ node }) => Number(node)),
      [...Array(12).keys()].map((i) => i + 1),
    );
  }));

test('earlier and concurrent queries save work and change nothing else', async () => {
  const grid = undirected(shapes.grid(12));
  const ask = (graph, node, cache) => graph.nearest(node, { measure: 'commute', cache });
  const fresh = await withGraph(grid, (graph) => ask(graph, 50, false));
  await withGraph(grid, async (graph) => {
    const [, beside] = await Promise.all([ask(graph, 51, true), ask(graph, 50, false)]);
    assert.deepEqual(beside, fresh);
    const again = await ask(graph, 50, true);
    assert.deepEqual(again.results, fresh.results);
    assert.ok(again.work < fresh.work / 4);
  });
});

test('an edit is not answered from what was kept', () =>
  withGraph(undirected(shapes.path(4)), async (graph) => {
    const farthest = async () =>
      (await graph.nearest(0, { measure: 'resistance', tolerance: 0 })).results.at(-1).score;
    assert.ok(Math.abs((await farthest()) - 3) < 1e-9);
    await graph.edit({ add: [[0, 3]] });
    assert.ok(Math.abs((await farthest()) - 1) < 1e-9);
  }));

test('`hitting` has no ranking', () =>
  withGraph(undirected(shapes.path(3)), (graph) =>
    assert.rejects(graph.nearest(0, { measure: 'hitting' }), { code: 'bad-option' }),
  ));

test('a weighted torus, large enough for balls, agrees with its Fourier series', () => {
  const [side, across] = [90, 5];
  const cells = [...Array(side * side).keys()];
  const at = (cell) => [cell % side, Math.floor(cell / side)];
  const edges = cells.flatMap((cell) => [
    [cell, cell - (cell % side) + ((cell + 1) % side), across],
    [cell, (cell + side) % cells.length, 1],
  ]);
  const wave = cells.slice(0, side).map((i) => Math.cos((2 * Math.PI * i) / side));
  const line = [...wave.keys()];
  const inverse = (a, b) => (a + b > 0 ? 1 / (across * (2 - 2 * wave[a]) + 2 - 2 * wave[b]) : 0);
  const transform = (term, x) => line.reduce((sum, a) => sum + term(a) * wave[(a * x) % side], 0);
  const half = line.map((x) => line.map((b) => transform((a) => inverse(a, b), x)));
  const column = cells.map(at).map(([x, y]) => transform((b) => half[x][b], y) / cells.length);
  const noise = () => 1e-12;
  const truths = {
    resistance: { scores: column.map((v) => 2 * (column[0] - v)), closeness: (r) => 1 / r, noise },
    cosine: { scores: column.map((v) => v / column[0]), closeness: (c) => c, noise },
  };
  return withGraph(undirected(edges), async (graph) => {
    for (const [measure, truth] of Object.entries(truths)) {
      const answer = await graph.nearest(0, { measure, trace: true });
      assert.ok(answer.converged);
      assertRanking(answer, truth, { ids: cells.map(String), allowed: (i) => i > 0 });
    }
  });
});
