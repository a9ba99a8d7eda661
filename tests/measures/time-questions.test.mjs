/** Sets of nodes, discounts, ranges and filters, for the hitting and commute times. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { openGraph } from 'nearwalk';
import { forGraphs, model, shapes, withGraph } from './support/graphs.mjs';
import { assertPair, assertRanking } from './support/promises.mjs';
import { merge, times, transitions } from './support/times.mjs';

const WAYS = ['hitting-from', 'hitting-to', 'commute'];
const TURNED = { 'hitting-from': 'hitting-to', 'hitting-to': 'hitting-from', commute: 'commute' };
const SAMPLING = { confidence: 1 - 1e-8, walks: 5000 };

const questions = fc.record({
  members: fc.array(fc.tuple(fc.noBias(fc.nat(999)), fc.constantFrom(1, 1, 0.1, 7)), {
    minLength: 1,
    maxLength: 4,
  }),
  other: fc.nat(),
  kind: fc.constantFrom('truncated', 'truncated', 'discounted'),
  horizon: fc.constantFrom(2, 5, 10),
  discount: fc.constantFrom(0.1, 0.5, 0.8),
  tolerance: fc.constantFrom(0, 0.01, 0.01, 0.5),
  precision: fc.constantFrom(undefined, undefined, 1e-6, 0.01, 1),
  k: fc.constantFrom(1, 4, 100),
  excludeNeighbors: fc.boolean(),
  range: fc.option(fc.constantFrom(0.5, 0.9, 0.99, 1), { nil: undefined, freq: 2 }),
});

async function check(graph, { ids, W }, question, methods) {
  const { members, other, kind, k, excludeNeighbors, range, precision, ...numbers } = question;
  const total = members.reduce((sum, [, weight]) => sum + weight, 0);
  const shares = new Map();
  for (const [at, weight] of members) {
    shares.set(at % ids.length, (shares.get(at % ids.length) ?? 0) + weight / total);
  }
  const query = members.map(([at, weight]) => ({ node: ids[at % ids.length], weight }));
  const [first] = shares.keys();
  const isNeighbor = (j) => [...shares.keys()].some((i) => W[i][j] > 0);
  const allowed = (j) => !shares.has(j) && !(excludeNeighbors && isNeighbor(j));
  const j = other % ids.length;

  for (const way of WAYS) {
    const measure = `${kind}-${way}`;
    const truth = times(merge(transitions(W), shares), first, { ...numbers, measure });
    const within = range && range * truth.closeness(0);
    for (const method of methods) {
      const isCertain = method === 'push' || method === 'exact';
      const options = { ...numbers, ...SAMPLING, measure, method, trace: true };
      const ranking = await graph.nearest(query, {
        ...options,
        k,
        within,
        excludeNeighbors,
        ...(isCertain && { precision }),
      });
      assertRanking(ranking, truth, { ids, allowed, k, within });
      const turned = { ...options, measure: `${kind}-${TURNED[way]}` };
      const pairs = [
        await graph.between(query, ids[j], options),
        await graph.between(ids[j], query, turned),
      ];
      for (const pair of pairs) assertPair(pair, truth, shares.has(j) ? first : j);
      if (isCertain) {
        // No interval around a time this near its ceiling can be that precise (docs/measures.md).
        const isOutOfReach = ranking.results.some(
          ({ score }) => precision * truth.closeness(score) < 2e-15 * truth.closeness(0),
        );
        for (const answer of [ranking, ...pairs]) {
          assert.equal(answer.guarantee, 'certain');
          assert.ok(answer.converged || (answer === ranking && isOutOfReach));
        }
      }
    }
  }
}

test('push and exact answer every kind of question', () =>
  forGraphs({ runs: 45, maxNodes: 20 }, [questions, questions], async (graph, given, ...both) => {
    for (const question of both) await check(graph, given, question, ['push', 'exact']);
  }));

test('hybrid and sample have true bounds for them', () =>
  forGraphs({ runs: 15, seed: 5, maxNodes: 16 }, [questions], (graph, given, question) =>
    check(graph, given, question, ['hybrid', 'sample']),
  ));

test('a set is right where the search stays local', () => {
  const given = model([...shapes.grid(8), ...shapes.star(30).map(([, leaf]) => [27, 100 + leaf])]);
  const members = [
    [0, 7],
    [given.ids.indexOf('27'), 1],
  ];
  const question = { members, other: 9, kind: 'truncated', horizon: 10, tolerance: 0.01, k: 4 };
  return withGraph(given, (graph) => check(graph, given, question, ['push']));
});

test('at most T² / (T − T′) nodes lie within hitting time T′ from any node', () =>
  forGraphs({ runs: 10, maxNodes: 150 }, [fc.nat()], async (graph, { ids }, at) => {
    for (const [horizon, within] of [
      [3, 2],
      [4, 3.5],
      [10, 8],
    ]) {
      const options = { measure: 'truncated-hitting-from', horizon, within, tolerance: 0 };
      const { results, converged } = await graph.nearest(ids[at % ids.length], options);
      assert.ok(converged && results.length <= horizon ** 2 / (horizon - within));
    }
  }));

test('a range lists more than ten, and takes in a node exactly at its limit', () =>
  withGraph(model(shapes.star(30)), async (graph) => {
    const { results } = await graph.nearest(0, { measure: 'truncated-hitting-to', within: 1 });
    assert.equal(results.length, 30);
  }));

test('every way to write a set means the same', () =>
  withGraph(model(shapes.grid(4)), async (graph) => {
    const expected = await graph.nearest([1, 1, 1, 6]);
    const pairs = [
      [1, 3],
      [6, 1],
    ];
    for (const query of [pairs, new Map(pairs), { 1: 3, 6: 1 }, [{ node: 1, weight: 3 }, 6]]) {
      assert.deepEqual(await graph.nearest(query), expected);
    }
    await assert.rejects(graph.nearest([]), /at least one/);
    await assert.rejects(graph.nearest([[1, -2]]), /positive/);
    await assert.rejects(graph.between([1, 2], [3, 4]), /one side/);
    await assert.rejects(graph.nearest([1, 2], { measure: 'jaccard' }), /takes one node/);
  }));

test('a type limits the list to one kind of node', async (t) => {
  const graph = await openGraph('user,movie\n1,1\n1,2\n2,2\n2,3\n', { twoMode: true });
  t.after(() => graph.close());
  const { results } = await graph.nearest('user:1', { type: 'movie', excludeNeighbors: true });
  assert.deepEqual(
    results.map(({ node }) => node),
    ['movie:3'],
  );
  await assert.rejects(graph.nearest('user:1', { type: 'film' }), /"user", "movie"/);
});
