/** The graphs here are too large for dense truth, so columns are computed over the edge list. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { randomLcg } from 'd3-random';
import { openGraph } from 'nearwalk';

const NODES = 20_000;

/** A ring with chords, and either hubs that each link to a share of it, or far chords. */
function hubbedRing(weighted, hubs) {
  const random = randomLcg(3);
  const below = (limit) => Math.floor(random() * limit);
  const edges = new Map();
  const link = (a, b) =>
    edges.set(`${Math.min(a, b)} ${Math.max(a, b)}`, [a, b, weighted ? 10 ** below(3) : 1]);
  for (let node = 0; node < NODES; node++) {
    for (const ahead of [1, 2, 3 + below(40)]) link(node, (node + ahead) % NODES);
  }
  for (let node = 0; hubs === 0 && node < NODES; node++) link(node, below(NODES));
  for (let hub = 0; hub < hubs; hub++) {
    for (let i = 0; i < 3000 / (1 + hub); i++) link(hub * 600, below(NODES));
  }
  return [...edges.values()];
}

/** Each edge as two arcs; `lopsided` makes one of them weaker, and drops some. */
function arcsOf(edges, lopsided) {
  const back = edges.filter(([a, b], i) => a !== b && !(lopsided && i % 7 === 0));
  return [...edges, ...back.map(([a, b, weight]) => [b, a, lopsided ? weight / 2 : weight])];
}

function hittingColumn(arcs, target, horizon) {
  const strength = new Float64Array(NODES);
  let h = new Float64Array(NODES);
  for (let step = 0; step < horizon; step++) {
    const sums = new Float64Array(NODES);
    for (const [a, b, weight] of arcs) {
      sums[a] += weight * h[b];
      if (step === 0) strength[a] += weight;
    }
    h = sums.map((sum, node) => (node === target ? 0 : 1 + sum / strength[node]));
  }
  return h;
}

const queries = Array.from({ length: 40 }, (_, i) => 37 + 491 * i);

async function totalWork(graph, options) {
  let work = 0;
  for (const query of queries) work += (await graph.nearest(query, options)).work;
  return work;
}

for (const kind of ['plain', 'weighted', 'directed']) {
  test(`a warm cache saves work and keeps the promise on a ${kind} graph`, async (t) => {
    const directed = kind === 'directed';
    const edges = hubbedRing(kind === 'weighted', directed ? 0 : 30);
    const arcs = arcsOf(edges, directed);
    const graph = await openGraph(directed ? arcs : edges, { directed });
    t.after(() => graph.close());
    const coldAnswer = await graph.nearest(queries[0], { cache: false });
    const cold = await totalWork(graph, { cache: false });
    // Side by side, so that searches compete to fill the table.
    for (let pass = 0; pass < 3; pass++)
      await Promise.all(queries.map((query) => graph.nearest(query)));
    // How much the competing searches left to fill depends on timing, so one more pass ends that.
    await totalWork(graph, {});
    assert.ok((await totalWork(graph, {})) < cold / 2);
    assert.deepEqual(await graph.nearest(queries[0], { cache: false }), coldAnswer);

    const column = hittingColumn(arcs, 0, 10);
    for (const query of queries) {
      const options = { measure: 'truncated-hitting-from', trace: true };
      const { trace } = await graph.between(query, 0, options);
      for (const { lower, upper } of trace.rounds) {
        assert.ok(lower <= column[query] && column[query] <= upper);
      }
    }

    for (const [i, query] of queries.slice(0, 12).entries()) {
      const options = [{}, { tolerance: 0 }, { horizon: 6 }, { excludeNeighbors: true }][i % 4];
      const nodes = i % 3 === 0 ? [query, query + 5000] : query;
      const exact = await graph.nearest(nodes, {
        ...options,
        method: 'exact',
        k: 16,
        tolerance: 0,
      });
      const warm = await graph.nearest(nodes, options);
      assert.deepEqual([warm.converged, warm.guarantee], [true, 'certain']);
      const truth = new Map(exact.results.map((result) => [result.node, result]));
      const ceiling = 2 * (options.horizon ?? 10);
      const listed = warm.results.map(({ node, lower, upper }) => {
        const { score, ...bounds } = truth.get(node);
        assert.ok(lower <= bounds.upper && bounds.lower <= upper);
        truth.delete(node);
        return ceiling - score;
      });
      const [rival] = truth.values();
      assert.ok(ceiling - rival.score <= (1 + warm.tolerance + 1e-9) * Math.min(...listed));
    }
  });
}
