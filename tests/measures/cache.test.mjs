/** The graphs here are too large for dense truth, so columns are computed over the edge list. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { randomLcg } from 'd3-random';
import { openGraph } from 'nearwalk';
import { testSeed } from '../support/seed.mjs';
import { closenessTo, sparseChain, visitsFrom } from './support/times-sparse.mjs';

const NODES = 20_000;

/** A ring with chords, and either hubs that each link to a share of it, or far chords. */
function hubbedRing(weighted, hubs) {
  const random = randomLcg(testSeed(3));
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

/** The reference's own rounding. */
const NOISE = 1e-13;

/** Checks a ranking by commute time against columns that share no code with the search. */
function assertTrueRanking(answer, arcs, query, { horizon = 10, k = 10, excludeNeighbors }) {
  const chain = sparseChain(arcs, NODES, query);
  const back = closenessTo(chain, query[0], horizon);
  const closeness = (node) => closenessTo(chain, node, horizon)[query[0]] + back[node];
  const barred = new Set(query);
  for (const [a, b] of excludeNeighbors ? arcs : []) if (query.includes(a)) barred.add(b);

  assert.equal(answer.results.length, k);
  let weakest = Infinity;
  for (const { node, lower, upper } of answer.results) {
    assert.ok(!barred.has(Number(node)));
    barred.add(Number(node));
    const score = 2 * horizon - closeness(Number(node));
    assert.ok(lower <= score + NOISE && score - NOISE <= upper);
    weakest = Math.min(weakest, 2 * horizon - score);
  }
  const most = Math.min(weakest * (1 + (answer.tolerance || 1e-9)), 2 * horizon - answer.unlisted);
  visitsFrom(chain, query[0], horizon).forEach((visits, node) => {
    if (barred.has(node) || visits + back[node] <= most) return;
    assert.ok(closeness(node) <= most + NOISE, `${node} is left out`);
  });
}

function nodesByHops(arcs, query) {
  const hops = new Int32Array(NODES).fill(-1).fill(0, query, query + 1);
  for (const counts = [1]; ; ) {
    const last = counts.length - 1;
    const next = new Set(
      arcs.filter(([a, b]) => hops[a] === last && hops[b] < 0).map(([, b]) => b),
    );
    if (next.size === 0) return counts;
    for (const node of next) hops[node] = last + 1;
    counts.push(next.size);
  }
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
    assert.ok(arcs.length > 131_072);
    const coldAnswer = await graph.nearest(queries[0], { cache: false });
    const cold = await totalWork(graph, { cache: false });
    // Side by side, so that searches compete to fill the table.
    for (let pass = 0; pass < 3; pass++)
      await Promise.all(queries.map((query) => graph.nearest(query)));
    // How much the competing searches left to fill depends on timing, so one more pass ends that.
    await totalWork(graph, {});
    assert.ok((await totalWork(graph, {})) < cold / 2);
    assert.deepEqual(await graph.nearest(queries[0], { cache: false }), coldAnswer);

    const column = closenessTo(sparseChain(arcs, NODES), 0, 10).map((closeness) => 10 - closeness);
    for (const query of queries) {
      const options = { measure: 'truncated-hitting-from', trace: true };
      const { trace } = await graph.between(query, 0, options);
      for (const { lower, upper } of trace.rounds) {
        assert.ok(lower <= column[query] && column[query] <= upper);
      }
    }

    for (const [i, query] of queries.slice(0, 8).entries()) {
      const options = [
        { precision: 0.01 },
        { tolerance: 0 },
        { horizon: 6 },
        { excludeNeighbors: true },
      ][i % 4];
      const nodes = i % 3 === 0 ? [query, query + 5000] : [query];
      const warm = await graph.nearest(nodes, options);
      assert.deepEqual([warm.converged, warm.guarantee], [true, 'certain']);
      assertTrueRanking(warm, arcs, nodes, options);
    }

    const { trace, explored } = await graph.nearest(queries[1], { trace: true });
    const total = (field) => trace.shape.reduce((sum, ring) => sum + ring[field], 0);
    const neighbours = new Set(
      arcs.flatMap(([a, b]) => (a === queries[1] ? [b] : b === queries[1] ? [a] : [])),
    );
    assert.deepEqual(
      [total('explored'), total('ranked'), trace.shape[1].explored],
      [explored.nodes, 10, neighbours.size],
    );
  });
}

for (const kind of ['plain', 'weighted', 'directed']) {
  test(`a long list on a ${kind} graph is finished by a pass that prunes nothing`, async (t) => {
    const directed = kind === 'directed';
    const edges = hubbedRing(kind === 'weighted', 30);
    const arcs = arcsOf(edges, directed);
    const graph = await openGraph(directed ? arcs : edges, { directed });
    t.after(() => graph.close());
    const options = { k: 40, precision: 0.001, cache: false, trace: true };
    const answer = await graph.nearest(queries[3], options);
    assert.ok(answer.converged);
    assertTrueRanking(answer, arcs, [queries[3]], options);

    const visits = visitsFrom(sparseChain(arcs, NODES), queries[3], 10);
    assert.ok(answer.explored.nodes >= visits.filter((visit) => visit > 0).length);
    assert.ok(answer.trace.rounds.at(-2).explored.nodes < answer.explored.nodes);
    if (directed) return;
    const rings = answer.trace.shape.map(({ explored }) => explored);
    assert.deepEqual(rings, nodesByHops(arcs, queries[3]).slice(0, 10));
  });
}
