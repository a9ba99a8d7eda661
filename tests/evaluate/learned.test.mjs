import assert from 'node:assert/strict';
import { test } from 'node:test';
import { signals } from 'nearwalk';
import { withGraph } from '../measures/support/graphs.mjs';
import { evaluateEdges, randomFrom, teams } from './support.mjs';

const measure = 'learned';

test('it answers like any measure, with its weights, and promises nothing', () =>
  withGraph({ edges: teams(120) }, async (graph) => {
    const ranking = await graph.nearest('p5', { measure, k: 100, trace: true });
    const { weights, examples } = await graph.learn();
    assert.equal(ranking.guarantee, 'none');
    assert.deepEqual(ranking.weights, weights);
    assert.deepEqual(Object.keys(weights), Object.keys(signals));
    const total = Object.values(weights).reduce((sum, weight) => sum + Math.abs(weight), 0);
    assert.ok(Math.abs(total - 1) < 1e-12 && examples > 300);
    assert.ok(ranking.results.length > 80 && ranking.trace.picture.edges.length > 100);

    for (const { node, score } of ranking.results.filter((_, at) => at % 9 === 0)) {
      assert.equal((await graph.between('p5', node, { measure })).score, score);
    }
    assert.deepEqual(await graph.nearest('p5', { measure, k: 100, trace: true }), ranking);
    for await (const { node, results } of graph.allNearest({ measure, workers: 2 })) {
      if (node === 'p5') assert.deepEqual(results, ranking.results.slice(0, 10));
    }
  }));

test('its training reports progress, survives an abort, and is dropped by an edit', async () => {
  const edges = teams(150);
  const straight = await withGraph({ edges }, (graph) => graph.learn());
  await withGraph({ edges }, async (graph) => {
    const stop = new AbortController();
    const onProgress = ({ training }) => stop.abort(training);
    const asking = graph.nearest('p5', { measure, signal: stop.signal, onProgress });
    await assert.rejects(asking, (training) => training >= 0 && training < 1);
    assert.deepEqual(await graph.learn(), straight);

    const { undo } = await graph.edit({ remove: edges.slice(0, 50) });
    assert.notDeepEqual(await graph.learn(), straight);
    await graph.edit(undo);
    assert.deepEqual(await graph.learn(), straight);
  });
});

test('with nothing to learn from, it is one walk alone', () =>
  withGraph({ edges: [['a', 'b']] }, async (graph) => {
    const { weights, examples, preferredHorizon } = await graph.learn();
    assert.deepEqual([examples, weights['from-6'], preferredHorizon], [0, 1, undefined]);
    assert.equal((await graph.nearest('a', { measure })).results[0].node, 'b');
  }));

test('between two sides, where a new link is three steps away, it prefers a horizon above 3', () => {
  const edges = teams(100).map(([a, b]) => [`left ${a}`, `right ${b}`]);
  const ways = [...edges, ...teams(100).map(([a, b]) => [`left ${b}`, `right ${a}`])];
  return withGraph({ edges: ways }, async (graph) => {
    const { horizons, preferredHorizon } = await graph.learn();
    assert.deepEqual(horizons[0], { horizon: 3, recall: 0 });
    const { recall } = horizons.find(({ horizon }) => horizon === preferredHorizon);
    assert.ok(recall > 0.1 && horizons.every((other) => other.recall <= recall));
  });
});

test('it learns what no walk from the query knows: that arcs are returned', async () => {
  const random = randomFrom(5);
  const pairs = Array.from({ length: 450 }, (_, at) => [at % 150, Math.floor(random() * 150)]);
  const edges = pairs.flatMap(([a, b]) => [
    [a, b],
    [b, a],
  ]);
  const options = { measures: [measure, 'truncated-hitting-from'], workers: 1 };
  const [learned, walk] = (await evaluateEdges(edges, options, true)).measures;
  assert.ok(learned.recall > 0.6 && walk.recall < 0.2, `${learned.recall}, ${walk.recall}`);
  const way = (name) =>
    Object.entries(learned.weights).reduce(
      (sum, [signal, weight]) => sum + (signal.startsWith(name) ? weight : 0),
      0,
    );
  assert.ok(way('to-') > Math.abs(way('from-')));
});
