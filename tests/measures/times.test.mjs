import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { forGraphs, model, shapes, withGraph } from './support/graphs.mjs';
import { assertPair, assertRanking } from './support/promises.mjs';
import { times, transitions } from './support/times.mjs';

const MEASURES = ['truncated-hitting-from', 'truncated-hitting-to', 'truncated-commute'];

const questions = fc.record({
  query: fc.nat(),
  other: fc.nat(),
  k: fc.constantFrom(1, 2, 5, 10, 100),
  horizon: fc.constantFrom(1, 2, 3, 4, 5, 6, 10, 10, 10, 11, 20, 40),
  tolerance: fc.constantFrom(0, 1e-6, 0.01, 0.01, 0.3, 5),
});

async function checkMethod(graph, { ids, W }, { query, other, k, ...shared }, method, extra) {
  const [q, j] = [query % ids.length, other % ids.length];
  const answers = [];
  for (const measure of MEASURES) {
    const options = { ...shared, ...extra, measure, method, trace: true };
    const truth = times(transitions(W), q, options);
    const ranking = await graph.nearest(ids[q], { ...options, k });
    assertRanking(ranking, truth, { ids, allowed: (i) => i !== q, k });
    const pair = await graph.between(ids[q], ids[j], options);
    assertPair(pair, truth, j);
    answers.push(ranking, pair);
  }
  return answers;
}

test('push and exact converge, with true bounds at every round', () =>
  forGraphs(
    { runs: 60 },
    [fc.tuple(questions, questions, questions)],
    async (graph, given, all) => {
      for (const question of all) {
        for (const method of ['push', 'exact']) {
          for (const answer of await checkMethod(graph, given, question, method)) {
            assert.deepEqual([answer.converged, answer.guarantee], [true, 'certain']);
          }
        }
      }
    },
  ));

test('hybrid and sample have true bounds at every round, at a confidence near 1', () =>
  forGraphs({ runs: 30, seed: 2 }, [questions], async (graph, given, question) => {
    for (const method of ['hybrid', 'sample']) {
      await checkMethod(graph, given, question, method, { confidence: 1 - 1e-8, walks: 20_000 });
    }
  }));

test('push is right on graphs larger than what it explores', () =>
  forGraphs({ runs: 8, seed: 3, maxNodes: 120 }, [questions], async (graph, given, question) => {
    await checkMethod(graph, given, { ...question, horizon: 10, tolerance: 0.01 }, 'push');
  }));

for (const [name, edges] of Object.entries({
  star: shapes.star(40),
  barbell: shapes.barbell(12),
  grid: shapes.grid(7),
})) {
  test(`ties on a ${name} converge`, () => {
    const given = model(edges);
    return withGraph(given, async (graph) => {
      for (const tolerance of [0, 0.01]) {
        for (const query of [0, 1, 24]) {
          const question = { query, other: 5, k: 3, tolerance };
          for (const answer of await checkMethod(graph, given, question, 'push')) {
            assert.ok(answer.converged);
          }
        }
      }
    });
  });
}

test('push keeps the tolerance on times that are far below the horizon', () => {
  const edges = shapes.clique(22).map(([a, b]) => [a, b, 1 + ((a * b) % 7) / (1 + b)]);
  const given = model(edges);
  return withGraph(given, async (graph) => {
    const question = { query: 0, other: 5, k: 3, horizon: 400, tolerance: 0.01 };
    for (const answer of await checkMethod(graph, given, question, 'push')) {
      assert.ok(answer.converged);
    }
  });
});

test('thousands of tied leaves are ranked exactly without a pass from each', () =>
  withGraph({ edges: shapes.star(5000), directed: false }, async (graph) => {
    const { converged, work, results } = await graph.nearest(1, { tolerance: 0 });
    assert.deepEqual([converged, results[0].node], [true, '0']);
    assert.ok(work < 200, `${work} products`);
  }));

test('a short list has sharp scores, though who is on it is plain at once', () =>
  withGraph(model(shapes.path(4)), async (graph) => {
    const { results } = await graph.nearest(0);
    assert.equal(results.length, 3);
    for (const { lower, score, upper } of results) assert.ok(upper - lower <= 0.01 * (20 - score));
  }));

test('hybrid and sample keep their stated confidence over many seeds', () => {
  const given = model([...shapes.barbell(4), ...shapes.grid(3).map(([a, b]) => [a + 7, b + 7])]);
  const truth = times(transitions(given.W), 3, {});
  const [seeds, confidence] = [100, 0.9];
  return withGraph(given, async (graph) => {
    for (const method of ['hybrid', 'sample']) {
      const scores = new Set();
      let failures = 0;
      for (let seed = 0; seed < seeds; seed++) {
        const options = { method, seed, confidence, k: 3, tolerance: 0.1, trace: true };
        const answer = await graph.nearest(given.ids[3], options);
        assert.deepEqual([answer.guarantee, answer.confidence], ['probable', confidence]);
        assert.ok(answer.converged);
        scores.add(answer.results[0].score);
        try {
          assertRanking(answer, truth, { ids: given.ids, allowed: (i) => i !== 3, k: 3 });
        } catch {
          failures++;
        }
      }
      assert.ok(failures <= seeds * (1 - confidence), `${method} failed ${failures} times`);
      assert.ok(scores.size > seeds / 2, 'seeds must give different samples');
    }
  });
});

test('the bounds of a growing neighbourhood never loosen', () =>
  withGraph(model(shapes.grid(9)), async (graph) => {
    const options = {
      measure: 'truncated-hitting-to',
      method: 'hybrid',
      tolerance: 0,
      trace: true,
    };
    const { guarantee, converged, trace } = await graph.nearest(40, options);
    assert.deepEqual([guarantee, converged], ['certain', true]);
    assert.ok(trace.rounds.length > 3);
    const last = new Map();
    for (const { node, lower, upper } of trace.rounds.flatMap((round) => round.results)) {
      const before = last.get(node) ?? { lower, upper };
      assert.ok(lower >= before.lower && upper <= before.upper);
      last.set(node, { lower, upper });
    }
  }));

test('truncated times rise to the true ones as the horizon grows', () =>
  withGraph(model(shapes.path(6)), async (graph) => {
    let before = 0;
    for (const horizon of [5, 10, 40, 160, 1000]) {
      const options = { measure: 'truncated-hitting-from', horizon, tolerance: 0 };
      const { score } = await graph.between(0, 5, options);
      assert.ok(score > before);
      before = score;
    }
    assert.ok(Math.abs(before - 25) < 1e-8); // End to end, a path of n edges takes n² steps.
  }));
