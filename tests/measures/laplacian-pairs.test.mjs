import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { forGraphs, model, shapes, withGraph } from './support/graphs.mjs';
import { laplacianTruths, provedMethods, widely } from './support/laplacian.mjs';
import { assertPair } from './support/promises.mjs';

const undirected = (edges) => ({ edges, directed: false });

async function checkPair(graph, given, from, to) {
  for (const [measure, truth] of Object.entries(laplacianTruths(given, from))) {
    for (const method of provedMethods(measure)) {
      for (const tolerance of [1e-4, 0]) {
        const options = { measure, method, tolerance, trace: true };
        const answer = await graph.between(given.ids[from], given.ids[to], options);
        const name = `${measure} by ${method} to ${tolerance}, ${from} to ${to}`;
        assert.equal(answer.guarantee, 'certain');
        assertPair(answer, truth, to);
        const isPlainSailing = method === 'flow' && (tolerance > 0 || measure === 'resistance');
        if (isPlainSailing && Math.abs(truth.scores[to]) > 1e-6) assert.ok(answer.converged, name);
      }
    }
  }
}

test('bounds hold at every iteration on random graphs', () =>
  forGraphs(
    { runs: 20, directed: fc.constant(false) },
    [fc.noBias(fc.nat(99)), fc.noBias(fc.nat(99))],
    (graph, given, a, b) => checkPair(graph, given, a % given.ids.length, b % given.ids.length),
  ));

for (const [shape, size] of Object.entries({ path: 30, barbell: 8, star: 20, grid: 5 })) {
  test(`bounds hold at every iteration on a ${shape}, with even and with wide weights`, async () => {
    for (const edges of [shapes[shape](size), widely(shapes[shape](size))]) {
      const given = model(edges);
      await withGraph(given, async (graph) => {
        await checkPair(graph, given, 1, given.ids.length - 1);
        await checkPair(graph, given, 1, 0);
      });
    }
  });
}

test('a path of 100,001 nodes takes one iteration', () =>
  withGraph(undirected(shapes.path(100_001)), async (graph) => {
    const answer = await graph.between(0, 100_000, { measure: 'resistance', trace: true });
    assert.ok(answer.converged && answer.lower <= 100_000 && answer.upper >= 100_000);
    assert.ok(Math.abs(answer.score - 100_000) < 1e-6);
    assert.equal(answer.trace.rounds.length, 1);
  }));

test("the paper's method stays true where its fixed a = 0.0001 would not", () =>
  withGraph(undirected(shapes.path(2000)), async (graph) => {
    const options = { measure: 'resistance', method: 'lanczos', trace: true };
    const { converged, trace } = await graph.between(0, 1999, options);
    assert.ok(converged);
    assert.ok(trace.rounds.every(({ lower, upper }) => lower <= 1999 && upper >= 1999));
  }));

test('a graph too large to factor at once has the resistance that symmetry dictates', () => {
  // Every edge of a hypercube is alike, and Foster's theorem has them sum to nodes − 1.
  const [dimensions, nodes] = [13, 2 ** 13];
  const edges = [...Array(nodes * dimensions).keys()]
    .map((i) => [i % nodes, (i % nodes) ^ (1 << Math.floor(i / nodes))])
    .filter(([a, b]) => a < b);
  return withGraph(undirected(edges), async (graph) => {
    const truth = { scores: [(nodes - 1) / edges.length], noise: () => 1e-16 };
    const answer = await graph.between(5, 7, { measure: 'resistance', tolerance: 0, trace: true });
    assert.ok(answer.converged);
    assertPair(answer, truth, 0);
  });
});

test('nodes in different components are not connected, at once', () =>
  withGraph(undirected([...shapes.path(3), [7, 8], [9, 9]]), async (graph) => {
    const apart = { resistance: Infinity, commute: Infinity, hitting: Infinity, cosine: 0 };
    for (const [measure, value] of Object.entries({ ...apart, diffusion: 0 })) {
      for (const other of [7, 9]) {
        const { lower, upper, converged, connected, work } = await graph.between(other, 0, {
          measure,
        });
        assert.deepEqual(
          [lower, upper, converged, connected, work],
          [value, value, true, false, 0],
        );
      }
    }
  }));

