import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { measures, openGraph } from 'nearwalk';
import { forGraphs } from '../measures/support/graphs.mjs';
import { onReusedThread } from '../support/reused-threads.mjs';

async function open(t, source, options) {
  const graph = await openGraph(source, options);
  t.after(() => graph.close());
  return graph;
}

/** The weights out of `a`, as the chances of a first step. */
async function chances(graph, a) {
  const { results } = await graph.nearest(a, { measure: 'truncated-hitting-from', horizon: 2 });
  return Object.fromEntries(results.map(({ node, score }) => [node, +(2 - score).toFixed(9)]));
}

/** What every measure says about `a`: its ranking, or else its score with `b`. */
async function answers(graph, a, b) {
  const found = [];
  for (const [measure, { ranking, needsUndirected }] of Object.entries(measures)) {
    if (needsUndirected && graph.summary.directed) continue;
    const options = { measure, tolerance: 0 };
    const results =
      ranking.length > 0
        ? (await graph.nearest(a, { ...options, k: 100 })).results
        : [{ node: b, ...(await graph.between(a, b, options)) }];
    found.push([measure, new Map(results.map((result) => [result.node, result]))]);
  }
  return found;
}

function assertAlike(found, expected) {
  for (const [at, [measure, results]] of found.entries()) {
    const fresh = expected[at][1];
    for (const node of new Set([...results.keys(), ...fresh.keys()])) {
      // A closeness of 0 may round to either side, so that only one of the two lists the node.
      const [x, y] = [results, fresh].map((list) => list.get(node)?.score ?? 0);
      const near = x === y || Math.abs(x - y) <= 1e-6 * Math.abs(y) + 1e-9;
      assert.ok(near, `${measure} of ${node}: ${x} after edits, ${y} fresh`);
    }
  }
}

const step = fc.record({
  remove: fc.array(fc.nat(), { maxLength: 3 }),
  add: fc.array(fc.tuple(fc.nat(13), fc.nat(13), fc.constantFrom(1, 1, 1, 0.5, 3)), {
    maxLength: 3,
  }),
  undo: fc.boolean(),
});

test('any sequence of edits answers as a fresh load does, in every measure', () =>
  forGraphs(
    { runs: 14, maxNodes: 10 },
    [fc.array(step, { minLength: 3, maxLength: 3 })],
    async (graph, { ids, edges, directed }, steps) => {
      const key = (a, b) => String(directed ? [a, b] : [a, b].sort());
      let model = new Map(edges.map((edge) => [key(...edge), edge]));
      const nodes = new Set(ids);
      const [a, b = a] = ids;
      await answers(graph, a, b);
      for (const { remove, add, undo } of steps) {
        const before = new Map(model);
        const present = [...model.values()];
        const removed = remove.flatMap((at) => (model.size > 0 ? [present[at % model.size]] : []));
        for (const edge of removed) model.delete(key(...edge));
        for (const [from, to, weight] of add) {
          const [x, y] = [String(from), String(to)];
          nodes.add(x).add(y);
          model.set(key(x, y), [x, y, weight + (model.get(key(x, y))?.[2] ?? 0)]);
        }
        const result = await graph.edit({ add, remove: removed });
        if (undo) {
          await answers(graph, a, b);
          await graph.edit(result.undo);
          model = before;
        }
        const rows = [...[...nodes].map((node) => [node, node, 0]), ...model.values()];
        const fresh = await onReusedThread(openGraph, rows, { directed });
        try {
          assert.equal(graph.summary.nodes, fresh.summary.nodes);
          assert.equal(graph.summary.edges, fresh.summary.edges);
          assertAlike(await answers(graph, a, b), await answers(fresh, a, b));
        } finally {
          fresh.close();
        }
      }
    },
  ));

test('an edge that exists is added as a repeated row is', async (t) => {
  const again = { add: [['b', 'a']] };
  const merged = await open(t, 'a b\na c');
  assert.deepEqual((await merged.edit(again)).undo, { add: [], remove: [] });
  assert.deepEqual(await chances(merged, 'a'), { b: 0.5, c: 0.5 });
  for (const graph of [
    await open(t, 'a b\na c', { repeats: 'sum' }),
    await open(t, 'a b 1\na c 1'),
  ]) {
    await graph.edit({ add: [...again.add, ...again.add] });
    assert.deepEqual(await chances(graph, 'a'), { b: 0.75, c: 0.25 });
  }
});

test('a graph gains weights, and loses them again on undo', async (t) => {
  const graph = await open(t, 'a b');
  const { summary, undo } = await graph.edit({ add: [['a', 'new', 3]] });
  assert.equal(graph.summary, summary);
  assert.deepEqual([summary.nodes, summary.edges, summary.weighted], [3, 2, true]);
  assert.deepEqual(await chances(graph, 'a'), { new: 0.75, b: 0.25 });
  assert.equal((await graph.find('ne'))[0].node, 'new');
  await graph.edit(undo);
  assert.deepEqual([graph.summary.edges, graph.summary.weighted], [1, false]);
});

test('a bad edit says why and changes nothing', async (t) => {
  const graph = await open(t, 'a b\nb c', { directed: true });
  const good = ['a', 'new'];
  for (const [edit, code, message] of [
    [{ add: [good], remove: [['a', 'c']] }, 'bad-input', /from "a" to "c": there is none/],
    [{ remove: [['b', 'a']] }, 'bad-input', /points the other way/],
    [{ remove: [['a', 'z']] }, 'unknown-node', /"z"/],
    [{ add: [good, ['a', 'c', -1]] }, 'bad-input', /weight.*-1/],
    [{ add: [good, ['a', 'c', Number.NaN]] }, 'bad-input', /weight.*NaN/],
    [{ add: [good, ['a', '']] }, 'bad-input', /cannot be the id/],
    [{ add: good }, 'bad-option', /add\[0\]/],
    [{ insert: [good] }, 'unknown-option', /add, remove/],
  ]) {
    await assert.rejects(graph.edit(edit), { code, message });
  }
  assert.deepEqual(await graph.find('new'), []);
  assert.deepEqual(await chances(graph, 'a'), { b: 1 });
});

test('edits know labels, and give new nodes the type of their side', async (t) => {
  const labelled = await open(t, '1 2\n2 3', { nodes: 'id,label\n1,Ann\n3,Cy' });
  assert.deepEqual((await labelled.edit({ add: [['Ann', 'Cy']] })).undo.remove, [['1', '3']]);
  const sided = await open(t, 'user,item\n1,1\n2,1', { twoMode: true });
  await sided.edit({ add: [[1, 2]] });
  const { results } = await sided.nearest('user:2', { type: 'item' });
  assert.deepEqual(
    results.map(({ node }) => node),
    ['item:1', 'item:2'],
  );
});

test('a query sees the edits asked for before it, and none after', async (t) => {
  const graph = await open(t, 'a b');
  const calls = [chances(graph, 'a'), graph.edit({ add: [['a', 'c']] }), chances(graph, 'a')];
  const [before, , after] = await Promise.all(calls);
  assert.deepEqual([before, after], [{ b: 1 }, { b: 0.5, c: 0.5 }]);
});
