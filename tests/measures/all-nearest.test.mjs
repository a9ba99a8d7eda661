import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { forGraphs, model, shapes, withGraph } from './support/graphs.mjs';
import { assertRanking } from './support/promises.mjs';
import { times, transitions } from './support/times.mjs';

/** The truth for each query, from one dense column for each node. */
function truths(W, { measure = 'truncated-commute', ...options }) {
  const P = transitions(W);
  const toward = `${measure.split('-')[0]}-hitting-to`;
  const columns = P.map((_, j) => times(P, j, { ...options, measure: toward }).scores);
  const scale = times([[1]], 0, { ...options, measure });
  const [from, to] = [!measure.endsWith('-to'), !measure.endsWith('-from')].map(Number);
  return P.map((_, q) => ({
    ...scale,
    scores: P.map((_, j) => from * columns[j][q] + to * columns[q][j]),
  }));
}

/** Checks every row against dense truth, and counts the rows of each method. */
async function checkAll(graph, { ids, W }, options, methods = {}) {
  const truth = truths(W, options);
  const left = new Set(ids);
  for await (const row of graph.allNearest({ ...options, workers: 1 })) {
    assert.ok(left.delete(row.node));
    assert.deepEqual([row.guarantee, row.converged], ['certain', true]);
    const q = ids.indexOf(row.node);
    const allowed = (j) => j !== q && !(options.excludeNeighbors && W[q][j] > 0);
    assertRanking(row, truth[q], { ids, allowed, k: options.k });
    methods[row.method] = (methods[row.method] ?? 0) + 1;
  }
  assert.equal(left.size, 0);
  return methods;
}

const WAYS = ['commute', 'hitting-from', 'hitting-to'];

const questions = (family, more) =>
  fc.record({
    measure: fc.constantFrom(...WAYS.map((way) => `${family}-${way}`)),
    k: fc.constantFrom(1, 3, 10, 50),
    excludeNeighbors: fc.boolean(),
    ...more,
  });

const horizon = fc.constantFrom(2, 3, 4, 7, 10, 15);
const tolerance = fc.constantFrom(0, 0.01, 0.3);

test('blocks keep the promise, and prove nearly every row themselves', async () => {
  const methods = { push: 0 };
  const asked = questions('truncated', { horizon, tolerance: fc.constantFrom(0.002, 0.01, 0.3) });
  await forGraphs({ runs: 30, maxNodes: 36 }, [asked], async (graph, given, options) => {
    await checkAll(graph, given, { ...options, method: 'block' }, methods);
  });
  assert.ok(methods.block > 4 * methods.push, JSON.stringify(methods));
});

test('blocks hold on long rows and over many steps', async () => {
  const rows = [...shapes.star(70), ...shapes.clique(5, 70)];
  for (const [edges, directed] of [
    [rows, false],
    [[...rows, ...shapes.star(40).map(([hub, leaf]) => [leaf, hub, 0.3])], true],
  ]) {
    const given = model(edges, directed);
    const options = { method: 'block', k: 3, horizon: 5 };
    const methods = await withGraph(given, (graph) => checkAll(graph, given, options));
    assert.deepEqual(Object.keys(methods), ['block']);
  }
  const path = model(shapes.path(12));
  const options = { method: 'block', horizon: 64, tolerance: 0.1 };
  assert.ok((await withGraph(path, (graph) => checkAll(graph, path, options))).block > 0);
});

test('what single precision cannot prove goes to searches', async () => {
  const extreme = model(shapes.path(6).map(([a, b]) => [a, b, 10 ** (3 * a)]));
  for (const [given, options] of [
    [extreme, {}],
    [model(shapes.path(6)), { tolerance: 0 }],
    [model(shapes.path(6)), { horizon: 1 }],
  ]) {
    const check = (graph) => checkAll(graph, given, { ...options, method: 'block' });
    assert.deepEqual(await withGraph(given, check), { push: 6 });
  }
});

test('GRANCH keeps the promise for truncated times', () =>
  forGraphs({ runs: 30 }, [questions('truncated', { horizon, tolerance })], async (...given) => {
    const [graph, dense, options] = given;
    const methods = await checkAll(graph, dense, { ...options, method: 'granch' });
    assert.deepEqual(Object.keys(methods), ['granch']);
  }));

test('GRANCH keeps the promise for discounted times', () => {
  const asked = questions('discounted', { discount: fc.constantFrom(0.2, 0.6), tolerance });
  return forGraphs({ runs: 12, maxNodes: 16 }, [asked], async (graph, given, options) => {
    await checkAll(graph, given, { ...options, method: 'granch' });
  });
});

test('a range lists every node within it, by each method', () => {
  const given = model([...shapes.barbell(4), ...shapes.grid(3).map(([a, b]) => [a + 7, b + 7])]);
  const truth = truths(given.W, {});
  return withGraph(given, async (graph) => {
    for (const method of ['block', 'granch', 'push']) {
      for await (const { node, results } of graph.allNearest({ method, within: 16 })) {
        const { scores } = truth[given.ids.indexOf(node)];
        const within = (limit) => given.ids.filter((id, j) => id !== node && scores[j] <= limit);
        const listed = results.map((result) => result.node);
        for (const id of within(16)) assert.ok(listed.includes(id), `${method}: ${node}, ${id}`);
        for (const id of listed) assert.ok(within(16.05).includes(id), `${method}: ${node}, ${id}`);
      }
    }
  });
});
