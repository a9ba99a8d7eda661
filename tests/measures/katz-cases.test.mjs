import assert from 'node:assert/strict';
import { test } from 'node:test';
import { model, shapes, withGraph } from './support/graphs.mjs';
import { katz, pagerank } from './support/paths.mjs';
import { assertPair, assertRanking } from './support/promises.mjs';

const triangle = { edges: shapes.clique(3), directed: false };
const unit = ({ ids }, node) => ids.map((id) => Number(id === node));

function assertTraps({ lower, upper, converged }, value) {
  assert.ok(converged && lower <= value && value <= upper, `${lower} <= ${value} <= ${upper}`);
}

test('scores that can be worked out on paper', async () => {
  await withGraph(triangle, async (graph) => {
    for (const method of ['push', 'lanczos', 'cg']) {
      const options = { measure: 'katz', alpha: 0.25, method };
      assertTraps(await graph.between(0, 1, options), 0.4);
      assertTraps(await graph.between(0, 0, options), 0.2);
    }
  });
  await withGraph({ edges: [['a', 'b']], directed: true }, async (graph) => {
    assertTraps(await graph.between('a', 'b', { measure: 'pagerank' }), 17 / 37);
    assertTraps(await graph.between('b', 'b', { measure: 'pagerank' }), 1);
    assertTraps(await graph.between('a', 'b', { measure: 'katz', alpha: 50 }), 50);
    assert.deepEqual((await graph.nearest('b', { measure: 'katz' })).results, []);
  });
});

test('a distant pair keeps its digits, until they underflow', () =>
  withGraph({ edges: shapes.path(400), directed: false }, async (graph) => {
    // Far from the ends, scores fall by the smaller root of alpha z² − z + alpha at each step.
    const root = Math.sqrt(1 - 4 / 30 ** 2);
    const score = (2 / 30 / (1 + root)) ** 100 / root;
    for (const method of ['push', 'lanczos', 'cg']) {
      const options = { measure: 'katz', alpha: 'easy', method };
      const near = await graph.between(100, 200, options);
      assert.ok(near.converged && Math.abs(near.score / score - 1) < 1e-4, method);
      const far = await graph.between(0, 399, options);
      assert.ok(!far.converged && far.lower === 0 && far.upper > 0 && far.upper < 1e-290, method);
    }
  }));

test('heavy cycles, where the series would take millions of terms', async () => {
  const edges = [...shapes.clique(4), [1, 0, 3e6], [3, 4], [4, 1]];
  edges[0].push(2e6);
  for (const given of [model(edges), model(edges, true)]) {
    await withGraph(given, async (graph) => {
      const answer = await graph.between(3, 2, { measure: 'katz', alpha: 'hard', trace: true });
      assertPair(answer, katz(given.W, unit(given, '3'), answer.alpha), given.ids.indexOf('2'));
      assert.ok(answer.converged && answer.work < 1e4, `${answer.work} products`);
    });
  }
});

test('a faint score converges although heavy weights put hard alpha next to the limit', () => {
  const given = model(shapes.grid(12).map(([a, b], i) => [a, b, 1e4 * (1 + ((i * i) % 97))]));
  return withGraph(given, async (graph) => {
    const answer = await graph.between(143, 5, { measure: 'katz', alpha: 'hard', trace: true });
    const { alpha } = answer;
    const truth = katz(given.W, unit(given, '143'), alpha, alpha / (1 - alpha));
    assertPair(answer, truth, given.ids.indexOf('5'));
    assert.ok(answer.converged);
  });
});

test('a range lists all that score well enough', () => {
  const given = model(shapes.grid(6), true);
  return withGraph(given, async (graph) => {
    const truth = pagerank(given.W, unit(given, '0'));
    const { results } = await graph.nearest(0, { measure: 'pagerank', within: 0.02, tolerance: 0 });
    const wanted = given.ids.filter((id, j) => id !== '0' && truth.scores[j] >= 0.02);
    assert.deepEqual(results.map(({ node }) => node).sort(), wanted.sort());
  });
});

test('a query stays local, and its rounds grow the region', () =>
  withGraph({ edges: shapes.grid(120), directed: false }, async (graph) => {
    for (const measure of ['katz', 'pagerank']) {
      const { explored, work, trace } = await graph.nearest(7260, { measure, trace: true });
      assert.ok(explored.nodes < 600 && explored.boundary > 0 && work < 0.5, measure);
      const sizes = new Set(trace.rounds.map((round) => round.explored.nodes));
      assert.ok(sizes.size >= 4, measure);
    }
  }));

test('answers depend neither on earlier queries nor on ones that run beside them', () => {
  const given = model([...shapes.grid(5), [24, 0], [12, 6]], true);
  return withGraph(given, async (graph) => {
    const ask = (alpha) => graph.nearest(3, { measure: 'katz', alpha });
    const alphas = [0.2, 'hard', 0.55, undefined];
    const first = [];
    for (const alpha of alphas) first.push(await ask(alpha));
    assert.deepEqual(await Promise.all(alphas.toReversed().map(ask)), first.toReversed());
    const truth = katz(given.W, unit(given, '3'), 0.55);
    assertRanking(first[2], truth, { ids: given.ids, allowed: (j) => given.ids[j] !== '3' });
  });
});

test('the limit of alpha follows an edit', () =>
  withGraph(triangle, async (graph) => {
    const options = { measure: 'katz', alpha: 0.6 };
    await assert.rejects(graph.nearest(0, options), { code: 'bad-option', message: /below 0\.5 / });
    await graph.edit({ remove: [[0, 2]] });
    assertTraps(await graph.between(0, 2, options), 0.36 / 0.28);
  }));

test('a heavy weight does not magnify the underflow of a tiny share', () => {
  const edges = [
    [0, 1, 1e100],
    [2, 3, 1e100],
  ];
  return withGraph({ edges, directed: false }, async (graph) => {
    for (const method of ['push', 'cg']) {
      const options = { measure: 'katz', alpha: 1e-101, method };
      assertTraps(await graph.between({ 0: 1, 2: 1e-222 }, 3, options), 1e-223 / 0.99);
      await assert.rejects(graph.between({ 0: 1e300, 2: 1e-30 }, 3, options), {
        code: 'bad-option',
        message: /at least 1e-300 of the sum/,
      });
    }
  });
});

test('wrong options are refused with what would do', () =>
  withGraph({ edges: shapes.path(400), directed: true }, async (graph) => {
    const ask = (options) => graph.between(0, 1, { measure: 'katz', ...options });
    for (const alpha of [0, -1, 'medium', Number.NaN, Number.POSITIVE_INFINITY]) {
      await assert.rejects(ask({ alpha }), { code: 'bad-option', message: /"easy" or "hard"/ });
    }
    await assert.rejects(ask({ alpha: 1000 }), { code: 'bad-option', message: /too large/ });
    await assert.rejects(ask({ measure: 'pagerank', restart: 0 }), { code: 'bad-option' });
    for (const method of ['lanczos', 'cg']) {
      await assert.rejects(ask({ method }), { code: 'needs-undirected' });
    }
  }));