test('a score of exactly 0 is proved where the weights have a common unit', async () => {
  const pentagon = [...shapes.path(5), [4, 0]];
  for (const edges of [shapes.path(5), pentagon, pentagon.map(([a, b]) => [a, b, 0.3])]) {
    await withGraph(undirected(edges), async (graph) => {
      for (const measure of ['cosine', 'diffusion']) {
        assert.ok(laplacianTruths(model(edges), 1)[measure].scores[2] ** 2 < 1e-99);
        const { lower, upper, converged, connected } = await graph.between(1, 2, { measure });
        assert.deepEqual([lower, upper, converged, connected], [0, 0, true, true]);
        const ranking = await graph.nearest(1, { measure });
        assert.ok(ranking.converged && ranking.results.every(({ node }) => node !== '2'));
      }
    });
  }
});

test('a score that is merely near 0 is not taken for it', () => {
  const given = model([[0, 1, 1 + 2 ** -50], ...shapes.path(5).slice(1)]);
  return withGraph(given, async (graph) => {
    const answer = await graph.between(1, 2, { measure: 'cosine' });
    assertPair(answer, laplacianTruths(given, 1).cosine, 2);
    assert.ok(!answer.converged && answer.upper - answer.lower < 1e-12);
  });
});

test('a directed graph is refused', () =>
  withGraph({ edges: shapes.path(3), directed: true }, (graph) =>
    assert.rejects(graph.between(0, 2, { measure: 'commute' }), { code: 'needs-undirected' }),
  ));

test('weights at the ends of the range give true bounds, and an end', async () => {
  for (const weight of [1e-100, 1e100]) {
    const ring = [...shapes.path(4), [3, 0]].map(([a, b]) => [a, b, weight]);
    await withGraph(undirected(ring), async (graph) => {
      const values = { resistance: 0.75 / weight, commute: 6, hitting: 3, cosine: -0.2 };
      for (const [measure, value] of Object.entries(values)) {
        for (const method of provedMethods(measure)) {
          const answer = await graph.between(0, 1, { measure, method, trace: true });
          assertPair(answer, { scores: [value], noise: () => 1e-15 * Math.abs(value) }, 0);
        }
      }
      const { results } = await graph.nearest(0, { measure: 'commute', k: 2 });
      assert.deepEqual(results.map(({ node }) => node).sort(), ['1', '3']);
    });
  }
});

test('weights too far apart for any digits still give true bounds, and an end', () =>
  withGraph(
    undirected([
      [0, 1, 1e100],
      [1, 2, 1e-100],
      [2, 3, 1e100],
    ]),
    async (graph) => {
      for (const [measure, value] of Object.entries({
        resistance: 1e-100,
        commute: 4,
        cosine: 1,
      })) {
        const noise = (score) => 1e-15 * score;
        for (const method of provedMethods(measure)) {
          const answer = await graph.between(0, 1, { measure, method, trace: true });
          assertPair(answer, { scores: [value], noise }, 0);
        }
        const [{ node, lower, upper }] = (await graph.nearest(0, { measure, k: 1 })).results;
        assert.ok(
          node === '1' && lower <= value && value <= upper,
          `${node}: ${lower} to ${upper}`,
        );
      }
    },
  ));

test('an edge of a large hypercube has the resistance that symmetry gives it', () => {
  const [bits, nodes] = [13, 2 ** 13];
  const edges = [];
  for (let node = 0; node < nodes; node++) {
    for (let bit = 1; bit <= node; bit *= 2) if (node & bit) edges.push([node, node ^ bit, 4]);
  }
  edges.push([0, 0, 9]);
  // Foster's theorem: the edges' resistances times their weights sum to nodes - 1.
  const resistance = (nodes - 1) / ((bits * nodes) / 2) / 4;
  return withGraph({ edges, directed: false }, async (graph) => {
    const answer = await graph.between(0, 1, { measure: 'resistance', trace: true });
    assert.ok(answer.converged);
    assert.ok(
      answer.trace.rounds.some(({ work }) => work > 1 && work < 2),
      'no local head start',
    );
    for (const { lower, upper } of answer.trace.rounds) {
      assert.ok(lower <= resistance && resistance <= upper);
    }
  });
});
