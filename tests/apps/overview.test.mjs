import assert from 'node:assert/strict';
import { test } from 'node:test';
import { forGraphs, model, shapes, withGraph } from '../measures/support/graphs.mjs';
import { nearwalk } from '../support/cli.mjs';

const sum = (values) => values.reduce((a, b) => a + b, 0);
const near = (a, b) => assert.ok(Math.abs(a - b) <= 1e-9 * (1 + Math.abs(b)), `${a} is not ${b}`);

/** Without directions, and with a self loop at both its ends. */
const symmetric = ({ W, directed }) =>
  W.map((row, i) => row.map((w, j) => (directed || i === j ? w + W[j][i] : w)));

/** The sizes of the connected parts among these rows, largest first. */
function partsOf(A, rows) {
  const left = new Set(rows);
  const sizes = [];
  for (const first of left) {
    const part = new Set([first]);
    for (const i of part) for (const j of left) if (A[i][j] > 0) part.add(j);
    for (const i of part) left.delete(i);
    sizes.push(part.size);
  }
  return sizes.sort((a, b) => b - a);
}

/** Cliques of five in a ring. */
const ring = (cliques) =>
  model(
    Array.from({ length: cliques }, (_, at) => [
      ...shapes.clique(5, 5 * at),
      [5 * at, (5 * at + 6) % (5 * cliques)],
    ]).flat(),
  );

test('every figure of the overview agrees with a dense computation', () =>
  forGraphs({ runs: 25 }, [], async (graph, given) => {
    const { components, componentSizes, hubs, groups, flows, modularity } = await graph.overview();
    const A = symmetric(given);
    const nodes = await graph.describe(given.ids);
    const members = groups.map((_, at) => [...A.keys()].filter((i) => nodes[i].group === at));
    const between = (a, b) => sum(a.flatMap((i) => b.map((j) => A[i][j])));
    const volume = sum(A.flat());
    const share = (rows) => between(rows, [...A.keys()]) / volume;
    near(modularity, sum(members.map((rows) => between(rows, rows) / volume - share(rows) ** 2)));

    const parts = partsOf(A, A.keys());
    assert.deepEqual([components, componentSizes], [parts.length, parts.slice(0, 10)]);
    const degrees = nodes.map(({ degree }) => degree).sort((a, b) => b - a);
    assert.deepEqual(
      hubs.map(({ degree }) => degree),
      degrees.slice(0, 10),
    );
    for (const [at, { size, weight, leaders, name }] of groups.entries()) {
      assert.deepEqual(partsOf(A, members[at]), [size], 'a group is connected');
      assert.ok(at === 0 || size <= groups[at - 1].size);
      near(weight, between(members[at], members[at]) / 2);
      const leader = nodes.find(({ node }) => node === leaders[0].node);
      assert.equal(leader.degree, Math.max(...members[at].map((i) => nodes[i].degree)));
      assert.ok(leader.group === at && name.startsWith(leader.label));
      for (let other = 0; other < at; other++) {
        const flow = flows.find(({ source, target }) => source === other && target === at);
        const cut = between(members[other], members[at]);
        near(flow?.weight ?? 0, cut);
        assert.ok(
          cut / volume <= share(members[other]) * share(members[at]) + 1e-9,
          'merging gains',
        );
      }
    }
  }));

test('it finds the cliques of a ring, and keeps them until an edit', () =>
  withGraph(ring(8), async (graph) => {
    const first = await graph.overview();
    assert.deepEqual(
      first.groups.map(({ size }) => size),
      Array(8).fill(5),
    );
    assert.deepEqual(await graph.overview({ onProgress: assert.fail }), first);

    const { trace, explored } = await graph.nearest(0, { horizon: 3, trace: true });
    assert.equal(sum(trace.groups.map(({ nodes }) => nodes)), explored.nodes);
    assert.equal(sum(trace.groups.map(({ boundary }) => boundary)), explored.boundary);
    const [{ group }] = await graph.describe(0);
    assert.equal(trace.groups.find((counts) => counts.group === group).nodes, 5);
    const { results } = await graph.nearest(0, { where: { group } });
    assert.deepEqual(results.map(({ node }) => node).sort(), ['1', '2', '3', '4']);

    await graph.edit({ add: [['a', 'b']] });
    assert.equal((await graph.describe(0))[0].group, undefined);
    const all = await graph.nearest(0, { where: { group: [0, 1, 2, 3, 4, 5, 6, 7] } });
    assert.equal(all.results.length, 10, 'a filter finds the groups by itself');
    assert.equal((await graph.overview({ onProgress: assert.fail })).components, 2);
  }));

test('a graph that has lost its edges has a group for each node', () =>
  withGraph(model([['a', 'b']]), async (graph) => {
    await graph.edit({ remove: [['a', 'b']] });
    const { components, groups, flows, modularity } = await graph.overview();
    assert.deepEqual([components, groups.length, flows, modularity], [2, 2, [], 0]);
    assert.deepEqual(await graph.unusualLinks(), { results: [] });
  }));

test('it can be cancelled, and a seed gives the same groups afterwards', async () => {
  const grid = { edges: shapes.grid(150), directed: false };
  const expected = await withGraph(grid, (graph) => graph.overview({ seed: 7 }));
  await withGraph(grid, async (graph) => {
    const stop = new AbortController();
    const options = { seed: 7, signal: stop.signal, onProgress: () => stop.abort('enough') };
    await assert.rejects(graph.overview(options), (reason) => reason === 'enough');
    assert.deepEqual(await graph.overview({ seed: 7 }), expected);
    assert.notDeepEqual(await graph.overview({ seed: 8 }), expected);
    await assert.rejects(graph.overview({ k: 3 }), { code: 'unknown-option' });
  });
});

test('the command prints the groups, or the group of each node', () => {
  const text = ring(4)
    .edges.map(([a, b]) => `n${a} n${b}`)
    .join('\n');
  assert.match(nearwalk(['overview', '-'], text).stdout, /in 1 component\n.*4 groups, with a/s);
  const lines = nearwalk(['overview', '-', '--csv'], text).stdout.trim().split(/\r?\n/);
  assert.deepEqual([lines[0], lines.length], ['node,label,group,group_name', 21]);
});
